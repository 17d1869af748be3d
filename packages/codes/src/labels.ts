// Maximality, building and decoding for any label set with an algebra. Each lowers its operands with as many
// representatives as docs/lowering.md shows it to need, calls the function for set specs, and lifts the result.
import { LblError, type Budget, type Graph, type Word } from "@lbl/core";
import { lowerQuestion } from "@lbl/decide/internal";
import { ENOUGH_SPARES, type Lowering } from "@lbl/pairing-specs/internal";
import { detects, isChannel, type Property, type Relation } from "@lbl/properties";
import type { Automaton } from "@lbl/set-specs";
import { clashesWithItself } from "./addable.js";
import { symbolsPerClass } from "./candidate-symbols.js";
import { assertProperties } from "./operands.js";

/** The most elements kept of each class for work that needs them all. */
export const MOST_SPARES: number = 65_536;

/** How many elements of each class of a label set decide whether a code with these properties is maximal. */
export function sparesForMaximality(properties: readonly Property[]): number {
  assertProperties("sparesForMaximality", properties);
  const channels = properties.flatMap((each) =>
    "relation" in each && isChannel(each.relation) ? [each.relation] : [],
  );
  return Math.max(ENOUGH_SPARES, symbolsPerClass(channels));
}

/**
 * Throws unless a code that is maximal among representatives is so among all elements. That is in doubt only if a word
 * can clash with itself. `isMaximal` asks again with fewer properties, in the same universe or among all words.
 */
export function assertMaximalBeyond(
  name: string,
  properties: readonly Property[],
  isMaximal: (fewer: readonly Property[], isAmongAllWords: boolean) => boolean,
): void {
  const decodability = properties.filter(({ kind }) => kind === "uniquely-decodable");
  const pairwise = properties.filter((property) => !clashesWithItself(property));
  if (pairwise.length === properties.length || isMaximal(pairwise, false)) return;
  if (decodability.length > 0 && isMaximal(decodability, true)) return;
  throw new LblError(
    `no word of the elements that were tried can be added, but ${name} has too many to try all. Under an involution, ` +
      "or for unique decodability within a universe, that leaves it open whether the code is maximal",
  );
}

/** The languages of a question, lowered together. One that is absent stays so. */
export function lowerLanguages(
  operation: string,
  languages: readonly [Graph<unknown, unknown>, ...unknown[]],
  properties: readonly Property[],
  scope: { readonly spares: number; readonly words?: readonly unknown[] },
  budget: Budget,
): {
  lowering: Lowering<unknown, unknown>;
  first: Automaton;
  others: (Automaton | undefined)[];
  properties: Property[];
} {
  // The lowering refuses whatever is not a graph over the first one's labels.
  const graphs = languages.filter((language) => language !== undefined) as Graph<unknown, unknown>[];
  const lowered = lowerQuestion(operation, languages[0].labelSet, { graphs, properties }, scope, budget);
  return {
    ...lowered,
    first: lowered.automata[0],
    others: languages.slice(1).map((language) => lowered.automata[graphs.findIndex((each) => each === language)]),
  };
}

/** A code, a relation and a received word, lowered so that more than `limit` candidates show as more. */
export function lowerDecoding(
  language: Graph<unknown, unknown>,
  relation: Relation,
  received: unknown,
  limit: number,
  budget: Budget,
): { lowering: Lowering<unknown, unknown>; code: Automaton; relation: Relation; received: Word } {
  const scope = { spares: Math.max(ENOUGH_SPARES, limit + 1), words: [received] };
  const question = { graphs: [language], properties: [detects(relation)] };
  const {
    lowering,
    automata,
    properties: [lowered],
  } = lowerQuestion("decode", language.labelSet, question, scope, budget);
  return {
    lowering,
    code: automata[0],
    relation: "relation" in lowered ? lowered.relation : relation,
    received: lowering.word(received),
  };
}
