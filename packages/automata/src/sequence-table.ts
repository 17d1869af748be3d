import { IntList } from "@lbl/core";

/** Numbers sequences of 32-bit integers 0, 1, 2, … in the order they are first seen, outside the JavaScript heap. */
export class SequenceTable {
  private readonly contents: IntList = new IntList();
  private readonly ends: IntList = new IntList();
  private readonly hashes: IntList = new IntList();
  // Open addressing. A slot holds a sequence's number plus one, or zero.
  private slots: Int32Array = new Int32Array(16);

  /** The number of sequences. */
  get size(): number {
    return this.ends.length;
  }

  /** All the sequences, one after another. Interning may replace the array. */
  get items(): Int32Array {
    return this.contents.items;
  }

  /** Where a sequence starts in `items`. */
  startOf(id: number): number {
    return id === 0 ? 0 : this.ends.items[id - 1];
  }

  /** Where it ends. */
  endOf(id: number): number {
    return this.ends.items[id];
  }

  /** A sequence, as a view that must not be changed. */
  get(id: number): Int32Array {
    return this.items.subarray(this.startOf(id), this.endOf(id));
  }

  /** The number of a part of an array, which is the old `size` if that sequence is new. */
  intern(values: ArrayLike<number>, from: number = 0, to: number = values.length): number {
    let hash: number = to - from;
    for (let i = from; i < to; i++) {
      hash = Math.imul(hash ^ values[i], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const mask: number = this.slots.length - 1;
    let slot: number = hash & mask;
    for (; this.slots[slot] !== 0; slot = (slot + 1) & mask) {
      const id: number = this.slots[slot] - 1;
      if (this.hashes.items[id] === hash && this.holds(id, values, from, to)) return id;
    }
    for (let i = from; i < to; i++) this.contents.push(values[i]);
    this.ends.push(this.contents.length);
    this.hashes.push(hash);
    this.slots[slot] = this.size;
    if (this.size * 2 > mask) this.rehash();
    return this.size - 1;
  }

  private holds(id: number, values: ArrayLike<number>, from: number, to: number): boolean {
    const shift: number = this.startOf(id) - from;
    if (this.endOf(id) !== to + shift) return false;
    for (let i = from; i < to; i++) if (this.items[i + shift] !== values[i]) return false;
    return true;
  }

  private rehash(): void {
    this.slots = new Int32Array(this.slots.length * 2);
    const mask: number = this.slots.length - 1;
    for (let id = 0; id < this.size; id++) {
      let slot: number = this.hashes.items[id] & mask;
      while (this.slots[slot] !== 0) slot = (slot + 1) & mask;
      this.slots[slot] = id + 1;
    }
  }
}
