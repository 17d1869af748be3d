import type { Budget } from "@lbl/core";
import { NONE, ROOT, type Trie } from "../trie.js";

/** The links that make a trie find all its words in a text in one pass (Aho and Corasick 1975). */
export class SuffixLinks {
  /** By node: the node of its longest proper suffix. The root has {@link NONE}. */
  readonly suffix: Int32Array;
  /** By node: the node of the longest word that it ends with, itself included, or {@link NONE}. */
  readonly longestWord: Int32Array;

  constructor(
    private readonly trie: Trie,
    budget: Budget,
  ) {
    const { size, firstChild, symbol, entry } = trie;
    budget.reserve(8 * size);
    this.suffix = new Int32Array(size);
    this.longestWord = new Int32Array(size);
    this.suffix[ROOT] = NONE;
    for (let node = ROOT; node < size; node++) {
      this.longestWord[node] = entry[node] === NONE ? this.shorterWord(node) : node;
      for (let child = firstChild[node]; child < firstChild[node + 1]; child++) {
        this.suffix[child] = this.follow(this.suffix[node], symbol[child]);
      }
      budget.step();
    }
  }

  /** The node of the longest word that is a proper suffix of a node, or {@link NONE}. */
  shorterWord(node: number): number {
    return node === ROOT ? NONE : this.longestWord[this.suffix[node]];
  }

  /** The node of the longest suffix of a node and one more symbol. */
  follow(from: number, symbol: number): number {
    for (let node = from; node !== NONE; node = this.suffix[node]) {
      const child = this.trie.child(node, symbol);
      if (child !== NONE) return child;
    }
    return ROOT;
  }
}
