import type { Alphabet, Word, WordText } from "@lbl/core";
import type { PairWitness, Violation, Witness } from "@lbl/independence";
import { joinedFields, type Part } from "../operands/subject.js";
import { placesOf, placesOfWords, type Places } from "./places.js";

/** Two words as text. */
export interface PairTexts {
  /** The words. Their fields, if they have several, are joined by `+`. */
  readonly words: readonly [WordText, WordText];
  /** What both can be received as, or the image of the second under an involution. */
  readonly received?: WordText;
}

/** Two words that break a property or are closest, as JSON shows them. */
export interface PairReport extends PairTexts, Places {
  /** Each field on its own, if there are several. */
  readonly fields?: readonly PairTexts[];
}

/** A word with two parses, as JSON shows it. */
export interface AmbiguityReport {
  /** The word. */
  readonly word: WordText;
  /** The code words of each parse. */
  readonly parses: readonly (readonly WordText[])[];
  /** For a list: where the first words of each parse stand. */
  readonly places?: readonly Places[];
  /** The group, if the list has groups. */
  readonly group?: string;
}

/** What breaks a property, as JSON shows it. */
export type WitnessReport = PairReport | AmbiguityReport;

/** The words of a parse that people are shown, and that get a place. */
export const MOST_PARSE_WORDS_SHOWN: number = 8;

function textsOf(alphabet: Alphabet, fields: readonly PairWitness[]): PairTexts {
  const joined = (part: (field: PairWitness) => Word): WordText => joinedFields(alphabet, fields.map(part));
  return {
    words: [joined(({ words }) => words[0]), joined(({ words }) => words[1])],
    received: fields.some(({ received }) => received) ? joined(({ received }) => received ?? []) : undefined,
  };
}

/** Two words of a part as text, with their places. */
export function pairReport(alphabet: Alphabet, part: Part, pair: PairWitness | Violation): PairReport {
  const fields: readonly PairWitness[] = "fields" in pair ? pair.fields : [pair];
  return {
    ...textsOf(alphabet, fields),
    ...("entries" in pair ? placesOf(part, pair.entries) : placesOfWords(part, pair.words)),
    fields: fields.length > 1 ? fields.map((field) => textsOf(alphabet, [field])) : undefined,
  };
}

/** A witness in a part as text, with its places. */
export function witnessReport(alphabet: Alphabet, part: Part, witness: Witness): WitnessReport {
  if ("words" in witness) return pairReport(alphabet, part, witness);
  const placesIn = (parse: readonly Word[]): Places => placesOfWords(part, parse.slice(0, MOST_PARSE_WORDS_SHOWN));
  return {
    word: alphabet.decode(witness.word),
    parses: witness.parses.map((parse) => parse.map((word) => alphabet.decode(word))),
    places: part.originOf && witness.parses.map(placesIn),
    group: part.group,
  };
}
