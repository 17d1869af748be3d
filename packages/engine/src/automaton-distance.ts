import { alphabetOf, type Budget, type Word } from "@lbl/core";
import type { Distance, Metric } from "@lbl/properties";
import { channelOfMetric, lazyChannel, type LazyTransducer } from "@lbl/properties/internal";
import type { Automaton } from "@lbl/set-specs";
import { Arena } from "./arena.js";
import { findRelatedWords, findRepeatedlyRelated, type RepeatedlyRelated } from "./pair-search.js";

/** These are asked on their own first: a search that knows which error is its last can skip most pairs of states. */
const SMALL_DISTANCES: readonly number[] = [1, 2];

/** The least distance between two different words of an automaton. */
export function automatonDistance(automaton: Automaton, metric: Metric, budget: Budget): Distance {
  const arena: Arena = new Arena(automaton, automaton, [], budget);
  const errors = (count: number): LazyTransducer =>
    lazyChannel(channelOfMetric(metric, count), alphabetOf(automaton), arena.remembered);
  for (const count of SMALL_DISTANCES) {
    const words: [Word, Word] | undefined = findRelatedWords(arena, errors(count), "different");
    if (words) return { distance: count, words };
  }
  const closest: RepeatedlyRelated | undefined = findRepeatedlyRelated(arena, errors(1));
  return closest ? { distance: closest.uses, words: closest.words } : { distance: null };
}
