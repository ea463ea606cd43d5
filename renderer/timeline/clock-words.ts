import { blockAt, phaseAt, type Schedule } from "../../core/radio/schedule";
import { formatCount } from "../../core/support/text";

/** "phase 3, block 2", or as much of that as applies. */
export function phaseInWords(schedule: Schedule | null | undefined, localRound: number): string {
  const phase = schedule && localRound >= 0 ? phaseAt(schedule, localRound) : null;
  if (!schedule || phase === null) return "";
  const block = blockAt(schedule, localRound);
  return `phase ${formatCount(phase)}${block === null ? "" : `, block ${formatCount(block)}`}`;
}
