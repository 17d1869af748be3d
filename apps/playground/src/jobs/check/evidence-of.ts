import type { Word } from "@lbl/core";
import { alignWords, type AlignmentStyle } from "@lbl/formats";
import type { AmbiguityWitness, PairProperty, PairWitness, Property, Violation, Witness } from "@lbl/independence";
import { inQuotes } from "../../phrases.js";
import type { Entry, Evidence, Pair, PairEvidence, ParseEvidence } from "../evidence.js";
import { entryOfWord, joinFields, type Part } from "./subject.js";
import { alignmentStyleOf, breachOf } from "./wording.js";

// Finding a word's line takes a pass over the list, so a long parse gets lines only for its first words.
const MOST_WORDS_PLACED: number = 50;

function fieldsOf(witness: PairWitness | Violation): readonly PairWitness[] {
  return "fields" in witness ? witness.fields : [witness];
}

/** Two words of a part, with their places. */
export function pairOf(part: Part, witness: PairWitness | Violation): Pair {
  const entry = (side: 0 | 1): Entry =>
    "entries" in witness && part.list
      ? part.list.entryAt(witness.entries[side])
      : entryOfWord(part, witness.words[side]);
  const received: Word[] = fieldsOf(witness).map((field) => field.received ?? []);
  return {
    entries: [entry(0), entry(1)],
    received: witness.received && joinFields(part.alphabet, received),
    group: part.group,
  };
}

function pairEvidence(part: Part, property: PairProperty, witness: PairWitness): PairEvidence {
  const pair: Pair = pairOf(part, witness);
  const style: AlignmentStyle = alignmentStyleOf(property, pair);
  const { alphabet } = part;
  return {
    sentence: breachOf(property, pair),
    ...pair,
    alignment: fieldsOf(witness).map(({ words: [u, v] }) => alignWords(alphabet.decode(u), alphabet.decode(v), style)),
  };
}

function parseEvidence(part: Part, { word, parses }: AmbiguityWitness): ParseEvidence {
  const text: string = joinFields(part.alphabet, [word]);
  const entry = (piece: Word, index: number): Entry =>
    index < MOST_WORDS_PLACED ? entryOfWord(part, piece) : { word: joinFields(part.alphabet, [piece]) };
  return {
    sentence: `There are two ways to split ${inQuotes(text)}.`,
    word: text,
    parses: parses.map((parse) => parse.map(entry)),
    group: part.group,
  };
}

/** A witness to a property, as the page shows it. */
export function evidenceOf(part: Part, property: Property, witness: Witness): Evidence {
  if ("parses" in witness) return parseEvidence(part, witness);
  if (property.kind === "uniquely-decodable") throw new TypeError("unique decodability has no pair as its witness");
  return pairEvidence(part, property, witness);
}
