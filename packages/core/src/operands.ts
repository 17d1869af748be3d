// The guards at the public entries of every package. Each takes the name of the function that it guards.
import type { Alphabet, Word, WordText } from "./alphabet.js";
import { InputError, MismatchError } from "./errors.js";
import type { Graph } from "./graph.js";
import type { LabelAlgebra, LabelSet } from "./label-set.js";
import { WordList } from "./word-list.js";

/** A graph of any label set that spells words. One that spells pairs, such as a transducer, is a compile error. */
export type LanguageGraph<B, M> = Graph<B, M> &
  ([M] extends [readonly [unknown, unknown]] ? { readonly expected: "a language, not a relation" } : unknown);

/** Whether a value is a graph that has been built, of any label set. */
export function isGraph(value: unknown): value is Graph<unknown, unknown> {
  return typeof value === "object" && value !== null && "labelSet" in value && "firstEdge" in value;
}

/** What a value is, for an error: "a graph over pairing-specs", "a string", "undefined". */
export function describeOperand(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value !== "object") return `a ${typeof value}`;
  if (isGraph(value)) return `a graph over ${value.labelSet.name}`;
  if (value instanceof WordList) return "a WordList";
  if (value instanceof RegExp) return "a RegExp";
  if ("edgesFrom" in value) return "a lazy graph";
  return Array.isArray(value) ? "an array" : "an object of another kind";
}

const MAKERS: string = "thompson makes a graph from an expression, and fromWords from a WordList";

/** Throws a `MismatchError` unless the value is a graph, of any label set. */
export function assertGraph(operation: string, value: unknown): void {
  if (!isGraph(value)) throw new MismatchError(operation, "a graph", `${describeOperand(value)}; ${MAKERS}`);
}

/** Throws a `MismatchError` unless the value is a graph over the named label set. `advice` says what to call. */
export function assertGraphOver(operation: string, value: unknown, labelSetName: string, advice?: string): void {
  if (isGraph(value) && value.labelSet.name === labelSetName) return;
  const instead = advice ?? (isGraph(value) ? "mapLabels gives a graph other labels" : MAKERS);
  throw new MismatchError(operation, `a graph over ${labelSetName}`, `${describeOperand(value)}; ${instead}`);
}

/** The algebra of a label set. Throws a `MismatchError` that names the member which is missing. */
export function algebraOf<B, M>(operation: string, labelSet: LabelSet<B, M>): LabelAlgebra<B> {
  const { algebra, name, monoid } = labelSet;
  if (!algebra) {
    const isRelation = Array.isArray(monoid.neutral) && monoid.neutral.length === 2;
    const got = isRelation
      ? `${name}, which stands for pairs and has no algebra; domain and range give the languages of a relation`
      : `${name}, which lacks the member algebra; add it, or call mapLabels to get set specs`;
    throw new MismatchError(operation, "a label set with an algebra", got);
  }
  const missing = Array.isArray(algebra.all)
    ? (["intersect", "subtract"] as const).find((member) => typeof algebra[member] !== "function")
    : "all";
  if (missing === undefined) return algebra;
  throw new MismatchError(operation, "a label set with an algebra", `${name}, which lacks algebra.${missing}`);
}

function isEncoded(operation: string, word: Word | WordText): word is Word {
  if (typeof word === "string") return false;
  const items: readonly unknown[] | undefined =
    Array.isArray(word) || ArrayBuffer.isView(word) ? (word as readonly unknown[]) : undefined;
  if (items?.every((item) => Number.isInteger(item))) return true;
  if (items?.every((item) => typeof item === "string")) return false;
  const got = items ? "an array of other values" : describeOperand(word);
  throw new MismatchError(operation, "a word: a string, an array of names or the result of Alphabet.encode", got);
}

/** A word, given as text or already encoded. Throws an `InputError` for a symbol that the alphabet lacks. */
export function wordOver(operation: string, word: Word | WordText, alphabet: Alphabet): Word {
  if (!isEncoded(operation, word)) return alphabet.encode(word);
  const stranger = word.find((symbol) => !alphabet.has(symbol));
  if (stranger === undefined) return word;
  throw new InputError(`${operation}: the symbol numbered ${stranger} is not in the alphabet ${alphabet.toString()}`);
}

/** As {@link wordOver}, for tests of membership: text with a symbol that the alphabet lacks gives `undefined`. */
export function wordIfOver(operation: string, word: Word | WordText, alphabet: Alphabet): Word | undefined {
  if (isEncoded(operation, word)) return word;
  const symbols = Array.from(word, (name) => alphabet.symbolOf(name));
  return symbols.every((symbol) => symbol !== undefined) ? symbols : undefined;
}
