import type { Budget } from "./budget.js";
import { IntList } from "./int-list.js";
import type { WordList } from "./word-list.js";

const LONGEST_INSERTION_SORT: number = 24;
const RADIX_BITS: number = 8;
const DIGIT_MASK: number = (1 << RADIX_BITS) - 1;

/** Sorts ranges of a list's entries by their symbol at one place. It is stable, and linear in the range. */
export class EntrySorter {
  /** By place in a range that was just sorted: the entry's symbol plus one, or 0 if its word is too short. */
  readonly keys: Int32Array;
  private readonly spareKeys: Int32Array;
  private readonly spareEntries: Int32Array;
  private readonly nextPlace: Int32Array = new Int32Array(DIGIT_MASK + 2);

  /** `entries` is sorted in place. */
  constructor(
    private readonly list: WordList,
    readonly entries: Int32Array,
  ) {
    this.keys = new Int32Array(entries.length);
    this.spareKeys = new Int32Array(entries.length);
    this.spareEntries = new Int32Array(entries.length);
  }

  /** Sorts the entries from `from` up to `to` by the symbol that follows their first `depth`. */
  sort(from: number, to: number, depth: number): void {
    const { keys, entries } = this;
    const { symbols, starts } = this.list;
    let varying = 0;
    for (let at = from; at < to; at++) {
      const index = starts[entries[at]] + depth;
      keys[at] = index < starts[entries[at] + 1] ? symbols[index] + 1 : 0;
      varying |= keys[at] ^ keys[from];
    }
    if (to - from <= LONGEST_INSERTION_SORT) return this.sortByInsertion(from, to);
    for (let shift = 0; shift < 32; shift += RADIX_BITS) {
      if (((varying >>> shift) & DIGIT_MASK) !== 0) this.sortByDigit(from, to, shift);
    }
  }

  private sortByInsertion(from: number, to: number): void {
    const { keys, entries } = this;
    for (let i = from + 1; i < to; i++) {
      const key = keys[i];
      const entry = entries[i];
      let at = i;
      for (; at > from && keys[at - 1] > key; at--) {
        keys[at] = keys[at - 1];
        entries[at] = entries[at - 1];
      }
      keys[at] = key;
      entries[at] = entry;
    }
  }

  private sortByDigit(from: number, to: number, shift: number): void {
    const { keys, entries, spareKeys, spareEntries, nextPlace } = this;
    nextPlace.fill(0)[0] = from;
    for (let i = from; i < to; i++) nextPlace[((keys[i] >>> shift) & DIGIT_MASK) + 1]++;
    for (let digit = 0; digit < DIGIT_MASK; digit++) nextPlace[digit + 1] += nextPlace[digit];
    for (let i = from; i < to; i++) {
      const at = nextPlace[(keys[i] >>> shift) & DIGIT_MASK]++;
      spareKeys[at] = keys[i];
      spareEntries[at] = entries[i];
    }
    keys.set(spareKeys.subarray(from, to), from);
    entries.set(spareEntries.subarray(from, to), from);
  }
}

/** The list's entries in dictionary order. Linear in the symbols that it takes to tell the words apart. */
export function sortEntries(list: WordList, budget: Budget): Int32Array {
  const sorter = new EntrySorter(
    list,
    new Int32Array(list.length).map((_, entry) => entry),
  );
  const { keys } = sorter;
  const pending = new IntList();
  const schedule = (from: number, to: number, depth: number): void => {
    if (to - from < 2) return;
    pending.push(from);
    pending.push(to);
    pending.push(depth);
  };
  schedule(0, list.length, 0);
  while (pending.length > 0) {
    const depth = pending.pop();
    const to = pending.pop();
    let from = pending.pop();
    budget.step(to - from);
    sorter.sort(from, to, depth);
    for (let end = from; from < to; from = end) {
      while (end < to && keys[end] === keys[from]) end++;
      if (keys[from] !== 0) schedule(from, end, depth + 1);
    }
  }
  return sorter.entries;
}
