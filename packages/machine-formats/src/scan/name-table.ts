import { IntList, type Place } from "@lbl/core";
import { numeralAt, placeAt, type LineScanner } from "./line-scanner.js";

// Numerals below this index an array. It is 64 MB at most, and pages that no numeral touches cost nothing.
const DIRECT_NUMERALS: number = 1 << 24;

// Where the parts of a spelling are, from the index that its slot holds.
const ID: number = -1;
const HASH: number = 0;
const LENGTH: number = 1;
const UNITS: number = 2;

/** Numbers the names in a text 0, 1, 2, … in the order they are first seen, without making a string of any. */
export class NameTable {
  // For each name: where it is first seen, and where that ends.
  private readonly starts: IntList = new IntList();
  private readonly ends: IntList = new IntList();
  // A name's number plus one, or zero.
  private byNumeral: Int32Array = new Int32Array(0);
  // The other names, copied side by side: comparing with their places in a large text would miss the cache each time.
  private readonly spellings: IntList = new IntList();
  // Open addressing. A slot holds an index into the spellings, or zero.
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
    if (value < 0) return this.ofSpelling(this.lines.start(field), this.lines.end(field));
    const known = this.ofKnownNumeral(value);
    return known >= 0 ? known : this.ofSpan(this.lines.start(field), this.lines.end(field), value);
  }

  /** The number of a small numeral that has been seen, or -1. */
  ofKnownNumeral(value: number): number {
    return value < this.byNumeral.length ? this.byNumeral[value] - 1 : -1;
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
    return this.ofSpelling(start, end);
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

  /** The number of a name that does not index the array. */
  private ofSpelling(start: number, end: number): number {
    const { text } = this.lines;
    const { slots } = this;
    const spellings: Int32Array = this.spellings.items;
    let hash: number = end - start;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1) ^ (hash >>> 15);
    hash ^= hash >>> 16;
    const mask: number = slots.length - 1;
    let slot: number = hash & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const entry: number = slots[slot];
      if (spellings[entry + HASH] !== hash || spellings[entry + LENGTH] !== end - start) continue;
      let at: number = start;
      while (at < end && text.charCodeAt(at) === spellings[entry + UNITS + at - start]) at++;
      if (at === end) return spellings[entry + ID];
    }
    return this.addSpelling(slot, hash, start, end);
  }

  private addSpelling(slot: number, hash: number, start: number, end: number): number {
    const { spellings } = this;
    spellings.push(this.add(start, end) - 1);
    this.slots[slot] = spellings.length;
    spellings.push(hash);
    spellings.push(end - start);
    for (let at = start; at < end; at++) spellings.push(this.lines.text.charCodeAt(at));
    if (++this.hashed * 2 > this.slots.length) this.grow();
    return this.size - 1;
  }

  private grow(): void {
    const slots: Int32Array = new Int32Array(this.slots.length * 2);
    const mask: number = slots.length - 1;
    for (const entry of this.slots) {
      if (entry === 0) continue;
      let slot: number = this.spellings.items[entry + HASH] & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = entry;
    }
    this.slots = slots;
  }
}
