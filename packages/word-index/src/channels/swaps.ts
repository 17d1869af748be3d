import type { Budget, Word, WordList } from "@lbl/core";
import { wordOfPieces } from "../pairs.js";
import { reservedInts } from "../word-table.js";

/** Sorts one entry into another by exchanging neighbours. Fetching the nearest fitting symbol takes the fewest. */
export class Swapper {
  private symbols: Int32Array = new Int32Array(0);

  constructor(
    private readonly list: WordList,
    private readonly budget: Budget,
  ) {}

  /** Whether `count` swaps are enough. It takes the words' length plus that count. */
  reaches(first: number, second: number, count: number): boolean {
    const { symbols: source, starts } = this.list;
    const length = this.list.lengthOf(first);
    if (length !== this.list.lengthOf(second)) return false;
    if (this.symbols.length < length) this.symbols = reservedInts(length, this.budget);
    const { symbols } = this;
    for (let place = 0; place < length; place++) symbols[place] = source[starts[first] + place];
    for (let place = 0, left = count; place < length; place++) {
      const wanted = source[starts[second] + place];
      let at = place;
      while (at < length && symbols[at] !== wanted) at++;
      if (at === length) return false;
      this.budget.step(1 + at - place);
      for (; at > place; at--) {
        if (left-- === 0) return false;
        symbols[at] = symbols[at - 1];
        symbols[at - 1] = wanted;
      }
    }
    return true;
  }

  /** The first entry after up to `count` swaps of a shortest way to the second, which must have its symbols. */
  towards(first: number, second: number, count: number): Word {
    this.reaches(first, second, count);
    return wordOfPieces([this.symbols.subarray(0, this.list.lengthOf(first))], this.budget);
  }
}
