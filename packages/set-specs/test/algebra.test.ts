import {
  Alphabet,
  Budget,
  BudgetError,
  MismatchError,
  alphabetOf,
  edgesOf,
  expand,
  star,
  trim,
  union,
} from "@lbl/core";
import {
  EPSILON,
  accepts,
  allWords,
  checkEquivalent,
  complement,
  determinize,
  difference,
  fromSteps,
  fromWord,
  intersect,
  isDeterministic,
  matcher,
  minimize,
  removeEpsilon,
  reverse,
  shortestWord,
} from "@lbl/set-specs";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  automata,
  automatonPairs,
  machine,
  naive,
  nthFromEnd,
  sameLanguage,
  shortestWhere,
  wordsUpTo,
} from "./oracle.js";

const RUNS = { numRuns: 300 };
const binary = Alphabet.of("01");

describe("membership", () => {
  it("accepts and matcher agree with the expansion", () => {
    fc.assert(
      fc.property(automata, (automaton) => {
        const words = wordsUpTo(alphabetOf(automaton), 3);
        const expected = words.filter(naive(automaton).accepts);
        expect(words.filter((word) => accepts(automaton, word))).toEqual(expected);
        expect(words.filter(matcher(automaton))).toEqual(expected);
        expect(words.filter(matcher(determinize(automaton)))).toEqual(expected);
      }),
    );
  });

  it("isDeterministic agrees with the expansion", () => {
    fc.assert(
      fc.property(automata, (automaton) => {
        const moves = [...edgesOf(expand(automaton))].map(({ source, label }) => `${source} ${label}`);
        const isPlain = automaton.initial.length <= 1 && !automaton.labels.includes(EPSILON);
        expect(isDeterministic(automaton)).toBe(isPlain && new Set(moves).size === moves.length);
      }),
      RUNS,
    );
  });
});

describe("boolean operations", () => {
  it("intersect, difference and complement agree with the expansion", () => {
    fc.assert(
      fc.property(automatonPairs, ([a, b]) => {
        expect(shortestWhere([a, b, intersect(a, b)], (x, y, z) => z !== (x && y))).toBeUndefined();
        expect(shortestWhere([a, b, difference(a, b)], (x, y, z) => z !== (x && !y))).toBeUndefined();
        expect(shortestWhere([a, complement(a)], (x, y) => x === y)).toBeUndefined();
      }),
      RUNS,
    );
  });

  it("finds ∄0 ∩ ∄1 empty over two symbols", () => {
    const [a, b] = ["[^0]", "[^1]"].map((label) => machine(binary, [1], [[0, label, 1]]));
    expect(shortestWord(intersect(a, b))).toBeUndefined();
  });

  it("lets either operand wait for an empty move of the other", () => {
    const plain = machine(binary, [1], [[0, "0", 1]]);
    const delayed = machine(
      binary,
      [2],
      [
        [0, "ε", 1],
        [1, "0", 2],
      ],
    );
    expect(shortestWord(intersect(plain, delayed))).toEqual(binary.encode("0"));
    expect(shortestWord(intersect(delayed, plain))).toEqual(binary.encode("0"));
  });

  it("determinises only what the first operand of a difference reaches", () => {
    const letters = Alphabet.of("ab");
    const word = letters.encode("ab".repeat(20));
    const rest = difference(fromWord(word, letters), nthFromEnd(30), { budget: new Budget({ maxStates: 1000 }) });
    expect(shortestWord(rest)).toEqual(word);
  });

  it.each([intersect, difference])("%o refuses mixed alphabets", (operation) => {
    expect(() => operation(allWords(binary), allWords(Alphabet.ascii()))).toThrow(MismatchError);
  });
});

