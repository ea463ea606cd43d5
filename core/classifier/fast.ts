// Decides feasibility by the smaller-half technique, with the paper's verdict, leader, iterations and
// class numbers, in O((n + e) log² n) expected time: Lemma 1 and Theorem 2 of docs/algorithms.md.
//
//     classifyConfiguration(configurationOf(familyG(2)));
//     // leader 4, iterations 2, classCounts [1, 3, 5], classes [1, 2, 3, 4, 5, 4, 3, 2, 1]
//
// In an iteration, SlotCounters recounts the edges of the nodes that moved, Signatures collects what
// changed for each listener, Partition splits by that, and ClassNumbers numbers the pieces.
import type { Configuration } from "../graph/configuration";
import { ignoreProgress, type Progress } from "../progress";
import { ClassNumbers } from "./class-numbers";
import { requireNodes, type Classification, type Refinement } from "./classification";
import { Partition } from "./partition";
import { Signatures } from "./signatures";
import { SlotCounters } from "./slot-counters";

const EDGES_BETWEEN_REPORTS = 1 << 16;

export class Refiner {
  readonly counters: SlotCounters;
  readonly numbers: ClassNumbers;
  private readonly partition: Partition;
  private readonly signatures: Signatures;
  /** The classes before this id have had their edges counted. */
  private counted = 0;
  private nextReport = EDGES_BETWEEN_REPORTS;

  constructor(
    configuration: Configuration,
    private readonly progress: Progress = ignoreProgress,
  ) {
    requireNodes(configuration);
    this.partition = new Partition(configuration.nodeCount);
    this.signatures = new Signatures(this.partition);
    this.counters = new SlotCounters(configuration, this.partition, this.signatures);
    this.numbers = new ClassNumbers(this.partition);
  }

  /** One call of the paper's Partitioner. Says whether a class split. */
  iterate(): boolean {
    const { classCount, origins } = this.partition;
    for (let from = this.counted, to = from; from < classCount; from = to) {
      while (to < classCount && origins[to] === origins[from]) to++;
      this.counters.countPieces(from, to);
      if (this.counters.edgesScanned < this.nextReport) continue;
      this.nextReport = this.counters.edgesScanned + EDGES_BETWEEN_REPORTS;
      this.progress("Classifying", null);
    }
    this.counted = classCount;
    this.signatures.apply();
    this.numbers.recordIteration();
    return this.partition.classCount > classCount;
  }
}

/** Refines until a node is alone in its class, or an iteration splits nothing. */
export function classifyConfiguration(
  configuration: Configuration,
  progress?: Progress,
): Classification {
  const refiner = new Refiner(configuration, progress);
  for (let heardCount = 0; ;) {
    const didSplit = refiner.iterate();
    heardCount += refiner.counters.audibleSlots;
    const leader = refiner.numbers.loneNode();
    if (leader !== null || !didSplit) return { ...refiner.numbers.finish(), leader, heardCount };
  }
}

/**
 * Goes on past a lone node. Nodes that still share a class are alike under every protocol. On G_2
 * it takes a third iteration, which splits nothing, and each node ends with its mirror image.
 */
export function refineUntilStable(configuration: Configuration, progress?: Progress): Refinement {
  const refiner = new Refiner(configuration, progress);
  while (refiner.iterate());
  return refiner.numbers.finish();
}
