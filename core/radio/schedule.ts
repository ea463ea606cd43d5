import { lowerBound } from "../support/arrays";

/** How a protocol divides a node's local rounds. Plain data, so that it can cross to the window. */
export interface Schedule {
  /**
   * r_0, r_1, ...: phase j is the local rounds r_(j−1)+1..r_j, and phase 0 ends at r_0. The round
   * after the last of these is a phase of its own, in which the node terminates.
   */
  readonly phaseEnds: Float64Array;
  readonly blockLength: number;
  /** The rounds of listening that close each phase, after its blocks. */
  readonly padding: number;
}

/** The phase of a local round; null after termination. */
export function phaseAt({ phaseEnds }: Schedule, localRound: number): number | null {
  return localRound > phaseEnds[phaseEnds.length - 1] + 1
    ? null
    : lowerBound(phaseEnds, localRound);
}

/** The block of a local round within its phase, from 1; null outside all blocks. */
export function blockAt(schedule: Schedule, localRound: number): number | null {
  const { phaseEnds, blockLength, padding } = schedule;
  const phase = lowerBound(phaseEnds, localRound);
  if (phase === 0 || phase === phaseEnds.length || localRound > phaseEnds[phase] - padding)
    return null;
  return Math.floor((localRound - phaseEnds[phase - 1] - 1) / blockLength) + 1;
}

/** The local round in which every node terminates. */
export function lastLocalRound({ phaseEnds }: Schedule): number {
  return phaseEnds[phaseEnds.length - 1] + 1;
}