describe("removeEpsilon", () => {
  it("keeps the words, and returns an automaton without empty moves as it is", () => {
    fc.assert(
      fc.property(automata, (automaton) => {
        for (const each of [automaton, star(automaton)]) {
          const result = removeEpsilon(each);
          expect(result.labels).not.toContain(EPSILON);
          expect(sameLanguage(each, result)).toBe(true);
          expect(removeEpsilon(result)).toBe(result);
        }
      }),
      RUNS,
    );
  });

  it("stays linear on the star of a large union", () => {
    const alphabet = Alphabet.integers(0, 999);
    const twice = Array.from({ length: 1000 }, (_, i) => fromWord(alphabet.encode([`${i}`, `${i}`]), alphabet));
    for (const parts of [twice, twice.map((part) => star(part))]) {
      expect(removeEpsilon(star(union(...parts))).edgeCount).toBe(2000);
    }
  });
});

describe("determinize and minimize", () => {
  const shape = (automaton) => ({ ...automaton, labelSet: undefined });

  it("give trim deterministic automata of the same words", () => {
    fc.assert(
      fc.property(automata, (automaton) => {
        for (const result of [determinize(automaton), minimize(automaton)]) {
          expect([isDeterministic(result), sameLanguage(automaton, result)]).toEqual([true, true]);
          expect(trim(result)).toBe(result);
        }
      }),
      RUNS,
    );
  });

  it("minimize leaves no two states with the same words, and is canonical", () => {
    fc.assert(
      fc.property(automata, (automaton) => {
        const minimal = minimize(automaton);
        const from = (state: number) => ({ ...minimal, initial: [state] });
        for (let p = 0; p < Math.min(minimal.stateCount, 8); p++) {
          for (let q = 0; q < p; q++) expect(sameLanguage(from(p), from(q))).toBe(false);
        }
        const byReversals = determinize(reverse(determinize(reverse(automaton))));
        expect(shape(minimal)).toEqual(shape(byReversals));
      }),
      RUNS,
    );
  });

  it("minimize finds as many states as Moore's refinement of a larger table", () => {
    const alphabet = Alphabet.of("abc");
    const tables = fc.integer({ min: 1, max: 40 }).chain((states) => {
      const row = fc.record({
        isFinal: fc.boolean(),
        next: fc.array(fc.nat(states - 1), { minLength: 3, maxLength: 3 }),
      });
      return fc.array(row, { minLength: states, maxLength: states });
    });
    fc.assert(
      fc.property(tables, (table) => {
        // Two copies of the table, between which `b` switches, so that there is always something to merge.
        const automaton = fromSteps({
          alphabet,
          start: [0, false],
          step: ([state, copy], name) => [table[state].next["abc".indexOf(name)], copy !== (name === "b")],
          accepts: ([state]) => table[state].isFinal,
        });
        const blocks = table.reduce(
          (old) => {
            const signatures = table.map(({ next }, state) => [state, ...next].map((each) => old[each]).join());
            return signatures.map((signature) => signatures.indexOf(signature));
          },
          table.map(({ isFinal }) => Number(isFinal)),
        );
        const reached = new Set([0]);
        for (const state of reached) for (const next of table[state].next) reached.add(next);
        const complete = complement(minimize(automaton));
        expect(complete.stateCount).toBe(new Set([...reached].map((state) => blocks[state])).size);
        expect(checkEquivalent(automaton, minimize(automaton)).holds).toBe(true);
      }),
      RUNS,
    );
  });

  it("do the same work over 4 symbols as over a billion, or an open alphabet", () => {
    const spent = [Alphabet.of("abcd"), Alphabet.of("a").union(Alphabet.integers(0, 1e9)), Alphabet.open()].map(
      (alphabet) => {
        const budget = new Budget();
        expect(minimize(complement(nthFromEnd(7, alphabet), { budget }), { budget }).stateCount).toBe(256);
        return budget.states;
      },
    );
    expect(new Set(spent).size).toBe(1);
  });

  it.each([determinize, minimize, complement])("%o stops at the budget", (operation) => {
    expect(() => operation(nthFromEnd(40), { budget: new Budget({ maxStates: 500 }) })).toThrow(BudgetError);
  });
});
