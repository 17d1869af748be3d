import { alphabetOf, type BudgetOptions, type Word } from "@lbl/core";
import { accepts, fromWord, words, type Automaton } from "@lbl/set-specs";
import type { Transducer } from "./pairing-spec.js";
import { range } from "./relabel.js";
import { restrictInput } from "./restriction.js";

/** The trim automaton of the outputs for the words of `inputs`. It costs one product. */
export function image(transducer: Transducer, inputs: Automaton, options: BudgetOptions = {}): Automaton {
  return range(restrictInput(transducer, inputs, options));
}

function outputsOf(transducer: Transducer, input: Word, options: BudgetOptions): Automaton {
  return image(transducer, fromWord(input, alphabetOf(transducer)), options);
}

/** The outputs for a word, each once: shortest first, then in symbol order. Lazy, since they may be endless. */
export function apply(transducer: Transducer, input: Word, options: BudgetOptions = {}): Iterable<Word> {
  return words(outputsOf(transducer, input, options), options);
}

/** Whether a transducer can turn `input` into `output`. O(|input| × |output| × edges) at worst. */
export function relates(transducer: Transducer, input: Word, output: Word, options: BudgetOptions = {}): boolean {
  return accepts(outputsOf(transducer, input, options), output, options);
}
