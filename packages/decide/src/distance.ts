import { Budget, WordList, type BudgetOptions } from "@lbl/core";
import { automatonDistance } from "@lbl/engine";
import { isImplicit, type Distance, type Language, type Metric } from "@lbl/properties";
import { automatonOf } from "@lbl/properties/internal";
import { listDistance } from "@lbl/word-index";

/**
 * The least distance between two different words of a language, and two words that are so close.
 * It is `null` if there are fewer than two words or, for `hamming`, no two of the same length.
 */
export function distance(language: Language, metric: Metric, { budget = new Budget() }: BudgetOptions = {}): Distance {
  if (language instanceof WordList) return listDistance(language, metric, { budget });
  const quick = isImplicit(language) ? language.measure?.(metric, { budget }) : undefined;
  return quick ?? automatonDistance(automatonOf(language, { budget }), metric, budget);
}
