// The heaviest set of vertices with no edge among them. The graph is reduced and falls into pieces. Each piece gets
// a set by annealing, and then an exact search tries to beat that set or to prove that it cannot be beaten. The two
// take turns, with more steps each time, until every piece is proved or the steps are used up.
import type { Random } from "@lbl/core";
import type { Effort } from "../effort.js";
import { anneal } from "./anneal.js";
import { byPromise, cliqueBound, sizeOf, takeInOrder, weightOf, type ConflictGraph } from "./conflict-graph.js";
import { reduce } from "./reduce.js";

/** A set of vertices, and how much better another could be. */
export interface Bounded {
  readonly chosen: readonly number[];
  /** No set that is allowed weighs more. */
  readonly bound: number;
}

/** What a search may use, and what it is for. */
export interface Search {
  readonly random: Random;
  readonly effort: Effort;
  /** The steps that it may take. */
  readonly steps: number;
  /** It may end as soon as it reaches this weight. */
  readonly enough?: number;
  /** It may end as soon as it knows that this weight is out of reach. */
  readonly needed?: number;
  /** Is given each better answer. */
  readonly report?: (best: Bounded) => void;
}

/** Larger pieces are not searched exactly. This also bounds the depth of the recursion. */
const LARGEST_EXACT: number = 1500;

/** Whether a weight is more than another by more than rounding could explain. */
export function exceeds(weight: number, other: number): boolean {
  return weight - other > 1e-12 * Math.abs(weight);
}

/** Branch and reduce. Once `until` steps are spent it gives up, and then `undefined` proves nothing. */
class ExactSearch {
  constructor(
    private readonly effort: Effort,
    private readonly until: number,
  ) {}

  get gaveUp(): boolean {
    return this.effort.spent > this.until;
  }

  /** The heaviest independent set of a connected graph, if it weighs more than `floor`. */
  branch(graph: ConflictGraph, floor: number): number[] | undefined {
    if (this.gaveUp) return undefined;
    const { neighbours, weights } = graph;
    const pivot = neighbours.reduce((most, near, vertex) => (near.length > neighbours[most].length ? vertex : most), 0);
    const rest = weights.with(pivot, 0);
    const without = this.solve({ neighbours, weights: rest }, floor);
    for (const other of neighbours[pivot]) rest[other] = 0;
    const toBeat = without ? weightOf(without, weights) : floor;
    const others = this.solve({ neighbours, weights: rest }, toBeat - weights[pivot]);
    return others ? [...others, pivot] : without;
  }

  private solve(graph: ConflictGraph, floor: number): number[] | undefined {
    const { pieces, gain, restore } = reduce(graph, this.effort);
    const bounds = pieces.map((piece) => cliqueBound(piece, this.effort));
    let hope = bounds.reduce((sum, bound) => sum + bound, gain);
    if (!exceeds(hope, floor)) return undefined;
    const sets: number[][] = [];
    for (const [i, piece] of pieces.entries()) {
      hope -= bounds[i];
      const set = this.branch(piece, floor - hope);
      if (!set) return undefined;
      hope += weightOf(set, piece.weights);
      sets.push(set);
    }
    return restore(sets);
  }
}

/** The heaviest independent set that the steps suffice to find. It leaves out vertices of no weight. */
export function heaviestIndependentSet(graph: ConflictGraph, search: Search): Bounded {
  const { random, effort, enough = Infinity, needed = 0, report } = search;
  const until = effort.spent + search.steps;
  const { pieces, gain, restore } = reduce(graph, effort);
  const sets = pieces.map((piece) => takeInOrder(piece, byPromise(piece)));
  const found = pieces.map((piece, i) => weightOf(sets[i], piece.weights));
  const bounds = pieces.map((piece) => cliqueBound(piece, effort, Math.min(30, Math.ceil(1e6 / sizeOf(piece)))));
  const total = (parts: readonly number[]): number => parts.reduce((sum, part) => sum + part, gain);
  const answer = (): Bounded => ({ chosen: restore(sets), bound: total(bounds) });
  const offer = (i: number, set: number[] | undefined): void => {
    if (set && exceeds(weightOf(set, pieces[i].weights), found[i]))
      [sets[i], found[i]] = [set, weightOf(set, pieces[i].weights)];
  };

  for (let sweeps = 100; ; sweeps *= 3) {
    const open = [...pieces.keys()].filter((i) => exceeds(bounds[i], found[i]));
    const isSettled = total(found) >= enough || exceeds(needed, total(bounds));
    if (open.length === 0 || isSettled || effort.spent >= until) return answer();
    report?.(answer());
    const sizes = open.map((i) => sizeOf(pieces[i]));
    const allowed = Math.min(sweeps, (until - effort.spent) / sizes.reduce((sum, size) => sum + size));
    const lacking = enough - total(found);
    open.forEach((i, place) => {
      const [piece, steps] = [pieces[i], Math.ceil(allowed * sizes[place])];
      const isSmall = piece.weights.length <= LARGEST_EXACT;
      offer(i, anneal(piece, isSmall ? steps / 2 : steps, Math.min(bounds[i], found[i] + lacking), random, effort));
      if (!isSmall || !exceeds(bounds[i], found[i])) return;
      const exact = new ExactSearch(effort, effort.spent + steps / 2);
      offer(i, exact.branch(piece, found[i]));
      if (!exact.gaveUp) bounds[i] = found[i];
    });
  }
}
