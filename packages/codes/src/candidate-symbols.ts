import { alphabetOf, symbolSetOf, type Budget, type SymbolSet } from "@lbl/core";
import { Representatives, setsOfAutomaton } from "@lbl/engine/internal";
import { isChannel, type Channel, type Property } from "@lbl/properties";
import { needsTwins, remembersSymbols, setsOfRelation } from "@lbl/properties/internal";
import type { Automaton } from "@lbl/set-specs";
import { clashesWithItself } from "./addable.js";

/** Twins are at most two places apart, and k errors before that had them at most k + 1 places farther apart. */
const TWIN_REACH: number = 3;

/** How many symbols of each class let a word avoid every twin error that any word of those classes can. */
export function symbolsPerClass(channels: readonly Channel[]): number {
  const patterns = channels.filter(needsTwins).flatMap((channel) => channel.patterns);
  return 1 + patterns.reduce((most, { count }) => Math.max(most, TWIN_REACH + count), 0);
}

/**
 * Symbols that spell a shortest word that can be added, if any can. They are few if a channel has to remember them.
 *
 * Only a twin error tells apart two symbols that belong to the same sets, and it needs equal ones close together.
 * So a word that can be added still can when each symbol gives way to a representative that differs from those near it.
 */
export function candidateSymbols(
  code: Automaton,
  universe: Automaton,
  properties: readonly Property[],
  budget: Budget,
): SymbolSet {
  const alphabet = alphabetOf(code);
  const relations = properties.flatMap((property) => ("relation" in property ? [property.relation] : []));
  const channels = relations.filter(isChannel);
  if (!channels.some(remembersSymbols) || properties.some(clashesWithItself)) return alphabet.symbols;
  const sets = [...setsOfAutomaton(code), ...setsOfAutomaton(universe), ...relations.flatMap(setsOfRelation)];
  return symbolSetOf(new Representatives(alphabet, sets, budget, symbolsPerClass(channels)).symbols);
}
