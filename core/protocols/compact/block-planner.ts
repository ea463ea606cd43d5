import { Partition } from "../../classifier/partition";
import { Signatures } from "../../classifier/signatures";
import { TagOrder } from "../../classifier/tag-order";
import type { Configuration } from "../../graph/configuration";
import type { Progress } from "../../progress";
import { LabelTrie } from "../../support/label-trie";

/** The blocks of a compact protocol. A place in `histories` stands for one history; 0 is silence. */
export interface BlockPlan {
  readonly blockCount: number;
  /** By phase, from 0: the blocks up to its end. */
  readonly blocksByPhase: readonly number[];
  readonly histories: LabelTrie;
  /** Pairs (place, block), by block: a node with this history transmits in this block. */
  readonly turns: readonly number[];
  readonly leader: number | null;
  readonly leaderPlace: number | null;
  readonly transmissions: number;
  readonly heardCount: number;
}

const STEP_FIELDS = 3;
const WORK_BETWEEN_REPORTS = 1 << 18;

/** Tries out blocks on a running partition, and keeps those that split a class. */
export class BlockPlanner {
  readonly partition: Partition;
  blockCount = 0;
  leader: number | null;
  /** Senders and edges looked at so far. */
  work = 0;

  private readonly signatures: Signatures;
  private readonly tagOrder: TagOrder;
  private readonly histories = new LabelTrie(1);
  private readonly places: Int32Array;
  private readonly turns: number[] = [];
  private readonly blocksByPhase = [0];
  private lastPhase = -1;
  private transmissions = 0;
  private heardCount = 0;
  private nextReport = WORK_BETWEEN_REPORTS;

  /** (listener, offset, count) for all that is heard in the block on trial. */
  private readonly steps: Int32Array;
  private stepsEnd = 0;
  /** By node, while one tag's senders are counted: its step plus one, −1 for a sender, or 0. */
  private readonly openSteps: Int32Array;

  constructor(
    private readonly configuration: Configuration,
    /** Of several nodes that one block leaves alone, this one is elected. */
    private readonly favourite: number | null,
    private readonly progress: Progress,
  ) {
    const { nodeCount, neighbours, tags } = configuration;
    this.partition = new Partition(nodeCount);
    this.signatures = new Signatures(this.partition);
    this.tagOrder = new TagOrder(tags);
    this.places = new Int32Array(nodeCount);
    this.steps = new Int32Array(STEP_FIELDS * neighbours.length);
    this.openSteps = new Int32Array(nodeCount);
    this.leader = nodeCount === 1 ? 0 : null;
  }

  /** Writes the nodes of a class to `nodes` from `start`, and returns where they end. */
  copyClass(id: number, nodes: Int32Array, start: number): number {
    const { heads, nextOf } = this.partition;
    for (let node = heads[id]; node >= 0; node = nextOf[node]) nodes[start++] = node;
    return start;
  }

  /**
   * `senders[0..count]` is a union of classes, and is reordered. Kept blocks with the same `phase`
   * form one phase. Says whether the block was kept.
   */
  tryBlock(senders: Int32Array, count: number, phase: number): boolean {
    const { partition, steps } = this;
    const { tags } = this.configuration;
    this.tagOrder.sort(senders, count);
    this.stepsEnd = 0;
    for (let from = 0, to = 0; from < count; from = to) {
      while (to < count && tags[senders[to]] === tags[senders[from]]) to++;
      this.broadcast(senders, from, to);
    }
    if (this.work >= this.nextReport) {
      this.nextReport = this.work + WORK_BETWEEN_REPORTS;
      this.progress("Planning the compact protocol", null);
    }

    const oldClassCount = partition.classCount;
    for (let step = 0; step < this.stepsEnd; step += STEP_FIELDS) {
      this.signatures.add(steps[step], 0, steps[step + 1], steps[step + 2]);
    }
    this.signatures.apply();
    if (partition.classCount === oldClassCount) return false;
    this.keepBlock(senders, count, phase);
    this.leader = this.loneNode(oldClassCount);
    return true;
  }

  finish(): BlockPlan {
    const { blockCount, blocksByPhase, histories, turns, leader, transmissions, heardCount } = this;
    const leaderPlace = leader === null ? null : this.places[leader];
    return {
      blockCount,
      blocksByPhase,
      histories,
      turns,
      leader,
      leaderPlace,
      transmissions,
      heardCount,
    };
  }

  /** The senders `from..to` share a tag, so they transmit in the same round and hear nothing in it. */
  private broadcast(senders: Int32Array, from: number, to: number): void {
    const { steps, openSteps } = this;
    const { offsets, neighbours, tags } = this.configuration;
    const firstStep = this.stepsEnd;
    for (let index = from; index < to; index++) openSteps[senders[index]] = -1;
    for (let index = from; index < to; index++) {
      const sender = senders[index];
      this.work += 1 + offsets[sender + 1] - offsets[sender];
      for (let edge = offsets[sender]; edge < offsets[sender + 1]; edge++) {
        const listener = neighbours[edge];
        if (openSteps[listener] > 0) steps[openSteps[listener] + 1] = 2;
        if (openSteps[listener] !== 0) continue;
        openSteps[listener] = this.stepsEnd + 1;
        steps[this.stepsEnd++] = listener;
        steps[this.stepsEnd++] = tags[sender] - tags[listener];
        steps[this.stepsEnd++] = 1;
      }
    }
    for (let index = from; index < to; index++) openSteps[senders[index]] = 0;
    for (let step = firstStep; step < this.stepsEnd; step += STEP_FIELDS)
      openSteps[steps[step]] = 0;
  }

  private keepBlock(senders: Int32Array, count: number, phase: number): void {
    const { places, steps, blocksByPhase } = this;
    const block = ++this.blockCount;
    if (phase !== this.lastPhase) blocksByPhase.push(0);
    blocksByPhase[blocksByPhase.length - 1] = block;
    this.lastPhase = phase;

    const sending = new Set<number>();
    for (let index = 0; index < count; index++) sending.add(places[senders[index]]);
    for (const place of sending) this.turns.push(place, block);
    for (let step = 0; step < this.stepsEnd; step += STEP_FIELDS) {
      const listener = steps[step];
      places[listener] = this.histories.extend(
        places[listener],
        block,
        steps[step + 1],
        steps[step + 2],
      );
    }
    this.transmissions += count;
    this.heardCount += this.stepsEnd / STEP_FIELDS;
  }

  private loneNode(firstNewClass: number): number | null {
    const { classCount, classOf, sizes, heads, origins } = this.partition;
    if (this.favourite !== null && sizes[classOf[this.favourite]] === 1) return this.favourite;
    let first = Infinity;
    for (let id = firstNewClass; id < classCount; id++) {
      if (sizes[id] === 1) first = Math.min(first, heads[id]);
      if (sizes[origins[id]] === 1) first = Math.min(first, heads[origins[id]]);
    }
    return first === Infinity ? null : first;
  }
}
