import {
  Budget,
  alphabetOf,
  type Alphabet,
  type BudgetOptions,
  type Graph,
  type LanguageGraph,
  type Word,
  type WordText,
} from "@lbl/core";
import { wordOver } from "@lbl/core/internal";
import { Representatives, setsOfAutomaton } from "@lbl/engine/internal";
import { domain, outputRestriction, type TransducerOver } from "@lbl/pairing-specs";
import { product } from "@lbl/product";
import { detects, isChannel, type AnyLanguage, type Relation } from "@lbl/properties";
import {
  alphabetOfLanguage,
  assertLanguage,
  relationOf,
  automatonOf,
  lazyReception,
  needsTwins,
  type LazyTransducer,
} from "@lbl/properties/internal";
import { fromWord, intersect, words, type Automaton } from "@lbl/set-specs";
import { needsLowering } from "@lbl/decide/internal";
import { lowerDecoding } from "./labels.js";

/** The options of {@link decoder} and {@link decode}. */
export interface DecodeOptions extends BudgetOptions {
  /** The most candidates listed. Default 100. */
  readonly limit?: number;
}

/** The code words that a received word may have come from. */
export interface Decoding<W = Word> {
  /** Shortest first, then in symbol order. The received word is among them if it is a code word. */
  readonly candidates: readonly W[];
  /** There are more than the limit. */
  readonly truncated: boolean;
}

/** Prepares a language for decoding many received words. */
export function decoder(
  language: AnyLanguage,
  relation: Relation,
  { limit = 100, budget = new Budget() }: DecodeOptions = {},
): (received: Word) => Decoding {
  const automaton: Automaton = automatonOf(language, { budget });
  const alphabet: Alphabet = alphabetOf(automaton);
  // A swap keeps its symbols, but a twin error may have replaced any: enough of each kind to overrun the limit.
  const lost: Iterable<number> =
    isChannel(relation) && needsTwins(relation)
      ? new Representatives(alphabet, setsOfAutomaton(automaton), budget, limit + 2).symbols
      : [];
  return (received) => {
    const reception: LazyTransducer = lazyReception(relation, alphabet, [...new Set([...received, ...lost])]);
    const sources: Automaton = domain(
      product(outputRestriction(alphabet), reception, fromWord(received, alphabet), { budget }),
    );
    const candidates: Word[] = [];
    for (const word of words(intersect(sources, automaton, { budget }), { budget })) {
      if (candidates.length === limit) return { candidates, truncated: true };
      candidates.push(word);
    }
    return { candidates, truncated: false };
  };
}

/**
 * The code words that the relation can turn into the received word. A graph may have any label set with an `algebra`;
 * candidates of one length then come in no stated order.
 */
export function decode<B, M>(
  language: LanguageGraph<B, M>,
  relation: Relation | TransducerOver<B, M> | string,
  received: M,
  options?: DecodeOptions,
): Decoding<M>;
export function decode(
  language: AnyLanguage,
  relation: Relation | string,
  received: Word | WordText,
  options?: DecodeOptions,
): Decoding;
export function decode(
  language: AnyLanguage | Graph<unknown, unknown>,
  given: Relation | TransducerOver<unknown, unknown> | string,
  received: unknown,
  options: DecodeOptions = {},
): Decoding<unknown> {
  const relation = relationOf("decode", given);
  if (needsLowering(language, [detects(relation)])) {
    const { limit = 100, budget = new Budget() } = options;
    const lowered = lowerDecoding(language, relation, received, limit, budget);
    const found = decoder(lowered.code, lowered.relation, { ...options, budget })(lowered.received);
    return { ...found, candidates: found.candidates.map((word) => lowered.lowering.lift(word)) };
  }
  assertLanguage("decode", language);
  // The guard finds out whether it is a word.
  return decoder(language, relation, options)(wordOver("decode", received as Word, alphabetOfLanguage(language)));
}
