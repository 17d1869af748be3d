import { IntList, type Place } from "@lbl/core";
import { numeralAt, placeAt, type LineScanner } from "./line-scanner.js";

// Numerals below this index an array. It is 64 MB at most, and pages that no numeral touches cost nothing.
const DIRECT_NUMERALS: number = 1 << 24;

/** Numbers the names in a text 0, 1, 2, … in the order they are first seen, without making a string of any. */
export class NameTable {
  // For each name: where it is first seen, and where that ends.
  private readonly starts: IntList = new IntList();
  private readonly ends: IntList = new IntList();
  // Both hold a name's number plus one, or zero. The slots are open addressing.
  private byNumeral: Int32Array = new Int32Array(0);
  private slots: Int32Array = new Int32Array(64);
  private hashed: number = 0;

  constructor(private readonly lines: LineScanner) {}

  /** The number of names. */
  get size(): number {
    return this.starts.length;
  }

  /** The number of the name in a field of the current line. */
  ofField(field: number): number {
    const value: number = this.lines.numeral(field);
    const known: number = value >= 0 && value < this.byNumeral.length ? this.byNumeral[value] : 0;
    return known > 0 ? known - 1 : this.ofSpan(this.lines.start(field), this.lines.end(field), value);
  }

  /** The number of the name between two indices. */
  ofSpan(start: number, end: number, value: number = numeralAt(this.lines.text, start, end)): number {
    if (value >= 0 && value < DIRECT_NUMERALS) {
      if (value >= this.byNumeral.length) {
        const larger: Int32Array = new Int32Array(Math.min(2 * value + 16, DIRECT_NUMERALS));
        larger.set(this.byNumeral);
        this.byNumeral = larger;
      }
      return (this.byNumeral[value] ||= this.add(start, end)) - 1;
    }
    const slot: number = this.slotOf(start, end);
    if (this.slots[slot] !== 0) return this.slots[slot] - 1;
    this.slots[slot] = this.add(start, end);
    if (++this.hashed * 2 > this.slots.length) this.grow();
    return this.size - 1;
  }

  /** Where a name is first seen. */
  startOf(id: number): number {
    return this.starts.items[id];
  }

  /** The text of a name. */
  nameOf(id: number): string {
    return this.lines.text.slice(this.starts.items[id], this.ends.items[id]);
  }

  /** Every name, in order. */
  names(): string[] {
    return Array.from({ length: this.size }, (_, id) => this.nameOf(id));
  }

  /** The number of a name, or -1. Linear. */
  indexOf(name: string): number {
    for (let id = 0; id < this.size; id++) {
      const start: number = this.starts.items[id];
      if (this.ends.items[id] - start === name.length && this.lines.text.startsWith(name, start)) return id;
    }
    return -1;
  }

  /** The line and column where a name is first seen, if it is. Linear. */
  placeOf(name: string): Place | undefined {
    const id: number = this.indexOf(name);
    return id < 0 ? undefined : placeAt(this.lines.text, this.startOf(id), this.lines.source);
  }

  /** Adds a name and returns its number plus one. */
  private add(start: number, end: number): number {
    this.starts.push(start);
    this.ends.push(end);
    return this.size;
  }

  private slotOf(start: number, end: number): number {
    const { slots } = this;
    const { text } = this.lines;
    let hash: number = 0x1b873593;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1) ^ (hash >>> 15);
    const mask: number = slots.length - 1;
    for (let slot = (hash ^ (hash >>> 16)) & mask; ; slot = (slot + 1) & mask) {
      if (slots[slot] === 0) return slot;
      let other: number = this.starts.items[slots[slot] - 1];
      if (this.ends.items[slots[slot] - 1] - other !== end - start) continue;
      let at: number = start;
      while (at < end && text.charCodeAt(at) === text.charCodeAt(other++)) at++;
      if (at === end) return slot;
    }
  }

  private grow(): void {
    const old: Int32Array = this.slots;
    this.slots = new Int32Array(old.length * 2);
    for (const entry of old) {
      if (entry !== 0) this.slots[this.slotOf(this.starts.items[entry - 1], this.ends.items[entry - 1])] = entry;
    }
  }
}
