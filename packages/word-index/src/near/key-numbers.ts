import { scramble, slotsFor } from "../word-table.js";

/** Numbers hashes 0, 1, 2, … as they are first seen. It is made to be used again millions of times. */
export class KeyNumbers {
  /** The number of different hashes. */
  size: number = 0;
  // Open addressing. A slot is two integers: a number plus one, or zero, and its hash.
  private slots: Int32Array = new Int32Array(0);
  private mask: number = 0;
  // By number: its slot, so that emptying costs no more than filling did.
  private slotOf: Int32Array = new Int32Array(0);

  /** Forgets all earlier hashes, and replaces the first `count` values by their numbers. */
  assign(values: Int32Array, count: number): void {
    this.clear();
    const length = 2 * slotsFor(2 * count);
    if (this.slots.length < length) this.slots = new Int32Array(length);
    if (this.slotOf.length < count) this.slotOf = new Int32Array(count);
    this.mask = length - 2;
    const { slots, slotOf } = this;
    for (let i = 0; i < count; i++) {
      const slot = this.probe(values[i]);
      if (slots[slot] === 0) {
        slotOf[this.size] = slot;
        slots[slot] = ++this.size;
        slots[slot + 1] = values[i];
      }
      values[i] = slots[slot] - 1;
    }
  }

  /** Replaces the first `count` values by their numbers, or by -1 where they have none. */
  lookUp(values: Int32Array, count: number): void {
    for (let i = 0; i < count; i++) values[i] = this.slots[this.probe(values[i])] - 1;
  }

  private clear(): void {
    const { slots, slotOf, size } = this;
    this.size = 0;
    for (let i = 0; i < size; i++) slots[slotOf[i]] = 0;
  }

  private probe(hash: number): number {
    const { slots, mask } = this;
    let slot = scramble(hash) & mask;
    while (slots[slot] !== 0 && slots[slot + 1] !== hash) slot = (slot + 2) & mask;
    return slot;
  }
}
