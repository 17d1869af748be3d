import type { Budget } from "@lbl/core";
import { findRepeats, nearestDistances, type Metric } from "@lbl/independence";
import type { Neighbours, Repeat, Repeats } from "./report.js";
import type { Part } from "./subject.js";

const MOST_REPEATS_LISTED: number = 1000;
const MOST_ENTRIES_LISTED: number = 20;

/** The words that are repeated within a group. */
export function repeatsOf(parts: readonly Part[]): Repeats {
  const listed: Repeat[] = [];
  let total: number = 0;
  for (const { list, group } of parts) {
    if (!list) continue;
    for (const indices of findRepeats(list)) {
      if (++total > MOST_REPEATS_LISTED) continue;
      const entries: Repeat["entries"] = indices.slice(0, MOST_ENTRIES_LISTED).map((index) => list.entryAt(index));
      listed.push({ times: indices.length, entries, group });
    }
  }
  return { total, listed };
}

/** The distances from each word to the nearest in its own group, added up over the groups. */
export function neighboursOf(parts: readonly Part[], metric: Metric, budget: Budget): Neighbours {
  const counts: Map<number, number> = new Map();
  let isolated: number = 0;
  for (const { list } of parts) {
    if (!list) continue;
    const { histogram, isolated: alone } = nearestDistances(list, metric, { budget });
    isolated += alone;
    for (const { distance, count } of histogram) counts.set(distance, count + (counts.get(distance) ?? 0));
  }
  const bars: [number, number][] = [...counts].sort(([a], [b]) => a - b);
  return { metric, histogram: bars.map(([distance, count]) => ({ distance, count })), isolated };
}
