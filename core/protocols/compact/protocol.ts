// The compact protocol as a node runs it: it follows its own history through a trie of those that
// occur, and transmits in the blocks marked there. By Lemma 3 and Theorem 4 of docs/algorithms.md it
// elects one leader exactly when that is feasible, in at most ⌊n/2⌋·(2δ + 1) + 1 rounds.
//
// On G_2 it has three blocks of 3 rounds, and elects b_3 in round 10. The canonical one takes 15.
import { type Heard, type NodeProgram, type Plan, type Protocol } from "../../radio/protocol";
import { lowerBound } from "../../support/arrays";
import { NOT_IN_TRIE, type LabelTrie } from "../../support/label-trie";
import { BEEP, countOf } from "../canonical";
import { ALL_SILENCE } from "./block-planner";
import type { CompactPlan } from "./plan";

/** All that is installed at a node. None of it says which node that is. */
interface Rules {
  readonly histories: LabelTrie;
  /** History h transmits in the blocks `turnBlocks[turnStarts[h]..turnStarts[h + 1]]`. */
  readonly turnStarts: Int32Array;
  readonly turnBlocks: Int32Array;
  readonly leaderHistory: number | null;
  readonly blockLength: number;
  /** δ: the rounds of a block before its transmission. */
  readonly lead: number;
  readonly end: Plan;
}

/** The O(nδ) election: only the blocks that split a class, each as short as the edges allow. */
export function compactProtocol({
  histories,
  turns,
  leaderHistory,
  schedule,
  cost,
}: CompactPlan): Protocol {
  // A counting sort by history, which keeps the blocks of each in order.
  const turnStarts = new Int32Array(histories.size + 1);
  const turnBlocks = new Int32Array(turns.blocks.length);
  for (const history of turns.histories) turnStarts[history]++;
  for (let history = 1; history < turnStarts.length; history++)
    turnStarts[history] += turnStarts[history - 1];
  for (let turn = turnBlocks.length - 1; turn >= 0; turn--)
    turnBlocks[--turnStarts[turns.histories[turn]]] = turns.blocks[turn];

  const { blockLength } = schedule;
  const end: Plan = { action: "terminate", localRound: cost.rounds };
  const rules = {
    histories,
    turnStarts,
    turnBlocks,
    leaderHistory,
    blockLength,
    lead: (blockLength - 1) / 2,
    end,
  };
  return { name: "compact", schedule, start: () => new CompactProgram(rules) };
}

class CompactProgram implements NodeProgram {
  /** The history so far; NOT_IN_TRIE once it is one that the plan does not know. */
  private history = ALL_SILENCE;
  /** The last block in which something was heard, and the history at its start. */
  private heardBlock = 0;
  private historyBeforeBlock = NOT_IN_TRIE;

  constructor(private readonly rules: Rules) {}

  hear(localRound: number, heard: Heard): void {
    if (localRound === 0) return;
    const { histories, blockLength, lead } = this.rules;
    const block = Math.ceil(localRound / blockLength);
    if (block > this.heardBlock) this.historyBeforeBlock = this.history;
    this.heardBlock = block;
    const offset = localRound - (block - 1) * blockLength - lead - 1;
    if (this.history !== NOT_IN_TRIE)
      this.history = histories.find(this.history, block, offset, countOf(heard));
  }

  plan(localRound: number): Plan {
    const { blockLength, lead, end } = this.rules;
    const earliest = Math.ceil((localRound + lead) / blockLength);
    // What is heard early in a block does not change whether the node transmits in that block.
    const block =
      earliest === this.heardBlock && this.nextTurn(this.historyBeforeBlock, earliest) === earliest
        ? earliest
        : this.nextTurn(this.history, Math.max(earliest, this.heardBlock + 1));
    return block === null
      ? end
      : { action: "transmit", localRound: block * blockLength - lead, message: BEEP };
  }

  decide(): boolean {
    return this.history === this.rules.leaderHistory;
  }

  private nextTurn(history: number, earliestBlock: number): number | null {
    if (history === NOT_IN_TRIE) return null;
    const { turnStarts, turnBlocks } = this.rules;
    const turn = lowerBound(
      turnBlocks,
      earliestBlock,
      turnStarts[history],
      turnStarts[history + 1],
    );
    return turn < turnStarts[history + 1] ? turnBlocks[turn] : null;
  }
}
