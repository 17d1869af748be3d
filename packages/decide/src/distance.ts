import { Budget, WordList, type BudgetOptions } from "@lbl/core";
import { automatonDistance } from "@lbl/engine";
import type { Distance, Language, Metric } from "@lbl/properties";
import { listDistance } from "@lbl/word-index";

/**
 * The least distance between two different words of a language, and two words that are so close.
 * It is `null` if there are fewer than two words or, for `hamming`, no two of the same length.
 */
export function distance(language: Language, metric: Metric, { budget = new Budget() }: BudgetOptions = {}): Distance {
  return language instanceof WordList
    ? listDistance(language, metric, { budget })
    : automatonDistance(language, metric, budget);
}
