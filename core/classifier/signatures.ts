import { sortRange } from "../support/arrays";
import { LabelTrie } from "../support/label-trie";
import type { Partition } from "./partition";

/** Collects, for each node, the steps that tell it from its classmates, then splits by them. */
export class Signatures {
  /** By node; 0 while it has no step. Paths start from the complement of the class id. */
  private readonly values: Int32Array;
  private readonly touched: Int32Array;
  private touchedCount = 0;
  private readonly trie = new LabelTrie(1);

  constructor(private readonly partition: Partition) {
    this.values = new Int32Array(partition.classOf.length);
    this.touched = new Int32Array(partition.classOf.length);
  }

  /** Classmates must be given equal steps in the same order. */
  add(node: number, block: number, offset: number, count: number): void {
    let from = this.values[node];
    if (from === 0) {
      this.touched[this.touchedCount++] = node;
      from = ~this.partition.classOf[node];
    }
    this.values[node] = this.trie.extend(from, block, offset, count);
  }

  /** Splits the partition, and starts afresh. */
  apply(): void {
    const { values, touched, touchedCount } = this;
    if (touchedCount < values.length / 16) sortRange(touched, 0, touchedCount);
    else
      for (let node = 0, count = 0; count < touchedCount; node++)
        if (values[node]) touched[count++] = node;
    this.partition.split(touched, touchedCount, values, this.trie.size);
    for (let index = 0; index < touchedCount; index++) values[touched[index]] = 0;
    this.touchedCount = 0;
    this.trie.reset();
  }
}
