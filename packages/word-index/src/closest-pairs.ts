import { Budget, type BudgetOptions, type WordList } from "@lbl/core";
import type { Distance, FieldList, Metric } from "@lbl/properties";
import { KeyedEntries } from "./fields.js";
import { assertList, assertMetric, fieldsOf } from "./operands.js";
import { measureOf, type Measure } from "./measure.js";
import { FURTHEST_INDEXED, NearPairs } from "./near/near-pairs.js";
import type { PairVisitor } from "./pairs.js";
import { Tally, violationOf, type Violation, type Violations } from "./tally.js";

/** The options of {@link closestPairs}. */
export interface ClosestOptions extends BudgetOptions {
  /** The most pairs to list. Default 100; `Infinity` lists all. */
  readonly limit?: number;
}

/** The least distance in a list, and the pairs at that distance. */
export interface ClosestPairs extends Violations {
  /** The distance, or `null` if no two words have one. */
  readonly distance: number | null;
}

// How much the work grows, roughly, from one distance to the next.
const GROWTH: number = 8;

function searchClosest(
  fields: readonly WordList[],
  metric: Metric,
  { limit, budget = new Budget() }: ClosestOptions,
  countsAll: boolean,
): ClosestPairs {
  let tally: Tally = new Tally(limit);
  const keyed = new KeyedEntries(fields, budget);
  const words = keyed.tables[0].distinct;
  const near = new NearPairs(fields[0], metric, budget);
  const measure = measureOf(fields, metric, budget);
  const allPairs = (words.length * words.length) / 2;
  const furthest = 2 * fields.reduce((most, field) => Math.max(most, field.starts[field.length]), 0);
  // No pair is closer than `least`. Each round looks up to `most`, which falls to the best distance found.
  let least = 1;
  let most = 0;
  const record: PairVisitor = (first, second) => {
    tally.add(Math.min(first, second), Math.max(first, second));
    return !countsAll && most === least;
  };
  const consider: PairVisitor = (first, second) => {
    const distance = measure(first, second, most);
    if (distance < 0) return false;
    if (distance < most) tally = new Tally(limit);
    most = distance;
    return record(first, second);
  };
  while (tally.count === 0 && most < furthest) {
    least = most + 1;
    const isIndexed = least <= FURTHEST_INDEXED && GROWTH * near.work < allPairs;
    most = isIndexed ? least : 4 * least;
    const closeIn = (i: number) => (visit: PairVisitor) =>
      new NearPairs(fields[i], metric, budget).some(
        keyed.tables[i].distinct,
        keyed.tables[i].distinct,
        { least: 1, most },
        visit,
      );
    if (fields.length > 1) keyed.someCandidate(closeIn, consider);
    else if (!isIndexed) near.someComparable(words, most, consider);
    else near.some(words, words, { least, most }, record);
  }
  const describe = (first: number, second: number): Violation =>
    violationOf(
      first,
      second,
      fields.map((field) => ({ words: [field.word(first), field.word(second)] })),
    );
  return { distance: tally.count === 0 ? null : most, ...tally.result(describe) };
}

/**
 * The least distance between different words of a list, the number of unordered pairs at that distance, and the first
 * of them. Counting holds no pairs in memory. Entries of several fields are as far apart as their furthest fields.
 */
export function closestPairs(list: WordList | FieldList, metric: Metric, options: ClosestOptions = {}): ClosestPairs {
  assertMetric(metric, "closestPairs");
  return searchClosest(fieldsOf(list, "closestPairs"), metric, options, true);
}

/** The least distance between different words of a list, with one pair. It ends as soon as that is certain. */
export function listDistance(list: WordList, metric: Metric, options: BudgetOptions = {}): Distance {
  assertList(list, "listDistance");
  assertMetric(metric, "listDistance");
  const { distance, violations } = searchClosest([list], metric, { budget: options.budget, limit: 1 }, false);
  return distance === null ? { distance } : { distance, words: violations[0].words };
}
