import type { Random } from "@lbl/core";
import { acceptsLoss, quickRandom, upTo, type Effort } from "../effort.js";
import { takeInOrder, weightOf, type ConflictGraph } from "./conflict-graph.js";

// Temperatures, as shares of the mean weight.
const [HOT, COLD]: readonly number[] = [0.24, 0.08];

/**
 * A heavy independent set, by simulated annealing: a random vertex enters and its neighbours leave, always if that
 * loses no weight and less and less often otherwise. It takes about `steps`, or ends on reaching the weight `enough`.
 */
export function anneal(graph: ConflictGraph, steps: number, enough: number, random: Random, effort: Effort): number[] {
  const { neighbours } = graph;
  const weights = Float64Array.from(graph.weights);
  const size = weights.length;
  const below = quickRandom(random);
  const mean = weightOf(upTo(size), graph.weights) / size;
  const isIn = new Uint8Array(size);
  // By vertex: the weight of its neighbours in the set, less its own.
  const loss = weights.map((weight) => -weight);
  let [best, bestWeight, weight, work] = [isIn.slice(), 0, 0, 0];
  const flip = (vertex: number): void => {
    isIn[vertex] ^= 1;
    const change = isIn[vertex] ? weights[vertex] : -weights[vertex];
    const near = neighbours[vertex];
    for (let i = 0; i < near.length; i++) loss[near[i]] += change;
    weight += change;
    work += 2 * near.length;
  };
  for (let done = 0; done < steps && bestWeight < enough; done += work) {
    const coldness = 1 / (mean * (HOT + ((COLD - HOT) * done) / steps));
    work = 4 * size;
    for (let tries = 0; tries < size; tries++) {
      const vertex = below(size);
      if (isIn[vertex] || (loss[vertex] > 0 && !acceptsLoss(loss[vertex] * coldness, below))) continue;
      const near = neighbours[vertex];
      for (let i = 0; i < near.length; i++) if (isIn[near[i]]) flip(near[i]);
      flip(vertex);
    }
    if (weight > bestWeight) [best, bestWeight] = [isIn.slice(), weight];
    effort.spend(work);
  }
  return takeInOrder(graph, [...upTo(size).filter((vertex) => best[vertex]), ...upTo(size)]);
}
