import { IntList } from "./int-list.js";

function hash(a: number, b: number, c: number): number {
  const mixed: number = Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b) + Math.imul(c, 0xc2b2ae35);
  const spread: number = Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d);
  return spread ^ (spread >>> 14);
}

/**
 * Numbers pairs or triples of 32-bit integers 0, 1, 2, … in the order they are first seen: the states of a product.
 * About 25 bytes an entry, outside the JavaScript heap. For writers of algorithms.
 */
export class TripleTable {
  private readonly parts: IntList = new IntList();
  // Open addressing. A slot holds an entry's number plus one, or zero.
  private slots: Int32Array = new Int32Array(64);
  private count: number = 0;

  /** The number of entries. */
  get size(): number {
    return this.count;
  }

  /** The number of an entry, which is the old `size` if the entry is new. */
  intern(a: number, b: number, c: number = 0): number {
    const slot: number = this.slotOf(a, b, c);
    if (this.slots[slot] !== 0) return this.slots[slot] - 1;
    this.parts.push(a);
    this.parts.push(b);
    this.parts.push(c);
    this.slots[slot] = ++this.count;
    if (this.count * 2 > this.slots.length) this.grow();
    return this.count - 1;
  }

  /** The number of an entry, or -1 if there is none. */
  find(a: number, b: number, c: number = 0): number {
    return this.slots[this.slotOf(a, b, c)] - 1;
  }

  /** The first part of an entry. */
  first(id: number): number {
    return this.parts.items[3 * id];
  }

  /** The second part of an entry. */
  second(id: number): number {
    return this.parts.items[3 * id + 1];
  }

  /** The third part of an entry. */
  third(id: number): number {
    return this.parts.items[3 * id + 2];
  }

  private slotOf(a: number, b: number, c: number): number {
    const slots: Int32Array = this.slots;
    const parts: Int32Array = this.parts.items;
    const mask: number = slots.length - 1;
    for (let slot = hash(a, b, c) & mask; ; slot = (slot + 1) & mask) {
      const at: number = 3 * (slots[slot] - 1);
      if (at < 0 || (parts[at] === a && parts[at + 1] === b && parts[at + 2] === c)) return slot;
    }
  }

  private grow(): void {
    const slots: Int32Array = new Int32Array(this.slots.length * 2);
    const mask: number = slots.length - 1;
    for (let id = 0; id < this.count; id++) {
      let slot: number = hash(this.first(id), this.second(id), this.third(id)) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = id + 1;
    }
    this.slots = slots;
  }
}
