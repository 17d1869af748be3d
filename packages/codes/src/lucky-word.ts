import type { Budget, Word, WordList } from "@lbl/core";
import type { Property } from "@lbl/properties";
import { sampler, shortestWord, type Automaton } from "@lbl/set-specs";
import { GrowingCode } from "./generate/growing-code.js";

const GUESSES: number = 256;

function* guesses(universe: Automaton, isOpen: boolean, budget: Budget): Generator<Word, void> {
  const shortest: Word | undefined = shortestWord(universe, { budget });
  if (!shortest) return;
  yield shortest;
  if (isOpen) return;
  const draw: () => Word = sampler(universe, { seed: 0, length: shortest.length, budget });
  for (let guess = 0; guess < GUESSES; guess++) yield draw();
}

/**
 * A word that can be added to a list, if a few guesses among the shortest words of the universe hit one.
 * A real barcode set leaves nearly all of its universe free, yet the exact search takes time exponential in the length.
 */
export function luckyWord(
  list: WordList,
  properties: readonly Property[],
  universe: Automaton,
  budget: Budget,
): Word | undefined {
  const start: Word[] = Array.from({ length: list.length }, (_, entry) => list.word(entry));
  const code: GrowingCode = new GrowingCode(start, list.length + 1, properties, list.alphabet, budget);
  code.grow(guesses(universe, list.alphabet.isOpen, budget), Infinity);
  return code.words.at(list.length);
}
