import { Alphabet, Budget, BudgetError, InputError, WordList, alphabetOf, union } from "@lbl/core";
import {
  accepts,
  allWords,
  countWords,
  fromSteps,
  fromWord,
  fromWords,
  isDeterministic,
  minimize,
  reverse,
  withAlphabet,
  words,
} from "@lbl/set-specs";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ALPHABETS, acceptedUpTo, automata, machine, naive, symbolsOfAlphabet, wordsUpTo } from "./oracle.js";

const shape = (automaton) => ({ ...automaton, labelSet: undefined });

describe("fromWords", () => {
  it("asks for the memory of a long word before it takes any", () => {
    const budget = new Budget({ hasRoomFor: () => false });
    expect(() => fromWords(WordList.of(["ab".repeat(50_000)]), { budget })).toThrow(BudgetError);
    expect(budget.states).toBe(0);
  });

  it("gives the minimal automaton of the words", () => {
    const lists = fc.constantFrom(...ALPHABETS).chain((alphabet) => {
      const word = fc.array(fc.constantFrom(...symbolsOfAlphabet(alphabet)), { maxLength: 4 });
      return fc.tuple(fc.constant(alphabet), fc.array(word, { maxLength: 60, size: "max" }));
    });
    fc.assert(
      fc.property(lists, ([alphabet, entries]) => {
        const automaton = fromWords(WordList.fromWords(entries, alphabet));
        const paths = entries.map((word) => fromWord(word, alphabet));
        expect(new Set(Array.from(words(automaton), String))).toEqual(new Set(entries.map(String)));
        expect(shape(automaton)).toEqual(shape(minimize(union(machine(alphabet, [], []), ...paths))));
      }),
    );
  });

  it("merges parallel edges", () => {
    const dna = Alphabet.of("ACGT");
    const automaton = fromWords(WordList.fromWords(wordsUpTo(dna, 6).slice(-4096), dna));
    expect([automaton.stateCount, automaton.edgeCount, automaton.labels]).toEqual([7, 6, [dna.symbols]]);
  });

  it("takes long words without recursion, within the budget", () => {
    const list = WordList.of(["a".repeat(100_000), `${"a".repeat(100_000)}b`]);
    expect(fromWords(list).stateCount).toBe(100_002);
    expect(() => fromWords(list, { budget: new Budget({ maxStates: 10 }) })).toThrow(BudgetError);
  });
});

describe("simple constructions", () => {
  it("reverse accepts the mirror images", () => {
    fc.assert(
      fc.property(automata, (automaton) => {
        const original = naive(automaton);
        const mirrored = wordsUpTo(alphabetOf(automaton), 3).filter((word) => original.accepts(word.toReversed()));
        expect(acceptedUpTo(reverse(automaton), 3)).toEqual(mirrored);
      }),
    );
  });

  it.each(ALPHABETS)("allWords accepts everything over $size symbols", (alphabet) => {
    expect(acceptedUpTo(allWords(alphabet), 3)).toEqual(wordsUpTo(alphabet, 3));
  });

  it("withAlphabet keeps the meaning of negations from an open alphabet alone", () => {
    const target = Alphabet.of(["a", "b", "first", "go"]);
    const moved = (from: Alphabet) => withAlphabet(machine(from, [1], [[0, "[^a]", 1]]), target);
    const spell = (automaton) => Array.from(words(automaton), ([symbol]) => target.nameOf(symbol));
    expect(spell(moved(Alphabet.open(["go"])))).toEqual(["b", "first", "go"]);
    expect(spell(moved(Alphabet.of(["a", "c", "go"])))).toEqual(["go"]);
  });
});

describe("fromSteps", () => {
  const digits = Alphabet.of("0123456789");

  it("builds Luhn's scheme", () => {
    const weigh = (digit: number, place: number) => (place % 2 === 1 ? digit : 2 * digit - (digit > 4 ? 9 : 0));
    const luhn = fromSteps({
      alphabet: digits,
      start: { place: 0, sum: 0 },
      step: ({ place, sum }, digit) =>
        place < 16 ? { place: place + 1, sum: (sum + weigh(Number(digit), place)) % 10 } : undefined,
      accepts: ({ place, sum }) => place === 16 && sum === 0,
    });
    expect([isDeterministic(luhn), luhn.stateCount, countWords(luhn)]).toEqual([true, 152, 10n ** 15n]);
    expect(accepts(luhn, digits.encode("4242424242424242"))).toBe(true);
    expect(accepts(luhn, digits.encode("4242424242424224"))).toBe(false);
  });

  it("accepts what running the steps accepts", () => {
    const alphabet = ALPHABETS[4];
    fc.assert(
      fc.property(fc.func(fc.option(fc.nat(3), { nil: undefined })), fc.func(fc.boolean()), (step, isFinal) => {
        const run = (word) =>
          word.reduce((state, symbol) => (state === undefined ? state : step(state, alphabet.nameOf(symbol))), 0);
        const expected = wordsUpTo(alphabet, 3).filter((word) => run(word) !== undefined && isFinal(run(word)));
        expect(acceptedUpTo(fromSteps({ alphabet, start: 0, step, accepts: isFinal }), 3)).toEqual(expected);
      }),
      { numRuns: 50 },
    );
  });

  it("never merges states that differ", () => {
    const states = [1, "1", 1n, null, [null], [undefined], [NaN], [Infinity], { a: 1 }, { a: "1" }, {}, true];
    const next = (state) => states[states.indexOf(state) + 1];
    const chain = fromSteps({ alphabet: digits, start: states[0], step: next, accepts: () => true });
    expect(chain.stateCount).toBe(states.length);

    const scheme = {
      alphabet: Alphabet.of("abc"),
      start: new Set<string>(),
      step: (seen, name) => (seen.has(name) ? undefined : new Set([...seen, name])),
      accepts: (seen) => seen.size === 3,
    };
    expect(() => fromSteps(scheme)).toThrow(/key function/);
    expect(countWords(fromSteps({ ...scheme, key: (seen) => [...seen].sort().join() }))).toBe(6n);
  });

  it("refuses an open alphabet, and stops an endless scheme at the budget", () => {
    const counter = { alphabet: digits, start: 0, step: (count) => count + 1, accepts: () => true };
    expect(() => fromSteps({ ...counter, alphabet: Alphabet.open() })).toThrow(InputError);
    expect(() => fromSteps(counter, { budget: new Budget({ maxStates: 100 }) })).toThrow(BudgetError);
  });
});
