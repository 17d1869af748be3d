import { Budget, type BudgetOptions, type WordList } from "@lbl/core";
import type { FieldList, Metric } from "@lbl/properties";
import { assertMetric, fieldsOf } from "./operands.js";
import { measureOf, type Measure } from "./measure.js";
import { FURTHEST_INDEXED, NearPairs } from "./near/near-pairs.js";
import { wordTableOf } from "./word-table.js";

/** One bar of a histogram of distances. */
export interface DistanceCount {
  /** The distance. */
  readonly distance: number;
  /** The number of words whose nearest neighbour is that far. */
  readonly count: number;
}

/** How far the words of a list are from their nearest neighbours. */
export interface NearestDistances {
  /** The distances that occur, in increasing order. */
  readonly histogram: readonly DistanceCount[];
  /** The number of words that have no distance to any other. */
  readonly isolated: number;
}

// The index is used while its last round cost less than this share of comparing the remaining words with all.
const INDEX_SHARE: number = 1 / 8;

/** The distance from an entry to the nearest of the others, which is known to be `least` or more; or -1. */
function scanForNearest(entry: number, others: Int32Array, least: number, measure: Measure): number {
  let nearest = -1;
  for (let i = 0; i < others.length && nearest !== least; i++) {
    const distance = others[i] === entry ? -1 : measure(entry, others[i], nearest < 0 ? Infinity : nearest - 1);
    if (distance >= 0) nearest = distance;
  }
  return nearest;
}

/**
 * The distance from each word of a list to its nearest neighbour, as a histogram. A repeated word counts once.
 * Entries of several fields are as far apart as their furthest fields, and are compared pair by pair.
 */
export function nearestDistances(
  list: WordList | FieldList,
  metric: Metric,
  { budget = new Budget() }: BudgetOptions = {},
): NearestDistances {
  const fields = fieldsOf(list, "nearestDistances");
  assertMetric(metric, "nearestDistances");
  const { distinct } = wordTableOf(fields, budget);
  const counts: Map<number, number> = new Map();
  const near = new NearPairs(fields[0], metric, budget);
  const isSettled = new Uint8Array(fields[0].length);
  let open: Int32Array = distinct;
  let least = 1;
  for (let lastWork = 0; fields.length === 1 && least <= FURTHEST_INDEXED; least++) {
    if (lastWork >= INDEX_SHARE * open.length * distinct.length) break;
    const workBefore = near.work;
    // Pairs within one array are found in half the time of pairs between two.
    near.some(2 * open.length > distinct.length ? distinct : open, distinct, { least, most: least }, (a, b) => {
      isSettled[a] = isSettled[b] = 1;
      return false;
    });
    lastWork = near.work - workBefore;
    const left = open.filter((entry) => isSettled[entry] === 0);
    if (left.length < open.length) counts.set(least, open.length - left.length);
    open = left;
  }
  const measure = measureOf(fields, metric, budget);
  for (const entry of open) {
    const distance = scanForNearest(entry, distinct, least, measure);
    counts.set(distance, (counts.get(distance) ?? 0) + 1);
    budget.step(distinct.length);
  }
  const bars = Array.from(counts, ([distance, count]) => ({ distance, count }));
  return {
    histogram: bars.filter(({ distance }) => distance >= 0).sort((a, b) => a.distance - b.distance),
    isolated: counts.get(-1) ?? 0,
  };
}
