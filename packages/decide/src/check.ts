import { Budget, WordList, type BudgetOptions, type Decision } from "@lbl/core";
import { checkAutomaton } from "@lbl/engine";
import {
  isImplicit,
  type AmbiguityWitness,
  type Decodability,
  type Language,
  type PairProperty,
  type PairWitness,
  type Property,
  type Witness,
} from "@lbl/properties";
import { automatonOf } from "@lbl/properties/internal";
import { checkList } from "@lbl/word-index";

/**
 * Whether a language has a property, and if not, the words that break it.
 * The cost depends on the automaton and on the sets that its labels tell apart, not on the size of the alphabet.
 * Throws a `BudgetError` if the budget runs out first.
 */
export function check(language: Language, property: PairProperty, options?: BudgetOptions): Decision<PairWitness>;
export function check(language: Language, property: Decodability, options?: BudgetOptions): Decision<AmbiguityWitness>;
export function check(language: Language, property: Property, options?: BudgetOptions): Decision<Witness>;
export function check(
  language: Language,
  property: Property,
  { budget = new Budget() }: BudgetOptions = {},
): Decision<Witness> {
  const quick = isImplicit(language)
    ? language.decide?.(property, { budget })
    : language instanceof WordList
      ? checkList(language, property, { budget })
      : undefined;
  return quick ?? checkAutomaton(automatonOf(language, { budget }), property, { budget });
}
