import { Budget, type BudgetOptions } from "@lbl/core";
import type { Distance, AnyLanguage, Metric } from "@lbl/properties";
import { assertLanguage, assertMetric, automatonOf, channelOfMetric, lazyChannel } from "@lbl/properties/internal";
import { findUndetected } from "./detection.js";
import { findRepeatedlyRelated } from "./pair-search.js";
import { PreparedLanguages } from "./prepared-languages.js";
import { findInPartsFirst } from "./quick-parts.js";

/** The least distance between two different words of a language, by a search of its automaton, and two such words. */
export function automatonDistance(
  language: AnyLanguage,
  metric: Metric,
  { budget = new Budget() }: BudgetOptions = {},
): Distance {
  assertLanguage("automatonDistance", language);
  assertMetric("automatonDistance", metric);
  const found = findInPartsFirst(
    automatonOf(language, { budget }),
    budget,
    (part, own, isWhole): Distance | undefined => {
      const languages = new PreparedLanguages(part, part, [], own);
      // The first two distances are asked alone: a search that knows which error is its last skips most pairs of states.
      const nearest = findUndetected(languages, channelOfMetric(metric, 1));
      if (nearest) return { distance: 1, words: nearest };
      // Any other distance in a part could be beaten in the whole.
      if (!isWhole) return undefined;
      const near = findUndetected(languages, channelOfMetric(metric, 2));
      if (near) return { distance: 2, words: near };
      return findRepeatedlyRelated(
        languages,
        lazyChannel(channelOfMetric(metric, 1), languages.alphabet, languages.symbols),
      );
    },
  );
  return found ?? { distance: null };
}
