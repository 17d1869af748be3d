import { Budget, WordList, alphabetOf, graphOf, type Alphabet, type BudgetOptions, type Word } from "@lbl/core";
import { pairingSpecs, type PairingSpec } from "@lbl/pairing-specs";
import type { Automaton } from "@lbl/set-specs";
import { Arena } from "./engine/arena.js";
import { findRelatedWords } from "./engine/pair-search.js";
import type { Language } from "./language.js";
import { listDistance } from "./lists/index.js";
import { channelOfMetric, type Distance, type Metric } from "./metric.js";
import { lazyChannel } from "./relations/channel-transducer.js";
import { lazyView, type LazyTransducer } from "./relations/lazy-transducer.js";
import { movesOver } from "./relations/moves.js";

/** Distances up to here are tried one by one, since each further error makes a search much larger. */
const LAST_SMALL_DISTANCE: number = 8;

/** The relation of all the words that a metric can compare. */
function comparable(metric: Metric, alphabet: Alphabet): LazyTransducer {
  const { replace, remove, insert } = movesOver(alphabet);
  const [first, then]: PairingSpec[] = metric === "hamming" ? [replace, replace] : [remove, insert];
  const labelSet: LazyTransducer["labelSet"] = pairingSpecs(alphabet);
  return lazyView(
    graphOf(labelSet, {
      initial: [0],
      final: [1],
      edges: [
        [0, first, 0],
        [0, labelSet.neutral, 1],
        [1, then, 1],
      ],
    }),
  );
}

/** The general way to {@link distance}, against which the one for lists is tested. */
export function automatonDistance(automaton: Automaton, metric: Metric, budget: Budget): Distance {
  const alphabet: Alphabet = alphabetOf(automaton);
  const arena: Arena = new Arena(automaton, automaton, [], budget);
  const within = (count: number): [Word, Word] | undefined =>
    findRelatedWords(arena, lazyChannel(channelOfMetric(metric, count), alphabet, arena.remembered), "different");

  let [tooFew, enough] = [0, 1];
  let words: [Word, Word] | undefined = within(enough);
  // Without a comparable pair, no count would ever be enough. Asking is only worth it once two errors were not.
  while (!words) {
    if (enough === 2 && !findRelatedWords(arena, comparable(metric, alphabet), "different")) return { distance: null };
    [tooFew, enough] = [enough, enough < LAST_SMALL_DISTANCE ? enough + 1 : 2 * enough];
    words = within(enough);
  }
  while (enough - tooFew > 1) {
    const middle: number = (tooFew + enough) >>> 1;
    const closer: [Word, Word] | undefined = within(middle);
    if (closer) [enough, words] = [middle, closer];
    else tooFew = middle;
  }
  return { distance: enough, words };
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
