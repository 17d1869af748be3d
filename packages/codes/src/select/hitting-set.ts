// Light sets of items that meet each of some given sets. An item that may not be taken is simply left out of the sets.
import type { Random } from "@lbl/core";
import { acceptsLoss, quickRandom, upTo, type Effort } from "../effort.js";
import { weightOf } from "./conflict-graph.js";
import { exceeds } from "./independent-set.js";

type Sets = readonly (readonly number[])[];

// Temperatures, as shares of the mean weight.
const [HOT, COLD]: readonly number[] = [0.25, 0.06];
/** No exact search takes more items than this, which bounds the depth of its recursion. */
const DEEPEST: number = 200;

/** A weight that no hitting set is below: each set in turn takes what weight all of its items still have. */
function packingBound(sets: Sets, weights: readonly number[], effort: Effort): number {
  const uses = new Map<number, number>();
  for (const set of sets) for (const item of set) uses.set(item, (uses.get(item) ?? 0) + 1);
  const crowding = sets.map((set) => set.reduce((sum, item) => sum + (uses.get(item) ?? 0), 0));
  const left = new Map<number, number>();
  let bound = 0;
  for (const index of upTo(sets.length).sort((a, b) => crowding[a] - crowding[b])) {
    const share = sets[index].reduce((least, item) => Math.min(least, left.get(item) ?? weights[item]), Infinity);
    if (share > 0) for (const item of sets[index]) left.set(item, (left.get(item) ?? weights[item]) - share);
    bound += share;
  }
  effort.spend(300 * sets.length);
  return bound;
}

/** Anneals from `start`. A set that is not hit costs a little more than its lightest item, and is hit in the end. */
export function lightHittingSet(
  sets: Sets,
  weights: readonly number[],
  start: readonly number[],
  sweeps: number,
  random: Random,
  effort: Effort,
): number[] {
  const setsOf = weights.map((): number[] => []);
  sets.forEach((set, index) => set.forEach((item) => setsOf[item].push(index)));
  const items = upTo(weights.length).filter((item) => setsOf[item].length > 0);
  const lightest = sets.map((set) => set.reduce((best, item) => (weights[item] < weights[best] ? item : best)));
  const isTaken = new Uint8Array(weights.length);
  const hits = new Int32Array(sets.length);
  // By item: the cost of the sets that no other item hits.
  const worth = new Float64Array(weights.length);
  const cost = (index: number): number => 1.05 * weights[lightest[index]];
  sets.forEach((set, index) => set.forEach((item) => (worth[item] += cost(index))));
  const flip = (item: number): void => {
    isTaken[item] ^= 1;
    const change = isTaken[item] ? 1 : -1;
    for (const index of setsOf[item]) {
      const others = change > 0 ? hits[index]++ : --hits[index];
      if (others > 1) continue;
      for (const other of sets[index])
        if (other !== item && isTaken[other] === others) worth[other] -= change * cost(index);
    }
    effort.spend(12 * setsOf[item].length);
  };
  effort.spend(100 * sets.length + 10 * weights.length);
  start.forEach(flip);
  const [below, mean] = [quickRandom(random), weightOf(items, weights) / items.length];
  for (let sweep = 0; sweep < sweeps; sweep++) {
    const coldness = 1 / (mean * (HOT + ((COLD - HOT) * sweep) / sweeps));
    for (const item of items) {
      const loss = isTaken[item] ? worth[item] - weights[item] : weights[item] - worth[item];
      if (loss <= 0 || acceptsLoss(loss * coldness, below)) flip(item);
    }
    effort.spend(8 * items.length);
  }
  sets.forEach((_, index) => hits[index] === 0 && flip(lightest[index]));
  return upTo(weights.length).filter((item) => isTaken[item]);
}

/** The sets in groups that share no item. */
function separated(sets: Sets): Sets[] {
  const setsOf = new Map<number, number[]>();
  sets.forEach((set, index) => {
    for (const item of set) if (!setsOf.get(item)?.push(index)) setsOf.set(item, [index]);
  });
  const isPlaced = sets.map(() => false);
  return sets.flatMap((_, first) => {
    if (isPlaced[first]) return [];
    const group = new Set([first]);
    for (const index of group) {
      isPlaced[index] = true;
      for (const item of sets[index]) for (const other of setsOf.get(item)?.splice(0) ?? []) group.add(other);
    }
    return [[...group].map((index) => sets[index])];
  });
}

/** A weight that no hitting set is below. It is exact for the groups of sets that `steps` suffice to search. */
export function hittingBound(
  sets: Sets,
  weights: readonly number[],
  known: readonly number[],
  steps: number,
  effort: Effort,
): number {
  const until = effort.spent + steps;
  /** The least weight that hits the sets if that is below `ceiling`; otherwise, or if cut short, a lower bound. */
  const least = (open: Sets, ceiling: number, depth: number): number => {
    if (open.length === 0) return 0;
    const bound = packingBound(open, weights, effort);
    if (!exceeds(ceiling, bound) || effort.spent > until || depth > DEEPEST) return bound;
    const groups = separated(open);
    if (groups.length > 1) {
      const bounds = groups.map((group) => packingBound(group, weights, effort));
      const sum = (): number => bounds.reduce((total, each) => total + each);
      groups.forEach((group, i) => (bounds[i] = least(group, ceiling - sum() + bounds[i], depth + 1)));
      return Math.max(bound, sum());
    }
    let [best, rest] = [ceiling, open];
    for (const item of open.reduce((a, b) => (b.length < a.length ? b : a))) {
      const unhit = rest.filter((set) => !set.includes(item));
      best = Math.min(best, weights[item] + least(unhit, best - weights[item], depth + 1));
      rest = rest.map((set) => set.filter((other) => other !== item));
      if (rest.some((set) => set.length === 0)) break;
    }
    return Math.max(bound, best);
  };
  const isKnown = new Set(known);
  const groups = separated(sets).sort((a, b) => a.length - b.length);
  return groups.reduce((sum, group) => {
    const ceiling = weightOf(
      [...new Set(group.flat())].filter((item) => isKnown.has(item)),
      weights,
    );
    return sum + least(group, ceiling, 0);
  }, 0);
}
