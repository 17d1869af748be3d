import { IntList, type Budget, type WordList } from "@lbl/core";
import { EntrySorter } from "@lbl/core/internal";

/** The node of the empty word. */
export const ROOT: number = 0;
/** No node, or no entry. */
export const NONE: number = -1;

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
    const sorter = new EntrySorter(list, entries.slice());
    const { keys, entries: sorted } = sorter;
    const [symbol, firstChild, entry, ranges] = [new IntList(), new IntList(), new IntList(), new IntList()];
    symbol.push(NONE);
    ranges.push(0);
    ranges.push(entries.length);
    for (let depth = 0, node = ROOT; node < symbol.length; depth++) {
      for (const levelEnd = symbol.length; node < levelEnd; node++) {
        let from = ranges.items[2 * node];
        const to = ranges.items[2 * node + 1];
        sorter.sort(from, to, depth);
        budget.step(to - from);
        entry.push(from < to && keys[from] === 0 ? sorted[from++] : NONE);
        firstChild.push(symbol.length);
        while (from < to) {
          const key = keys[from];
          // Each of the five integers of a node is in a list that is about to double.
          if (symbol.length === symbol.items.length) budget.reserve(2 * 5 * symbol.items.byteLength);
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
    const toGo = new Int32Array(size);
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
    let low = this.firstChild[node];
    for (let high = this.firstChild[node + 1]; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.symbol[middle] < symbol) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The child of a node by a symbol, or {@link NONE}. */
  child(node: number, symbol: number): number {
    const child = this.childFrom(node, symbol);
    return child < this.firstChild[node + 1] && this.symbol[child] === symbol ? child : NONE;
  }
}
