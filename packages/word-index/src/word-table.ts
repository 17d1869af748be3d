import type { Budget, WordList } from "@lbl/core";

/** Words are hashed as polynomials in this number modulo 2^32, so that the hash of a part follows from prefixes. */
export const HASH_BASE: number = 0x01000193;

/** The hash of a word that is one symbol longer. */
export function extendHash(hash: number, symbol: number): number {
  return (Math.imul(hash, HASH_BASE) + symbol + 1) | 0;
}

/** Spreads a hash over all its bits, before some of them choose a slot. */
export function scramble(hash: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  const spread = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return spread ^ (spread >>> 16);
}

/** The least power of two that is at least `count`. */
export function slotsFor(count: number): number {
  return count <= 1 ? 1 : 1 << (32 - Math.clz32(count - 1));
}

/** Whether two runs of a list's symbols are the same. */
export function sameRun(list: WordList, first: number, second: number, length: number): boolean {
  for (let i = 0; i < length; i++) if (list.symbols[first + i] !== list.symbols[second + i]) return false;
  return true;
}

/** Whether two entries are the same word. */
function sameEntry(list: WordList, first: number, second: number): boolean {
  const length = list.lengthOf(first);
  return length === list.lengthOf(second) && sameRun(list, list.starts[first], list.starts[second], length);
}

/** Entries handled by one call. Node compiles a small function that is called often sooner than one long loop. */
const BATCH: number = 512;

function hashEntries({ symbols, starts }: WordList, hashes: Int32Array, from: number, to: number): void {
  for (let entry = from; entry < to; entry++) {
    let hash = Math.imul(hashes[entry], HASH_BASE);
    for (let at = starts[entry], end = starts[entry + 1]; at < end; at++) hash = extendHash(hash, symbols[at]);
    hashes[entry] = hash;
  }
}

/** The different entries of a list of one or more fields, found by hashing. Linear in the list. */
export class WordTable {
  /** The first entry of each word, in increasing order. */
  readonly distinct: Int32Array;
  /** By entry: the first entry that is the same in every field. */
  readonly firstOf: Int32Array;
  /** By entry: its hash. */
  readonly hashes: Int32Array;
  // Open addressing. A slot holds an entry plus one, or zero.
  private readonly slots: Int32Array;

  constructor(
    private readonly fields: readonly WordList[],
    budget: Budget,
  ) {
    const count = fields[0].length;
    this.hashes = new Int32Array(count);
    this.slots = new Int32Array(slotsFor(2 * count));
    this.firstOf = new Int32Array(count);
    const distinct = new Int32Array(count);
    let found = 0;
    for (let from = 0; from < count; from += BATCH) {
      const to = Math.min(from + BATCH, count);
      for (const field of fields) hashEntries(field, this.hashes, from, to);
      found = this.internAll(from, to, distinct, found);
      budget.step(to - from);
    }
    this.distinct = distinct.subarray(0, found);
  }

  /** The entry of {@link WordTable.distinct} that has the hash and passes the test, or -1. */
  find(hash: number, matches: (entry: number) => boolean): number {
    const mask = this.slots.length - 1;
    for (let slot = scramble(hash) & mask; ; slot = (slot + 1) & mask) {
      const entry = this.slots[slot] - 1;
      if (entry < 0 || (this.hashes[entry] === hash && matches(entry))) return entry;
    }
  }

  /** Enters a range of entries, appends the new words to the `found` in `distinct`, and returns their new number. */
  private internAll(from: number, to: number, distinct: Int32Array, found: number): number {
    const { slots, hashes, firstOf } = this;
    const mask = slots.length - 1;
    for (let entry = from; entry < to; entry++) {
      let slot = scramble(hashes[entry]) & mask;
      let other = slots[slot] - 1;
      while (other >= 0 && (hashes[other] !== hashes[entry] || !this.areSame(entry, other))) {
        slot = (slot + 1) & mask;
        other = slots[slot] - 1;
      }
      firstOf[entry] = other < 0 ? entry : other;
      if (other >= 0) continue;
      slots[slot] = entry + 1;
      distinct[found++] = entry;
    }
    return found;
  }

  private areSame(first: number, second: number): boolean {
    return this.fields.every((field) => sameEntry(field, first, second));
  }
}

/** The table of a list. That of a single field is kept with it, since every question about the list needs it. */
export function wordTableOf(fields: readonly WordList[], budget: Budget): WordTable {
  const make = (): WordTable => new WordTable(fields, budget);
  return fields.length === 1 ? fields[0].index(WordTable, make) : make();
}
