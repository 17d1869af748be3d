import { Alphabet, Budget, InputError, alphabetOf, union } from "@lbl/core";
import {
  accepts,
  allWords,
  countWords,
  fromWord,
  isFiniteLanguage,
  sampler,
  shortestWord,
  words,
} from "@lbl/set-specs";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { acceptedUpTo, automata, machine, naive, nthFromEnd, shortestWhere, take } from "./oracle.js";

const billion = Alphabet.integers(0, 999_999_999);
const open = Alphabet.open();
const letters = Alphabet.of("abc");

/** A language is endless exactly when it has a word that is no shorter than the number of states. */
function isEndless(automaton) {
  const { stateCount } = automaton;
  const steps = Array.from({ length: stateCount + 1 }, (_, i) => [i, ".", Math.min(i + 1, stateCount)]);
  const long = machine(alphabetOf(automaton), [stateCount], steps);
  return shortestWhere([automaton, long], (x, y) => x && y) !== undefined;
}

describe("words", () => {
  it("lists the words in order, starting with a shortest", () => {
    fc.assert(
      fc.property(automata, (automaton) => {
        const expected = acceptedUpTo(automaton, 4);
        const listed = take(words(automaton), expected.length + 3);
        expect(listed.filter((word) => word.length <= 4)).toEqual(expected);
        expect(listed.slice(0, expected.length)).toEqual(expected);
        expect(listed.every(naive(automaton).accepts)).toBe(true);
        const shortest = shortestWord(automaton);
        expect(shortest?.length).toBe(listed[0]?.length);
        if (shortest) expect(naive(automaton).accepts(shortest)).toBe(true);
      }),
      { numRuns: 200 },
    );
  });

  it("is lazy over a billion symbols and over an open alphabet", () => {
    const first = (alphabet: Alphabet, label: string) =>
      take(
        words(
          machine(
            alphabet,
            [2],
            [
              [0, label, 1],
              [1, label, 2],
            ],
          ),
        ),
        2,
      ).map((word) => alphabet.decode(word));
    expect(first(billion, "\\D")).toEqual([
      ["10", "10"],
      ["10", "11"],
    ]);
    expect(first(open, "[^\\0-`]")).toEqual(["aa", "ab"]);
  });

  it("does not determinise what it does not list", () => {
    expect(take(words(nthFromEnd(40), { budget: new Budget({ maxStates: 2000 }) }), 20)).toHaveLength(20);
  });

  it("skips the lengths without a word, and ends after a long one", () => {
    const triples = machine(
      letters,
      [0],
      [
        [0, "a", 1],
        [1, "a", 2],
        [2, "a", 0],
      ],
    );
    expect(take(words(triples), 4).map((word) => word.length)).toEqual([0, 3, 6, 9]);
    const two = union(fromWord(letters.encode("b".repeat(30_000)), letters), fromWord([], letters));
    expect(Array.from(words(two), (word) => word.length)).toEqual([0, 30_000]);
  });
});

describe("countWords and isFiniteLanguage", () => {
  it("count words, not paths", () => {
    fc.assert(
      fc.property(automata, fc.nat(3), (automaton, length) => {
        const ofLength = acceptedUpTo(automaton, length).filter((word) => word.length === length);
        expect(countWords(automaton, { length })).toBe(BigInt(ofLength.length));
        const endless = isEndless(automaton);
        expect(isFiniteLanguage(automaton)).toBe(!endless);
        expect(countWords(automaton)).toBe(endless ? undefined : BigInt([...words(automaton)].length));
      }),
      { numRuns: 300 },
    );
  });

  it("are exact over a billion symbols", () => {
    expect(countWords(allWords(billion), { length: 5 })).toBe(10n ** 45n);
  });

  it("take an unbounded label as endless only where a word uses it", () => {
    const automaton = machine(
      open,
      [1, 2],
      [
        [0, "[ab]", 1],
        [1, ".", 2],
      ],
    );
    expect([isFiniteLanguage(automaton), countWords(automaton)]).toEqual([false, undefined]);
    expect([0, 1, 2, 3, 1e12].map((length) => countWords(automaton, { length }))).toEqual([0n, 2n, undefined, 0n, 0n]);
  });

  it.each([-1, 1.5, NaN])("refuse the length %d", (length) => {
    expect(() => countWords(allWords(letters), { length })).toThrow(InputError);
  });
});

describe("sampler", () => {
  const draw = (automaton, options, count: number) => Array.from({ length: count }, sampler(automaton, options));

  it("draws all of the words asked for, and no other", () => {
    fc.assert(
      fc.property(automata, fc.integer(), fc.boolean(), (automaton, seed, isExact) => {
        const options = isExact ? { seed, length: 2 } : { seed, maxLength: 2 };
        const expected = acceptedUpTo(automaton, 2).filter((word) => !isExact || word.length === 2);
        if (expected.length === 0) expect(() => sampler(automaton, options)).toThrow(/no word/);
        else expect(new Set(draw(automaton, options, 800).map(String))).toEqual(new Set(expected.map(String)));
      }),
    );
  });

  it("gives a word with many paths no more weight", () => {
    const ambiguous = machine(
      letters,
      [1, 2],
      [
        [0, "a", 1],
        [0, "a", 2],
        [0, "[ac]", 2],
        [1, ".", 2],
      ],
    );
    const counts = new Map<string, number>();
    for (const word of draw(ambiguous, { seed: 1 }, 10_000).map(String)) counts.set(word, (counts.get(word) ?? 0) + 1);
    expect(counts.size).toBe(5);
    for (const count of counts.values()) expect(Math.abs(count - 2000)).toBeLessThan(160);
  });

  it("repeats for a seed, over a billion symbols", () => {
    const all = allWords(billion);
    const [first, again, other] = [1, 1, 2].map((seed) => draw(all, { seed, length: 8 }, 3));
    expect(first).toEqual(again);
    expect(first).not.toEqual(other);
    expect(first.every((word) => word.length === 8 && accepts(all, word))).toBe(true);
  });

  it("refuses endlessly many words", () => {
    expect(() => sampler(allWords(letters), { seed: 1 })).toThrow(/give a length/);
    expect(() => sampler(allWords(open), { seed: 1, length: 1 })).toThrow(/open alphabet/);
  });
});
