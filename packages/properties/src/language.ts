import { WordList, alphabetOf, type Alphabet, type BudgetOptions, type Decision, type Word } from "@lbl/core";
import { assertGraphOver } from "@lbl/core/internal";
import { fromWords, type Automaton } from "@lbl/set-specs";
import type { Distance, Metric } from "./metric.js";
import type { Property, Witness } from "./property.js";

/** A regular language that is told by a rule, such as a checksum. Its automaton may be too large to build. */
export interface ImplicitLanguage {
  /** Tells it from an automaton and a list. */
  readonly kind: "implicit";
  /** The alphabet. */
  readonly alphabet: Alphabet;
  /** Whether a word is in the language. */
  has(word: Word): boolean;
  /** Builds the automaton, for the questions that the rule cannot answer. */
  automaton(options?: BudgetOptions): Automaton;
  /** The verdict, or `undefined` to leave it to the automaton. Users call `check`, which does both. */
  decide?(property: Property, options: Required<BudgetOptions>): Decision<Witness> | undefined;
  /** The least distance, or `undefined` to leave it to the automaton. Users call `distance`, which does both. */
  measure?(metric: Metric, options: Required<BudgetOptions>): Distance | undefined;
}

/** A regular language that has been built: an automaton, or a finite list. */
export type Language = Automaton | WordList;

/** A regular language: an automaton, a finite list, or a rule. */
export type AnyLanguage = Language | ImplicitLanguage;

/** Whether a value is a language that is told by a rule. */
export function isImplicit(value: unknown): value is ImplicitLanguage {
  return typeof value === "object" && value !== null && "kind" in value && value.kind === "implicit";
}

/**
 * A list whose entries have several fields, such as the two indexes of a sample. A relation acts on each field
 * on its own, so two different entries collide when every field is equal or collides.
 */
export interface FieldList {
  /** One list for each field, all of the same length and alphabet. */
  readonly fields: readonly WordList[];
}

/** Throws unless a value is a language over symbols. */
export function assertLanguage(operation: string, language: unknown): asserts language is AnyLanguage {
  if (language instanceof WordList || isImplicit(language)) return;
  const advice = "WordList.of makes a list from texts, thompson a graph from an expression, and mapLabels set specs";
  assertGraphOver(operation, language, "set-specs", advice);
}

/** The alphabet of a language. */
export function alphabetOfLanguage(language: AnyLanguage): Alphabet {
  assertLanguage("this function", language);
  return language instanceof WordList || isImplicit(language) ? language.alphabet : alphabetOf(language);
}

/** The language as an automaton. */
export function automatonOf(language: AnyLanguage, options: BudgetOptions = {}): Automaton {
  assertLanguage("this function", language);
  if (isImplicit(language)) return language.automaton(options);
  return language instanceof WordList ? fromWords(language, options) : language;
}
