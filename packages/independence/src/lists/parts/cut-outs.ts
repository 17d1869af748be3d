import type { Budget, WordList } from "@lbl/core";
import type { PairVisitor } from "../pair-search.js";
import { HASH_BASE, extendHash, sameRun, type WordTable } from "../word-table.js";

/** The classes of codes that forbid cutting one run out of a word: at its end, its start, either, or anywhere. */
export type CutClass = "prefix" | "suffix" | "bifix" | "outfix";

/** Whether `shorter` is `longer` with one run cut out after its first `kept` symbols. */
function isCutAt(list: WordList, longer: number, shorter: number, kept: number): boolean {
  const { starts } = list;
  const rest: number = list.lengthOf(shorter) - kept;
  return (
    sameRun(list, starts[longer], starts[shorter], kept) &&
    sameRun(list, starts[longer + 1] - rest, starts[shorter + 1] - rest, rest)
  );
}

/** Whether `shorter`, which must be the shorter, is what a cut of the class leaves of `longer`. */
export function isCutOut(list: WordList, name: CutClass, longer: number, shorter: number): boolean {
  const { symbols, starts } = list;
  const length: number = list.lengthOf(shorter);
  let shared: number = 0;
  while (shared < length && symbols[starts[longer] + shared] === symbols[starts[shorter] + shared]) shared++;
  if (name === "outfix") return isCutAt(list, longer, shorter, shared);
  return (name !== "suffix" && shared === length) || (name !== "prefix" && isCutAt(list, longer, shorter, 0));
}

/** Looks up what cuts leave of one word after another, each in constant time from the hashes of its prefixes. */
class Cutter {
  private readonly powers: Int32Array;
  private readonly prefixHashes: Int32Array;
  private word: number = 0;
  private length: number = 0;
  private kept: number = 0;

  constructor(
    private readonly list: WordList,
    private readonly table: WordTable,
    longest: number,
  ) {
    this.prefixHashes = new Int32Array(longest + 1);
    this.powers = new Int32Array(longest + 1).fill(1);
    for (let i = 0; i < longest; i++) this.powers[i + 1] = Math.imul(this.powers[i], HASH_BASE);
  }

  load(word: number): void {
    const { symbols, starts } = this.list;
    const { prefixHashes } = this;
    this.word = word;
    for (let at = starts[word], i = 0; at < starts[word + 1]; at++, i++) {
      prefixHashes[i + 1] = extendHash(prefixHashes[i], symbols[at]);
    }
  }

  /** The entry of that length which is the word's first `kept` symbols and then its last, or -1. */
  find(length: number, kept: number): number {
    const { prefixHashes, powers } = this;
    const whole: number = this.list.lengthOf(this.word);
    const rest: number = length - kept;
    const hash: number = prefixHashes[whole] + Math.imul(prefixHashes[kept] - prefixHashes[whole - rest], powers[rest]);
    this.length = length;
    this.kept = kept;
    return this.table.find(hash | 0, this.matches);
  }

  private readonly matches = (entry: number): boolean =>
    this.list.lengthOf(entry) === this.length && isCutAt(this.list, this.word, entry, this.kept);
}

/**
 * Visits once each word and each shorter one that a cut of the class leaves of it. Only the `lengths` that the list
 * has are tried, with one or two look-ups each, or for `outfix` one for each place.
 */
export function someCutOut(
  list: WordList,
  table: WordTable,
  lengths: Int32Array,
  name: CutClass,
  budget: Budget,
  visit: PairVisitor,
): boolean {
  const { symbols, starts } = list;
  const cutter: Cutter = new Cutter(list, table, lengths[lengths.length - 1]);
  const someOfLength = (word: number, length: number): boolean => {
    const first: number = cutter.find(length, name === "prefix" ? length : 0);
    if (first >= 0 && visit(word, first)) return true;
    if (name === "prefix" || name === "suffix") return false;
    if (name === "bifix") {
      const prefix: number = cutter.find(length, length);
      return prefix >= 0 && prefix !== first && visit(word, prefix);
    }
    budget.step(length);
    for (let kept = 1, at = starts[word], gap = list.lengthOf(word) - length; kept <= length; kept++, at++) {
      // Sliding the cut over a symbol that equals the one after the cut leaves the same word.
      const shorter: number = symbols[at] === symbols[at + gap] ? -1 : cutter.find(length, kept);
      if (shorter >= 0 && visit(word, shorter)) return true;
    }
    return false;
  };
  for (let i = 0; i < table.distinct.length; i++) {
    const word: number = table.distinct[i];
    const whole: number = list.lengthOf(word);
    budget.step(1 + whole);
    cutter.load(word);
    for (let j = 0; lengths[j] < whole; j++) if (someOfLength(word, lengths[j])) return true;
  }
  return false;
}
