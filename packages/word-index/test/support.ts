import { Alphabet, WordList, seededRandom, type Word } from "@lbl/core";
import type { PairProperty } from "@lbl/properties";
import * as fc from "fast-check";
import { expect } from "vitest";
import { findViolations, type Violation } from "../src/index.js";

export const textOf = (word: Word) => word.map((symbol) => String.fromCodePoint(symbol)).join("");
export const listOf = (words: readonly string[], letters: string) => WordList.of(words, Alphabet.of(letters));
export const pairKey = (a: number, b: number) => `${Math.min(a, b)} ${Math.max(a, b)}`;

export interface Shape {
  readonly letters: string;
  readonly count: number;
  readonly shortest: number;
  readonly longest: number;
}

/** Random words, of which about half are slightly damaged copies of earlier ones, or repeats. */
export function relatedWords(seed: number, { letters, count, shortest, longest }: Shape): string[] {
  const random = seededRandom(seed);
  const run = (length: number) => Array.from({ length }, () => letters[random.below(letters.length)]).join("");
  const damaged = (word: string) => {
    const at = random.below(word.length + 1);
    const cut = word.slice(at, at + random.below(4));
    const put = [run(random.below(2)), [...cut].reverse().join(""), run(1).repeat(cut.length)][random.below(3)];
    return word.slice(0, at) + put + word.slice(at + cut.length);
  };
  const words: string[] = [];
  while (words.length < count) {
    let word = run(shortest + random.below(longest - shortest + 1));
    if (words.length > 0 && random.below(2) === 0) {
      word = words[random.below(words.length)];
      for (let times = 1 + random.below(3); times > 0; times--) word = damaged(word);
    }
    if (word.length >= shortest && word.length <= longest) words.push(word);
  }
  return words;
}

/** Lists of a few short words, which shrink well. */
export const smallLists = (letters: string, maxLength = 5) =>
  fc.array(fc.string({ unit: fc.constantFrom(...letters), maxLength }), { maxLength: 8 });

export const largeLists = (shape: Shape) => fc.noShrink(fc.integer()).map((seed) => relatedWords(seed, shape));

/** The first entry of each different word. */
export const firstEntries = (words: readonly string[]) =>
  words.flatMap((word, i) => (words.indexOf(word) === i ? [i] : []));

export function pairsByBruteForce(
  words: readonly string[],
  collide: (u: string, v: string) => boolean,
  withItself = false,
) {
  const entries = firstEntries(words);
  return entries.flatMap((a) =>
    entries
      .filter((b) => (a < b || (withItself && a === b)) && (collide(words[a], words[b]) || collide(words[b], words[a])))
      .map((b) => pairKey(a, b)),
  );
}

/** Expects exactly the pairs of the definition, in the list's order and the right way round. */
export function expectViolations(
  words: readonly string[],
  letters: string,
  property: PairProperty,
  collide: (u: string, v: string) => boolean,
): readonly Violation[] {
  const { pairs, violations } = findViolations(listOf(words, letters), property, { limit: Infinity });
  const expected = pairsByBruteForce(words, collide, property.kind === "theta");
  expect(violations.map(({ entries }) => pairKey(...entries))).toEqual(expected);
  expect(pairs).toBe(expected.length);
  const isRight = ({ entries: [a, b], words: [u, v] }: Violation) =>
    textOf(u) === words[a] && textOf(v) === words[b] && collide(words[a], words[b]);
  expect(violations.filter((violation) => !isRight(violation))).toEqual([]);
  return violations;
}

export function memoized<T>(compute: (word: string) => T) {
  const known = new Map<string, T>();
  return (word: string) => known.get(word) ?? (known.set(word, compute(word)).get(word) as T);
}
