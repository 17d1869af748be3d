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

/** An array of zeros, unless the budget has no memory for it. */
export function reservedInts(length: number, budget: Budget): Int32Array {
  budget.reserve(4 * length);
  return new Int32Array(length);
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

/** The first slot from `slot` on that is empty, or whose entry has the hash. A slot holds an entry plus one, or zero. */
function probe(slots: Int32Array, hashes: Int32Array, hash: number, slot: number): number {
  const mask = slots.length - 1;
  let at = slot & mask;
  while (slots[at] !== 0 && hashes[slots[at] - 1] !== hash) at = (at + 1) & mask;
  return at;
}

/** Enters entries for as long as their hashes are new, and returns where it stopped. The rare case is left out for speed. */
function enterNew(slots: Int32Array, hashes: Int32Array, firstOf: Int32Array, from: number, to: number): number {
  for (let entry = from; entry < to; entry++) {
    const slot = probe(slots, hashes, hashes[entry], scramble(hashes[entry]));
    if (slots[slot] !== 0) return entry;
    slots[slot] = entry + 1;
    firstOf[entry] = entry;
  }
  return to;
}

/** The different entries of a list of one or more fields, found by hashing. Linear in the list. */
export class WordTable {
  /** The first entry of each word, in increasing order. */
  readonly distinct: Int32Array;
  /** By entry: the first entry that is the same in every field. */
  readonly firstOf: Int32Array;
  /** By entry: its hash. */
  readonly hashes: Int32Array;
  private readonly slots: Int32Array;

  constructor(
    private readonly fields: readonly WordList[],
    budget: Budget,
  ) {
    const count = fields[0].length;
    budget.reserve(4 * (3 * count + slotsFor(2 * count)));
    const hashes = (this.hashes = new Int32Array(count));
    const slots = (this.slots = new Int32Array(slotsFor(2 * count)));
    const firstOf = (this.firstOf = new Int32Array(count));
    let repeats = 0;
    for (let from = 0; from < count; from += BATCH) {
      const to = Math.min(from + BATCH, count);
      for (const field of fields) hashEntries(field, hashes, from, to);
      for (let entry = from; (entry = enterNew(slots, hashes, firstOf, entry, to)) < to; entry++) {
        if (this.enterRepeat(entry)) repeats++;
      }
      budget.step(to - from);
    }
    this.distinct = repeats === 0 ? firstOf : firstOf.filter((first, entry) => first === entry);
  }

  /** Whether some entry has the hash. */
  hasHash(hash: number): boolean {
    return this.slots[probe(this.slots, this.hashes, hash, scramble(hash))] !== 0;
  }

  /** The entry of {@link WordTable.distinct} that has the hash and passes the test, or -1. */
  find(hash: number, matches: (entry: number) => boolean): number {
    return this.slots[this.slotOf(hash, matches)] - 1;
  }

  private slotOf(hash: number, matches: (entry: number) => boolean): number {
    const { slots, hashes } = this;
    let slot = probe(slots, hashes, hash, scramble(hash));
    while (slots[slot] !== 0 && !matches(slots[slot] - 1)) slot = probe(slots, hashes, hash, slot + 1);
    return slot;
  }

  /** Enters an entry whose hash is known, and returns whether its word is known too. */
  private enterRepeat(entry: number): boolean {
    const slot = this.slotOf(this.hashes[entry], (other) => this.areSame(entry, other));
    this.slots[slot] ||= entry + 1;
    return (this.firstOf[entry] = this.slots[slot] - 1) !== entry;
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
