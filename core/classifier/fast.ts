// The Classifier by the smaller-half technique, with the paper's iterations and class numbers.
// docs/algorithms.md has the proofs.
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

/** Goes on past a lone node. Nodes that still share a class are alike under every protocol. */
export function refineUntilStable(configuration: Configuration, progress?: Progress): Refinement {
  const refiner = new Refiner(configuration, progress);
  while (refiner.iterate());
  return refiner.numbers.finish();
}
