// Shrinks a graph by rules that keep the weight of its heaviest independent set known:
// - A vertex that outweighs all its neighbours together is taken.
// - If a vertex v has a neighbour u that is no heavier and is next to all of v's other neighbours, u is dropped.
// - If the neighbours of v form a clique, v's weight is gained and taken off each of theirs. In the end v is taken
//   unless one of them is. In the path a - b - c with weights 1, 3, 1, a and c each gain 1 and leave b with 1.
// A vertex is in the graph for as long as its weight is positive.
import { upTo, type Effort } from "../effort.js";
import { piecesOf, type ConflictGraph, type Subgraph } from "./conflict-graph.js";

/** What the rules leave of a graph. */
export interface Reduction {
  /** The connected pieces that no rule applies to, the smallest first. */
  readonly pieces: readonly Subgraph[];
  /** The heaviest independent set weighs this much more than those of the pieces together. */
  readonly gain: number;
  /** Turns independent sets of the pieces, one for each, into one of the whole graph. */
  readonly restore: (sets: readonly (readonly number[])[]) => number[];
}

/** Vertices with more neighbours are not examined: the rules seldom apply, and cost the square of that number. */
const MOST_NEIGHBOURS: number = 24;

/** Applies the rules until none is left to apply. */
export function reduce(graph: ConflictGraph, effort: Effort): Reduction {
  const { neighbours } = graph;
  const weights = [...graph.weights];
  const pending = upTo(weights.length);
  const isPending = weights.map(() => true);
  const markedBy = weights.map(() => -1);
  const postponed: number[] = [];
  let gain = 0;
  const lighten = (vertex: number, amount: number): void => {
    weights[vertex] -= amount;
    effort.spend(neighbours[vertex].length);
    for (const other of neighbours[vertex]) if (!isPending[other]) isPending[other] = pending.push(other) > 0;
  };

  for (const vertex of pending) {
    isPending[vertex] = false;
    const weight = weights[vertex];
    if (weight <= 0) continue;
    const near: number[] = [];
    let around = 0;
    for (const other of neighbours[vertex]) {
      if (weights[other] <= 0) continue;
      near.push(other);
      around += weights[other];
      markedBy[other] = vertex;
    }
    effort.spend(20 + 2 * neighbours[vertex].length);
    if (around > weight && near.length > MOST_NEIGHBOURS) continue;
    const nextToAll = (other: number): boolean => {
      if (neighbours[other].length < near.length) return false;
      let shared = 1;
      for (const third of neighbours[other]) if (markedBy[third] === vertex && weights[third] > 0) shared++;
      effort.spend(neighbours[other].length);
      return shared === near.length;
    };
    const covering = around <= weight ? near : near.filter(nextToAll);
    if (covering.length === near.length) {
      gain += weight;
      postponed.push(vertex);
      weights[vertex] = 0;
      for (const other of near) lighten(other, weight);
    } else {
      for (const other of covering) if (weights[other] <= weight) lighten(other, weight);
    }
  }

  const pieces = piecesOf({ neighbours, weights });
  const restore = (sets: readonly (readonly number[])[]): number[] => {
    const taken = sets.flatMap((set, i) => set.map((vertex) => pieces[i].origins[vertex]));
    const isTaken = weights.map(() => false);
    for (const vertex of taken) isTaken[vertex] = true;
    for (const vertex of postponed.toReversed())
      if (!neighbours[vertex].some((other) => isTaken[other])) isTaken[vertex] = taken.push(vertex) > 0;
    return taken;
  };
  return { pieces, gain, restore };
}
