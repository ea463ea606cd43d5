/** A binary min-heap of the integers 0..capacity−1, whose keys can change. */
export class IndexHeap {
  size = 0;
  private readonly items: Int32Array;
  private readonly keys: Float64Array;
  /** Where each item is in `items`, or −1. */
  private readonly places: Int32Array;

  constructor(capacity: number) {
    this.items = new Int32Array(capacity);
    this.keys = new Float64Array(capacity);
    this.places = new Int32Array(capacity).fill(-1);
  }

  get leastKey(): number {
    return this.size > 0 ? this.keys[0] : Infinity;
  }

  /** Inserts the item, or changes its key. */
  set(item: number, key: number): void {
    const place = this.places[item];
    if (place < 0) this.siftUp(item, key, this.size++);
    else if (key < this.keys[place]) this.siftUp(item, key, place);
    else if (key > this.keys[place]) this.siftDown(item, key, place);
  }

  pop(): number {
    const least = this.items[0];
    this.places[least] = -1;
    const last = --this.size;
    if (last > 0) this.siftDown(this.items[last], this.keys[last], 0);
    return least;
  }

  private siftUp(item: number, key: number, place: number): void {
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (this.keys[parent] <= key) break;
      this.put(this.items[parent], this.keys[parent], place);
      place = parent;
    }
    this.put(item, key, place);
  }

  private siftDown(item: number, key: number, place: number): void {
    const { keys, size } = this;
    for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      this.put(this.items[child], keys[child], place);
      place = child;
    }
    this.put(item, key, place);
  }

  private put(item: number, key: number, place: number): void {
    this.items[place] = item;
    this.keys[place] = key;
    this.places[item] = place;
  }
}
