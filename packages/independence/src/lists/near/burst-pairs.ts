import type { Budget, WordList } from "@lbl/core";
import type { PairVisitor } from "../pair-search.js";
import { extendHash } from "../word-table.js";
import { Groups, entriesIn, pairsIn, type Group, type Key } from "./groups.js";

/** The first place from `from` on at which two entries of one length differ, or that length. */
export function firstDifference(list: WordList, first: number, second: number, from: number = 0): number {
  const { symbols, starts } = list;
  const length: number = list.lengthOf(first);
  let place: number = Math.min(from, length);
  while (place < length && symbols[starts[first] + place] === symbols[starts[second] + place]) place++;
  return place;
}

/** Whether two entries of one length agree from the end of a window that opens at their first difference. */
export function differInWindow(list: WordList, first: number, second: number, width: number): boolean {
  return firstDifference(list, first, second, firstDifference(list, first, second) + width) === list.lengthOf(first);
}

/**
 * Visits once each pair of entries of one length that differ only within `width` consecutive places. It halves the
 * range in which the window may open, and groups the words by what no such window covers.
 * `first` and `second` are as for {@link Groups.someByLength}.
 */
export function someBurstPair(
  list: WordList,
  first: Int32Array,
  second: Int32Array,
  width: number,
  budget: Budget,
  visit: PairVisitor,
): boolean {
  const { symbols } = list;
  const groups: Groups = new Groups(list, budget);
  return groups.someByLength(first, second, 0, (whole, length) => {
    // The window opens at the first difference, or as late as it can. Here that is from `from` up to `to`.
    const latest: number = Math.max(length - width, 0);
    const search = (group: Group, from: number, to: number): boolean => {
      budget.step(length);
      if (to - from === 1 || pairsIn(group) <= 3 * entriesIn(group)) {
        return groups.somePair(group, (a, b) => {
          const opening: number = Math.min(firstDifference(list, a, b), latest);
          return (
            opening >= from && opening < to && firstDifference(list, a, b, opening + width) === length && visit(a, b)
          );
        });
      }
      const searchHalf = (low: number, high: number, hashFrom: number, hashTo: number): boolean => {
        const key: Key = (start) => {
          let hash: number = 0;
          for (let at = start + hashFrom; at < start + hashTo; at++) hash = extendHash(hash, symbols[at]);
          return hash;
        };
        return groups.someByKey(group, key, key, (part) => search(part, low, high));
      };
      const middle: number = (from + to) >>> 1;
      return searchHalf(from, middle, middle + width - 1, to + width - 1) || searchHalf(middle, to, from, middle);
    };
    return search(whole, 0, latest + 1);
  });
}
