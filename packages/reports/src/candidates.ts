import type { Decoding } from "@lbl/codes";
import type { Alphabet, WordText } from "@lbl/core";
import { assertAlphabet, assertMembers } from "@lbl/core/internal";
import { assertPart } from "./guards.js";
import { entriesOfWord, type Part } from "./part.js";
import { placesOf, type Places } from "./places.js";

/** The entries that a received word may have come from. It is decoded only if there is one, and no more. */
export interface Candidates extends Places {
  /** Their words. A word that two entries share is here twice. */
  readonly candidates: readonly WordText[];
  /** Whether there are more than the limit. */
  readonly truncated: boolean;
}

/** The words that a decoder found, as entries of a part. */
export function candidatesIn(alphabet: Alphabet, part: Part, found: Decoding, limit: number = Infinity): Candidates {
  assertAlphabet("candidatesIn", alphabet);
  assertPart("candidatesIn", part);
  assertMembers("candidatesIn", found, "the result of decode", "candidates");
  const entries = found.candidates.map((word) => entriesOfWord(part, word));
  const words = found.candidates.flatMap((word, index) =>
    new Array<WordText>(Math.max(1, entries[index].length)).fill(alphabet.decode(word)),
  );
  return {
    candidates: words.slice(0, limit),
    truncated: found.truncated || words.length > limit,
    ...placesOf(part, entries.flat().slice(0, limit)),
  };
}
