import { Budget, alphabetOf, type Alphabet, type BudgetOptions, type Word } from "@lbl/core";
import { Representatives, setsOfAutomaton } from "@lbl/engine/internal";
import { domain, outputRestriction } from "@lbl/pairing-specs";
import { product } from "@lbl/product";
import { isChannel, type Language, type Relation } from "@lbl/properties";
import { automatonOf, lazyReception, needsTwins, type LazyTransducer } from "@lbl/properties/internal";
import { fromWord, intersect, words, type Automaton } from "@lbl/set-specs";

/** The options of {@link decoder} and {@link decode}. */
export interface DecodeOptions extends BudgetOptions {
  /** The most candidates listed. Default 100. */
  readonly limit?: number;
}

/** The code words that a received word may have come from. */
export interface Decoding {
  /** Shortest first, then in symbol order. The received word is among them if it is a code word. */
  readonly candidates: readonly Word[];
  /** There are more than the limit. */
  readonly truncated: boolean;
}

/** Prepares a language for decoding many received words. */
export function decoder(
  language: Language,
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

/** The code words that the relation can turn into the received word. */
export function decode(language: Language, relation: Relation, received: Word, options: DecodeOptions = {}): Decoding {
  return decoder(language, relation, options)(received);
}
