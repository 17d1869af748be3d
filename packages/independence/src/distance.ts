import { Budget, WordList, alphabetOf, type BudgetOptions, type Word } from "@lbl/core";
import type { Automaton } from "@lbl/set-specs";
import { Arena } from "./engine/arena.js";
import { findRelatedWords, findRepeatedlyRelated, type RepeatedlyRelated } from "./engine/pair-search.js";
import type { Language } from "./language.js";
import { listDistance } from "./lists/index.js";
import { channelOfMetric, type Distance, type Metric } from "./metric.js";
import { lazyChannel } from "./relations/channel-transducer.js";
import type { LazyTransducer } from "./relations/lazy-transducer.js";

/** These are asked on their own first: a search that knows which error is its last can skip most pairs of states. */
const SMALL_DISTANCES: readonly number[] = [1, 2];

/** The general way to {@link distance}, against which the one for lists is tested. */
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

/**
 * The least distance between two different words of a language, and two words that are so close.
 * It is `null` if there are fewer than two words or, for `hamming`, no two of the same length.
 */
export function distance(language: Language, metric: Metric, { budget = new Budget() }: BudgetOptions = {}): Distance {
  return language instanceof WordList
    ? listDistance(language, metric, { budget })
    : automatonDistance(language, metric, budget);
}
