import { InputError, type Alphabet, type Budget, type Word } from "@lbl/core";
import { isTransducer } from "@lbl/formats";
import { apply } from "@lbl/pairing-specs";
import { accepts, words } from "@lbl/set-specs";
import { spelled } from "../../phrases.js";
import type { Built } from "./build-machine.js";
import type { Application, Sample } from "./report.js";

const MOST_WORDS: number = 24;

function sampleOf(all: Iterable<Word>, alphabet: Alphabet): Sample {
  const taken: string[] = [];
  for (const word of all) {
    if (taken.length === MOST_WORDS) return { words: taken, hasMore: true };
    taken.push(spelled(alphabet.decode(word)));
  }
  return { words: taken, hasMore: false };
}

function encode(word: string, alphabet: Alphabet): Word {
  try {
    return alphabet.encode(word);
  } catch (error) {
    throw error instanceof InputError ? error.at({ source: "Word" }) : error;
  }
}

/** A relation's outputs for a word, or whether a language holds it. */
export function applyWord({ machine, alphabet }: Built, word: string, budget: Budget): Application {
  const input: Word = encode(word, alphabet);
  return isTransducer(machine)
    ? { kind: "relation", word, outputs: sampleOf(apply(machine, input, { budget }), alphabet) }
    : {
        kind: "language",
        word,
        accepted: accepts(machine, input, { budget }),
        sample: sampleOf(words(machine, { budget }), alphabet),
      };
}
