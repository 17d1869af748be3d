import { WordList, alphabetOf, type Alphabet, type BudgetOptions } from "@lbl/core";
import { fromWords, type Automaton } from "@lbl/set-specs";

/** A regular language: an automaton, or a finite list. */
export type Language = Automaton | WordList;

/**
 * A list whose entries have several fields, such as the two indexes of a sample. A relation acts on each field
 * on its own, so two different entries collide when every field is equal or collides.
 */
export interface FieldList {
  /** One list for each field, all of the same length and alphabet. */
  readonly fields: readonly WordList[];
}

/** The alphabet of a language. */
export function alphabetOfLanguage(language: Language): Alphabet {
  return language instanceof WordList ? language.alphabet : alphabetOf(language);
}

/** The language as an automaton. */
export function automatonOf(language: Language, options: BudgetOptions = {}): Automaton {
  return language instanceof WordList ? fromWords(language, options) : language;
}
