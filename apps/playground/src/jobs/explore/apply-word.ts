import { InputError, type Budget, type Word } from "@lbl/core";
import { isTransducer } from "@lbl/formats";
import { apply } from "@lbl/pairing-specs";
import { accepts, words } from "@lbl/set-specs";
import type { Built } from "./build-machine.js";
import type { Application, Sample } from "./report.js";

const MOST_WORDS: number = 24;

function sampleOf(all: Iterable<Word>, spell: Built["spell"]): Sample {
  const taken: string[] = [];
  for (const word of all) {
    if (taken.length === MOST_WORDS) return { words: taken, hasMore: true };
    taken.push(spell(word));
  }
  return { words: taken, hasMore: false };
}

/** A relation's outputs for a word, or whether a language holds it. */
export function applyWord({ machine, alphabet, word: symbols, spell }: Built, budget: Budget): Application {
  let input: Word;
  try {
    input = alphabet.encode(symbols);
  } catch (error) {
    if (error instanceof InputError) return { kind: "invalid", reason: error.reason };
    throw error;
  }
  const word = spell(input);
  return isTransducer(machine)
    ? { kind: "relation", word, outputs: sampleOf(apply(machine, input, { budget }), spell) }
    : {
        kind: "language",
        word,
        accepted: accepts(machine, input, { budget }),
        sample: sampleOf(words(machine, { budget }), spell),
      };
}
