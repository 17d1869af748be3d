// The heaviest uniquely decodable part of a list. Each ambiguity names some words of which one must go, so the words
// to remove are a hitting set of all ambiguities. There are endlessly many, so they are collected as needed: hit those
// known, look for more among the words that remain, and repeat. Every round also mends its part into a decodable one.
import type { Word } from "@lbl/core";
import { upTo } from "../effort.js";
import { Ambiguities } from "./ambiguities.js";
import { weightOf, type ConflictGraph } from "./conflict-graph.js";
import { hittingBound, lightHittingSet } from "./hitting-set.js";
import { exceeds, heaviestIndependentSet, type Bounded, type Search } from "./independent-set.js";

/** The search ends after this many rounds in a row that found nothing new. */
const PATIENCE: number = 12;

/**
 * The heaviest decodable independent set that the steps suffice to find, together with the `fixed` words, which are
 * decodable. Vertex v is `words[v]`. It leaves out the fixed words and vertices of no weight. It is never lighter than
 * what Schlinkert pruning leaves, from either end of the words.
 */
export function heaviestDecodablePart(
  graph: ConflictGraph,
  words: readonly Word[],
  fixed: readonly number[],
  ambiguities: Ambiguities,
  search: Search,
): Bounded {
  const { neighbours, weights } = graph;
  const { random, effort, enough = Infinity, needed = 0, report } = search;
  const until = effort.spent + search.steps;
  const candidates = upTo(words.length).filter((word) => weights[word] > 0);
  const partOf = (members: readonly number[]): Uint8Array => {
    const part = new Uint8Array(words.length);
    for (const word of [...fixed, ...members]) part[word] = 1;
    return part;
  };
  const known = new Map<string, number[]>();
  const learn = (set: readonly number[]): void => {
    const removable = set.filter((word) => weights[word] > 0);
    if (!known.has(removable.join())) effort.budget.addStates();
    known.set(removable.join(), removable);
  };
  const heavyFirst = candidates.toSorted((a, b) => weights[b] - weights[a] || words[b].length - words[a].length);
  const ofPairs = heaviestIndependentSet(graph, { random, effort, steps: search.steps / 4 });
  let best: Bounded = { chosen: [], bound: ofPairs.bound };
  const mend = (wanted: (word: number) => boolean): void => {
    const part = partOf([]);
    const admits = (word: number): boolean => !neighbours[word].some((other) => part[other]);
    ambiguities.grow(part, [...heavyFirst.filter(wanted), ...heavyFirst], admits);
    const chosen = candidates.filter((word) => part[word]);
    if (exceeds(weightOf(chosen, weights), weightOf(best.chosen, weights))) report?.((best = { ...best, chosen }));
  };
  const isSettled = (): boolean => {
    const weight = weightOf(best.chosen, weights);
    return weight >= enough || exceeds(needed, best.bound) || !exceeds(best.bound, weight);
  };

  const start = partOf(ofPairs.chosen);
  for (const view of [
    ambiguities,
    new Ambiguities(
      words.map((word) => word.toReversed()),
      effort,
    ),
  ]) {
    const last = view.lastWords(start);
    mend((word) => start[word] === 1 && !last.has(word));
  }
  for (const word of candidates)
    for (const other of neighbours[word]) if (other > word && weights[other] > 0) learn([word, other]);
  ambiguities.find(partOf(candidates)).forEach(learn);

  let removed = candidates.filter((word) => !start[word]);
  for (let idle = 0; idle < PATIENCE && !isSettled() && effort.spent < until;) {
    const [sets, before] = [[...known.values()], best];
    removed = lightHittingSet(sets, weights, removed, 150 * (1 + idle), random, effort);
    const part = partOf(candidates);
    for (const word of removed) part[word] = 0;
    ambiguities.find(part).forEach(learn);
    mend((word) => part[word] === 1);
    idle = best === before && known.size === sets.length ? idle + 1 : 0;
    if (idle % 4 !== 1 && effort.spent < until) continue;
    const least = hittingBound(sets, weights, removed, Math.min(search.steps / 10, until - effort.spent), effort);
    best = { ...best, bound: Math.min(best.bound, weightOf(candidates, weights) - least) };
  }
  return best;
}
