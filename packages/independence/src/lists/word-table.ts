import type { Budget, WordList } from "@lbl/core";

/** Words are hashed as polynomials in this number modulo 2^32, so that the hash of a part follows from prefixes. */
export const HASH_BASE: number = 0x01000193;

/** The hash of a word that is one symbol longer. */
export function extendHash(hash: number, symbol: number): number {
  return (Math.imul(hash, HASH_BASE) + symbol + 1) | 0;
}

/** Spreads a hash over all its bits, before some of them choose a slot. */
export function scramble(hash: number): number {
  const mixed: number = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  const spread: number = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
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
  const length: number = list.lengthOf(first);
  return length === list.lengthOf(second) && sameRun(list, list.starts[first], list.starts[second], length);
}

function hashEntries(fields: readonly WordList[], budget: Budget): Int32Array {
  const hashes: Int32Array = new Int32Array(fields[0].length);
  for (const { symbols, starts } of fields) {
    for (let entry = 0; entry < hashes.length; entry++) {
      let hash: number = Math.imul(hashes[entry], HASH_BASE);
      for (let at = starts[entry], end = starts[entry + 1]; at < end; at++) hash = extendHash(hash, symbols[at]);
      hashes[entry] = hash;
    }
    budget.step(hashes.length);
  }
  return hashes;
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
    const count: number = fields[0].length;
    this.hashes = hashEntries(fields, budget);
    this.slots = new Int32Array(slotsFor(2 * count));
    this.firstOf = new Int32Array(count);
    const distinct: Int32Array = new Int32Array(count);
    let found: number = 0;
    for (let entry = 0; entry < count; entry++) {
      this.firstOf[entry] = this.intern(entry);
      if (this.firstOf[entry] === entry) distinct[found++] = entry;
      budget.step();
    }
    this.distinct = distinct.subarray(0, found);
  }

  /** The entry of {@link WordTable.distinct} that has the hash and passes the test, or -1. */
  find(hash: number, matches: (entry: number) => boolean): number {
    const mask: number = this.slots.length - 1;
    for (let slot = scramble(hash) & mask; ; slot = (slot + 1) & mask) {
      const entry: number = this.slots[slot] - 1;
      if (entry < 0 || (this.hashes[entry] === hash && matches(entry))) return entry;
    }
  }

  private intern(entry: number): number {
    const { slots, hashes } = this;
    const mask: number = slots.length - 1;
    let slot: number = scramble(hashes[entry]) & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const other: number = slots[slot] - 1;
      if (hashes[other] === hashes[entry] && this.areSame(entry, other)) return other;
    }
    slots[slot] = entry + 1;
    return entry;
  }

  private areSame(first: number, second: number): boolean {
    return this.fields.every((field) => sameEntry(field, first, second));
  }
}
