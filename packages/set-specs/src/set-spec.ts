import {
  intersectSets,
  onlySymbol,
  sameSet,
  setSize,
  subtractSets,
  symbolSetOf,
  type Alphabet,
  type Graph,
  type SymbolSet,
  type Word,
  type WordText,
} from "@lbl/core";
import { assertAlphabet, assertGraphOver, assertWordText } from "@lbl/core/internal";

/** The set spec of the empty word: the paper's e. */
export const EPSILON = "ε";

/** A label that stands for the empty word, or for some symbols of the alphabet. `[]` stands for nothing. */
export type SetSpec = SymbolSet | typeof EPSILON;

/** An automaton whose labels are set specs. */
export type Automaton = Graph<SetSpec, Word>;

/** A set spec in one of the paper's four forms: e, ∀, ∃w or ∄w. */
export type SpecForm =
  | {
      /** The empty word. */
      readonly form: "epsilon";
    }
  | {
      /** Every symbol. */
      readonly form: "any";
    }
  | {
      /** The listed symbols, or all the others. */
      readonly form: "one-of" | "none-of";
      /** The symbols that the form lists: a bounded set. */
      readonly symbols: SymbolSet;
    };

/** The spec ∃w of the given symbols. Throws an `InputError` for one outside the alphabet. */
export function oneOf(symbols: WordText, alphabet: Alphabet): SymbolSet {
  assertWordText("oneOf", symbols);
  assertAlphabet("oneOf", alphabet);
  return symbolSetOf(alphabet.encode(symbols));
}

/** The spec ∄w of all but the given symbols. Throws an `InputError` for one outside the alphabet. */
export function noneOf(symbols: WordText, alphabet: Alphabet): SymbolSet {
  assertWordText("noneOf", symbols);
  assertAlphabet("noneOf", alphabet);
  return subtractSets(alphabet.symbols, oneOf(symbols, alphabet));
}

/** Whether a spec stands for something, and for nothing outside the alphabet. Linear in the runs. */
export function respects(spec: SetSpec, alphabet: Alphabet): boolean {
  return spec === EPSILON || (spec.length > 0 && subtractSets(spec, alphabet.symbols).length === 0);
}

/** Whether the set holds any symbol but this one. Constant. */
export function hasOtherSymbol(set: SymbolSet, symbol: number): boolean {
  return set.length > 0 && onlySymbol(set) !== symbol;
}

/** The form that lists the fewest symbols; `one-of` in a tie, and for the empty label. */
export function formOf(spec: SetSpec, alphabet: Alphabet): SpecForm {
  if (spec === EPSILON) return { form: "epsilon" };
  if (spec.length > 0 && sameSet(spec, alphabet.symbols)) return { form: "any" };
  const size: number = setSize(spec);
  if (size < Infinity && 2 * size <= alphabet.size) return { form: "one-of", symbols: spec };
  return { form: "none-of", symbols: subtractSets(alphabet.symbols, spec) };
}

/** The spec of what both stand for, or `undefined` if that is nothing. Linear in the runs. */
export function intersectSpecs(a: SetSpec, b: SetSpec): SetSpec | undefined {
  if (a === EPSILON || b === EPSILON) return a === b ? EPSILON : undefined;
  const common: SymbolSet = intersectSets(a, b);
  return common.length > 0 ? common : undefined;
}

/** The symbols that a spec stands for: none for the empty word. */
export function symbolsIn(spec: SetSpec): SymbolSet {
  return spec === EPSILON ? [] : spec;
}

/** A number that identifies the empty word or a single symbol. Other specs have none. */
export function numberOf(spec: SetSpec): number | undefined {
  return spec === EPSILON ? -1 : onlySymbol(spec);
}

/** The guard of the functions that work on symbols. */
export function assertAutomaton(operation: string, value: Automaton): void {
  assertGraphOver(operation, value, "set-specs");
}
