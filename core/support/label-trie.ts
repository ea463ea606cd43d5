const LEAST_CAPACITY = 32;
const FIELDS = 5;
const FROM = 0;
const BLOCK = 1;
const OFFSET = 2;
const COUNT = 3;
const TO = 4;

/**
 * Gives equal sequences of (block, offset, count) steps equal numbers, and different ones different
 * numbers. The roots are 0..rootCount−1. A hash finds the slot; the whole key decides.
 */
export class LabelTrie {
  /** One more than the largest number given out. */
  size: number;
  private slots = new Int32Array(0);
  private mask = 0;

  constructor(
    private readonly rootCount: number,
    expectedSteps = 0,
  ) {
    this.size = rootCount;
    this.allocate(Math.max(LEAST_CAPACITY, 1 << (32 - Math.clz32(2 * expectedSteps))));
  }

  /** Forgets every step, in time that does not depend on how large the trie has been. */
  reset(): void {
    this.size = this.rootCount;
    if (this.mask < LEAST_CAPACITY) this.slots.fill(0);
    else this.allocate(LEAST_CAPACITY);
  }

  /** Where the step leads, or −1 if it was never added. */
  find(from: number, block: number, offset: number, count: number): number {
    return this.slots[this.slotOf(from, block, offset, count) + TO] || -1;
  }

  /** Where the step leads, which is a new number if the step is new. */
  extend(from: number, block: number, offset: number, count: number): number {
    const slot = this.slotOf(from, block, offset, count);
    const known = this.slots[slot + TO];
    if (known !== 0) return known;
    const to = this.size++;
    this.write(slot, from, block, offset, count, to);
    if (2 * (this.size - this.rootCount) > this.mask) this.grow();
    return to;
  }

  /** No step leads to 0, which is a root, so a `TO` of 0 marks a free slot. */
  private slotOf(from: number, block: number, offset: number, count: number): number {
    const { slots, mask } = this;
    let hash =
      Math.imul(from, 0x9e3779b1) +
      Math.imul(block, 0x85ebca77) +
      Math.imul(offset, 0xc2b2ae3d) +
      count;
    hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
    for (let index = (hash ^ (hash >>> 14)) & mask; ; index = (index + 1) & mask) {
      const slot = index * FIELDS;
      if (slots[slot + TO] === 0) return slot;
      if (
        slots[slot + FROM] === from &&
        slots[slot + BLOCK] === block &&
        slots[slot + OFFSET] === offset &&
        slots[slot + COUNT] === count
      ) {
        return slot;
      }
    }
  }

  private write(
    slot: number,
    from: number,
    block: number,
    offset: number,
    count: number,
    to: number,
  ): void {
    const { slots } = this;
    slots[slot + FROM] = from;
    slots[slot + BLOCK] = block;
    slots[slot + OFFSET] = offset;
    slots[slot + COUNT] = count;
    slots[slot + TO] = to;
  }

  private grow(): void {
    const old = this.slots;
    this.allocate(2 * (this.mask + 1));
    for (let slot = 0; slot < old.length; slot += FIELDS) {
      if (old[slot + TO] === 0) continue;
      const from = old[slot + FROM];
      const block = old[slot + BLOCK];
      const offset = old[slot + OFFSET];
      const count = old[slot + COUNT];
      this.write(
        this.slotOf(from, block, offset, count),
        from,
        block,
        offset,
        count,
        old[slot + TO],
      );
    }
  }

  private allocate(capacity: number): void {
    this.slots = new Int32Array(capacity * FIELDS);
    this.mask = capacity - 1;
  }
}
