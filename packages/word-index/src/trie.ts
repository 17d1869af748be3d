import { IntList, type Budget, type WordList } from "@lbl/core";

/** The node of the empty word. */
export const ROOT: number = 0;
/** No node, or no entry. */
export const NONE: number = -1;

const LONGEST_INSERTION_SORT: number = 24;
const RADIX_BITS: number = 8;

/** Sorts ranges of entries by one key each. */
class RangeSorter {
  /** By place: the key of the entry there. */
  readonly keys: Int32Array;
  private readonly spareKeys: Int32Array;
  private readonly spareEntries: Int32Array;

  constructor(readonly entries: Int32Array) {
    this.keys = new Int32Array(entries.length);
    this.spareKeys = new Int32Array(entries.length);
    this.spareEntries = new Int32Array(entries.length);
  }

  sort(from: number, to: number): void {
    const { keys, entries } = this;
    if (to - from > LONGEST_INSERTION_SORT) return this.sortByRadix(from, to);
    for (let i = from + 1; i < to; i++) {
      const key: number = keys[i];
      const entry: number = entries[i];
      let at: number = i;
      for (; at > from && keys[at - 1] > key; at--) {
        keys[at] = keys[at - 1];
        entries[at] = entries[at - 1];
      }
      keys[at] = key;
      entries[at] = entry;
    }
  }

  private sortByRadix(from: number, to: number): void {
    const { keys, entries, spareKeys, spareEntries } = this;
    const mask: number = (1 << RADIX_BITS) - 1;
    let varying: number = 0;
    for (let i = from; i < to; i++) varying |= keys[i] ^ keys[from];
    for (let shift = 0; shift < 32; shift += RADIX_BITS) {
      if (((varying >>> shift) & mask) === 0) continue;
      const next: Int32Array = new Int32Array(mask + 2);
      next[0] = from;
      for (let i = from; i < to; i++) next[((keys[i] >>> shift) & mask) + 1]++;
      for (let digit = 0; digit < mask; digit++) next[digit + 1] += next[digit];
      for (let i = from; i < to; i++) {
        const at: number = next[(keys[i] >>> shift) & mask]++;
        spareKeys[at] = keys[i];
        spareEntries[at] = entries[i];
      }
      keys.set(spareKeys.subarray(from, to), from);
      entries.set(spareEntries.subarray(from, to), from);
    }
  }
}

/**
 * The tree of the prefixes of some different entries. Nodes are numbered level by level, so a node's children are
 * consecutive, and they are in symbol order. Building it is linear in the entries' symbols.
 */
export class Trie {
  /** The number of nodes. */
  readonly size: number;
  /** By node: the symbol that leads to it. */
  readonly symbol: Int32Array;
  /** By node: its first child. Its children end where those of the next node start. */
  readonly firstChild: Int32Array;
  /** By node: the entry that ends there, or {@link NONE}. */
  readonly entry: Int32Array;
  // The entries in dictionary order, and for each node the start and the end of those below it.
  private readonly sorted: Int32Array;
  private readonly ranges: Int32Array;

  constructor(list: WordList, entries: Int32Array, budget: Budget) {
    const { symbols, starts } = list;
    const sorter: RangeSorter = new RangeSorter(entries.slice());
    const { keys, entries: sorted } = sorter;
    const [symbol, firstChild, entry, ranges] = [new IntList(), new IntList(), new IntList(), new IntList()];
    symbol.push(NONE);
    ranges.push(0);
    ranges.push(entries.length);
    for (let depth = 0, node = ROOT; node < symbol.length; depth++) {
      for (const levelEnd: number = symbol.length; node < levelEnd; node++) {
        let from: number = ranges.items[2 * node];
        const to: number = ranges.items[2 * node + 1];
        // The key is the next symbol plus one, so that a word that ends here comes first.
        for (let at = from; at < to; at++) {
          const index: number = starts[sorted[at]] + depth;
          keys[at] = index < starts[sorted[at] + 1] ? symbols[index] + 1 : 0;
        }
        sorter.sort(from, to);
        budget.step(to - from);
        entry.push(from < to && keys[from] === 0 ? sorted[from++] : NONE);
        firstChild.push(symbol.length);
        while (from < to) {
          const key: number = keys[from];
          symbol.push(key - 1);
          ranges.push(from);
          while (from < to && keys[from] === key) from++;
          ranges.push(from);
        }
      }
    }
    firstChild.push(symbol.length);
    this.size = symbol.length;
    this.symbol = symbol.items;
    this.firstChild = firstChild.items;
    this.entry = entry.items;
    this.sorted = sorted;
    this.ranges = ranges.items;
  }

  /** The entries that start with a node's word. */
  entriesBelow(node: number): Int32Array {
    return this.sorted.subarray(this.ranges[2 * node], this.ranges[2 * node + 1]);
  }

  /** By node: the fewest further symbols that end a word. Linear. */
  symbolsToGo(): Int32Array {
    const { size, firstChild, entry } = this;
    const toGo: Int32Array = new Int32Array(size);
    for (let node = size - 1; node >= ROOT; node--) {
      if (entry[node] !== NONE) continue;
      toGo[node] = size;
      for (let child = firstChild[node]; child < firstChild[node + 1]; child++) {
        toGo[node] = Math.min(toGo[node], toGo[child] + 1);
      }
    }
    return toGo;
  }

  /** The first child of a node whose symbol is at least the given one, or the end of its children. */
  childFrom(node: number, symbol: number): number {
    let low: number = this.firstChild[node];
    for (let high = this.firstChild[node + 1]; low < high;) {
      const middle: number = (low + high) >>> 1;
      if (this.symbol[middle] < symbol) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The child of a node by a symbol, or {@link NONE}. */
  child(node: number, symbol: number): number {
    const child: number = this.childFrom(node, symbol);
    return child < this.firstChild[node + 1] && this.symbol[child] === symbol ? child : NONE;
  }
}
