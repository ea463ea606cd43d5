import {
  NOISE,
  type Heard,
  type NodeProgram,
  type Plan,
  type Protocol,
} from "../../radio/protocol";
import { lowerBound } from "../../support/arrays";
import type { LabelTrie } from "../../support/label-trie";
import { BEEP } from "../canonical";
import type { CompactPlan } from "./plan";

/** All that is installed at a node. None of it says which node that is. */
interface Rules {
  readonly histories: LabelTrie;
  /** The history at place p transmits in the blocks `turnBlocks[turnStarts[p]..turnStarts[p + 1]]`. */
  readonly turnStarts: Int32Array;
  readonly turnBlocks: Int32Array;
  readonly leaderPlace: number | null;
  readonly blockLength: number;
  /** δ: the rounds of a block before its transmission. */
  readonly lead: number;
  readonly end: Plan;
}

/** The O(nδ) election: only the blocks that split a class, each as short as the edges allow. */
export function compactProtocol({
  histories,
  turns,
  leaderPlace,
  schedule,
  cost,
}: CompactPlan): Protocol {
  const turnStarts = new Int32Array(histories.size + 1);
  const turnBlocks = new Int32Array(turns.length / 2);
  for (let turn = 0; turn < turns.length; turn += 2) turnStarts[turns[turn]]++;
  for (let place = 1; place < turnStarts.length; place++)
    turnStarts[place] += turnStarts[place - 1];
  for (let turn = turns.length - 2; turn >= 0; turn -= 2)
    turnBlocks[--turnStarts[turns[turn]]] = turns[turn + 1];

  const { blockLength } = schedule;
  const end: Plan = { action: "terminate", localRound: cost.rounds };
  const rules = {
    histories,
    turnStarts,
    turnBlocks,
    leaderPlace,
    blockLength,
    lead: (blockLength - 1) / 2,
    end,
  };
  return { name: "compact", schedule, start: () => new CompactProgram(rules) };
}

class CompactProgram implements NodeProgram {
  /** The history so far; −1 once it is one that the plan does not know. */
  private place = 0;
  /** The last block in which something was heard, and the history at its start. */
  private heardBlock = 0;
  private placeBeforeBlock = -1;

  constructor(private readonly rules: Rules) {}

  hear(localRound: number, heard: Heard): void {
    if (localRound === 0) return;
    const { histories, blockLength, lead } = this.rules;
    const block = Math.ceil(localRound / blockLength);
    if (block > this.heardBlock) this.placeBeforeBlock = this.place;
    this.heardBlock = block;
    const offset = localRound - (block - 1) * blockLength - lead - 1;
    if (this.place >= 0)
      this.place = histories.find(this.place, block, offset, heard === NOISE ? 2 : 1);
  }

  plan(localRound: number): Plan {
    const { blockLength, lead, end } = this.rules;
    const earliest = Math.ceil((localRound + lead) / blockLength);
    // What is heard early in a block does not change whether the node transmits in that block.
    const block =
      earliest === this.heardBlock && this.nextTurn(this.placeBeforeBlock, earliest) === earliest
        ? earliest
        : this.nextTurn(this.place, Math.max(earliest, this.heardBlock + 1));
    return block === null
      ? end
      : { action: "transmit", localRound: block * blockLength - lead, message: BEEP };
  }

  decide(): boolean {
    return this.place === this.rules.leaderPlace;
  }

  private nextTurn(place: number, earliestBlock: number): number | null {
    if (place < 0) return null;
    const { turnStarts, turnBlocks } = this.rules;
    const turn = lowerBound(turnBlocks, earliestBlock, turnStarts[place], turnStarts[place + 1]);
    return turn < turnStarts[place + 1] ? turnBlocks[turn] : null;
  }
}
