import { Alphabet, Budget, BudgetError, GraphBuilder, MismatchError } from "@lbl/core";
import { image, pairingSpecs } from "@lbl/pairing-specs";
import {
  CODE_CLASSES,
  METRICS,
  avoidsImages,
  corrects,
  detects,
  is,
  parseInvolution,
  transducerOf,
  type PairProperty,
} from "@lbl/properties";
import { derivativeGraph, parseExpression, thompson } from "@lbl/regex-labels";
import { fromWord, fromWords, intersect, setSpecs, shortestWord, type Automaton } from "@lbl/set-specs";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  automataOver,
  channels,
  overLetters,
  listOf,
  textOf,
  transducersOver,
  wordOver,
} from "../../properties/test/arbitraries.js";
import { distanceOf, isDecodable, isPart, outputsOf, parseCount, wordsUpTo } from "../../properties/test/oracle.js";
import { automatonDistance as distance, checkAutomaton as check } from "../src/index.js";
import { accepts, acyclicWords, relates as relationOf } from "./oracle.js";

const language = (text: string, alphabet: Alphabet) => thompson(parseExpression(setSpecs(alphabet), text));
const relation = (text: string, alphabet: Alphabet) => derivativeGraph(parseExpression(pairingSpecs(alphabet), text));
const binary = Alphabet.of("01");

/** Finite languages with their words: lists, and acyclic automata whose labels are sets. */
const finiteOver = (letters: string) =>
  fc.oneof(
    fc
      .array(wordOver(letters, 2, 4), { maxLength: 4 })
      .map((words) => ({ letters, words: [...new Set(words)], automaton: fromWords(listOf(words, letters)) })),
    automataOver(letters, true).map((automaton) => ({ letters, words: acyclicWords(automaton), automaton })),
  );
const finiteLanguages = (alphabets?: string[]) => overLetters(finiteOver, alphabets);
const smallAlphabets = ["a", "ab", "abc"];

function expectVerdict(
  automaton: Automaton,
  words: string[],
  property: PairProperty,
  clash: (u: string, v: string) => boolean,
) {
  const decision = check(automaton, property);
  expect(decision.holds).toBe(!words.some((u) => words.some((v) => clash(u, v))));
  if (decision.holds) return undefined;
  const [u, v] = decision.witness.words.map(textOf);
  expect(words).toContain(u);
  expect(words).toContain(v);
  expect(clash(u, v)).toBe(true);
  return { u, v, received: decision.witness.received && textOf(decision.witness.received) };
}

describe("finite languages against all pairs", () => {
  it("decides the classes of codes", () => {
    fc.assert(
      fc.property(finiteLanguages(), fc.constantFrom(...CODE_CLASSES), ({ automaton, words }, name) => {
        expectVerdict(automaton, words, is(name), (u, v) => isPart(name, u, v));
      }),
      { numRuns: 400 },
    );
  });

  it("decides trajectories", () => {
    const known = fc.constantFrom(
      ["0*1*", "prefix"],
      ["1*0*", "suffix"],
      ["0*1*+1*0*", "bifix"],
      ["1*0*1*", "infix"],
      ["0*1*0*", "outfix"],
      ["(0+1)*", "hypercode"] as const,
    );
    fc.assert(
      fc.property(finiteLanguages(), known, ({ automaton, words }, [text, name]) => {
        expectVerdict(automaton, words, is(`trajectory:${text}`), (u, v) => isPart(name, u, v));
      }),
    );
  });

  it("decides detection for every channel", () => {
    fc.assert(
      fc.property(finiteLanguages(), channels, ({ automaton, words, letters }, channel) => {
        fc.pre(words.length < 30);
        const outputs = new Map(words.map((word) => [word, outputsOf(channel, word, letters)]));
        expectVerdict(automaton, words, detects(channel), (u, v) => u !== v && outputs.get(u)?.has(v) === true);
      }),
      { numRuns: 600 },
    );
  });

  it("decides correction for every channel, with the word received", () => {
    const lists = overLetters(
      (letters) =>
        fc.tuple(fc.constant(letters), fc.uniqueArray(wordOver(letters, 3, 5), { minLength: 2, maxLength: 3 })),
      smallAlphabets,
    );
    fc.assert(
      fc.property(lists, channels, ([letters, words], channel) => {
        const outputs = Object.fromEntries(words.map((word) => [word, outputsOf(channel, word, letters)]));
        const clash = (u: string, v: string) => u !== v && [...outputs[u]].some((word) => outputs[v].has(word));
        const witness = expectVerdict(fromWords(listOf(words, letters)), words, corrects(channel), clash);
        if (witness) for (const word of [witness.u, witness.v]) expect(outputs[word]).toContain(witness.received);
      }),
      { numRuns: 600 },
    );
  });

  it("decides detection and correction for any transducer", () => {
    const cases = overLetters((letters) => fc.tuple(finiteOver(letters), transducersOver(letters)));
    fc.assert(
      fc.property(cases, ([{ automaton, words, letters }, transducer]) => {
        fc.pre(words.length < 12);
        const [relates, alphabet] = [relationOf(transducer), Alphabet.of(letters)];
        expectVerdict(automaton, words, detects(transducer), (u, v) => u !== v && relates(u, v));
        const outputs = Object.fromEntries(
          words.map((word) => [word, image(transducer, fromWord(alphabet.encode(word), alphabet))]),
        );
        const clash = (u: string, v: string) =>
          u !== v && (relates(u, v) || relates(v, u) || shortestWord(intersect(outputs[u], outputs[v])) !== undefined);
        const { u, v, received } = expectVerdict(automaton, words, corrects(transducer), clash) ?? {};
        for (const word of u === undefined ? [] : [u, v])
          expect(word === received || relates(String(word), String(received))).toBe(true);
      }),
      { numRuns: 500 },
    );
  });

  it("decides properties under an involution", () => {
    const image = (word: string, reverses: boolean) =>
      (reverses ? [...word].reverse() : [...word]).map((x) => ({ a: "b", b: "a" })[x] ?? x).join("");
    fc.assert(
      fc.property(
        finiteLanguages(["ab", "abc", "abcde"]),
        channels,
        fc.boolean(),
        ({ automaton, words, letters }, channel, reverses) => {
          fc.pre(words.length < 20);
          const outputs = Object.fromEntries(words.map((word) => [word, outputsOf(channel, word, letters)]));
          const theta = parseInvolution(reverses ? "reverse,a=b" : "a=b");
          const witness = expectVerdict(automaton, words, avoidsImages(channel, theta), (u, v) =>
            outputs[u].has(image(v, reverses)),
          );
          if (witness) expect(witness.received).toBe(image(witness.v, reverses));
        },
      ),
      { numRuns: 200 },
    );
  });

  it("finds a shortest word with two parses", () => {
    const lists = fc
      .array(wordOver("ab", 1, 4), { maxLength: 5 })
      .map((words) => ({ letters: "ab", words, automaton: fromWords(listOf(words, "ab")) }));
    fc.assert(
      fc.property(fc.oneof(lists, finiteLanguages(smallAlphabets)), ({ automaton, words, letters }) => {
        const decision = check(automaton, is("uniquely-decodable"));
        expect(decision.holds).toBe(isDecodable(words));
        if (decision.holds) return;
        const word = textOf(decision.witness.word);
        const parses = decision.witness.parses.map((parse) => parse.map(textOf));
        expect(parses[0]).not.toEqual(parses[1]);
        for (const parse of parses) expect(parse.join("")).toBe(word);
        for (const part of parses.flat()) expect(words).toContain(part);
        if (word !== "")
          expect(
            wordsUpTo(letters, Math.min(word.length - 1, 7)).filter((shorter) => parseCount(words, shorter) > 1),
          ).toEqual([]);
      }),
      { numRuns: 500 },
    );
  });

  it("measures every distance", () => {
    fc.assert(
      fc.property(finiteLanguages(), fc.constantFrom(...METRICS), ({ automaton, words }, metric) => {
        fc.pre(words.length < 40);
        const least = Math.min(...words.flatMap((u, i) => words.slice(0, i).map((v) => distanceOf(u, v, metric))));
        const found = distance(automaton, metric);
        expect(found.distance ?? Infinity).toBe(least);
        if (found.distance === null) return;
        const [u, v] = found.words.map(textOf);
        expect([words.includes(u), words.includes(v), distanceOf(u, v, metric)]).toEqual([true, true, least]);
      }),
      { numRuns: 300 },
    );
  });

  it("measures words that are far apart", () => {
    const lists = fc.uniqueArray(wordOver("abc", 7, 10), { minLength: 2, maxLength: 3 });
    fc.assert(
      fc.property(lists, fc.constantFrom(...METRICS), (words, metric) => {
        const least = Math.min(...words.flatMap((u, i) => words.slice(0, i).map((v) => distanceOf(u, v, metric))));
        const found = distance(fromWords(listOf(words, "abc")), metric);
        expect(found.distance ?? Infinity).toBe(least);
        if (found.distance !== null)
          expect(distanceOf(textOf(found.words[0]), textOf(found.words[1]), metric)).toBe(least);
      }),
    );
  });

  it("needs no more states for a large distance than there are pairs of states", () => {
    const automaton = thompson(parseExpression(setSpecs(Alphabet.of("a")), "(a{100})*"));
    const budget = new Budget({ maxStates: 10 * automaton.stateCount ** 2 });
    expect(distance(automaton, "levenshtein", { budget }).distance).toBe(100);
  });
});

describe("built channels", () => {
  it("relate exactly what the definitions do", () => {
    fc.assert(
      fc.property(channels, wordOver("abc", 0, 4), (channel, word) => {
        const alphabet = Alphabet.of("abc");
        const outputs = image(transducerOf(channel, alphabet), fromWord(alphabet.encode(word), alphabet));
        const expected = [...outputsOf(channel, word, "abc")].filter((each) => each.length <= 4);
        expect(wordsUpTo("abc", 4).filter(accepts(outputs)).sort()).toEqual(expected.sort());
      }),
      { numRuns: 150 },
    );
  });
});

describe("where the paper's text gives a wrong answer", () => {
  const holds = (words: string, property: PairProperty) => check(language(words, binary), property).holds;
  const atMostTwo = relation(".* ./.!= .* (./.!= .*)?", binary);

  it("does not count a differing pair of one symbol as an edge", () =>
    expect(holds("0", detects(atMostTwo))).toBe(true));
  it("lets one automaton wait while the other moves", () => expect(holds("0|00", is("prefix"))).toBe(false));
  it("deletes every symbol after a prefix", () =>
    expect([holds("0|10", is("prefix")), holds("|00", is("prefix"))]).toEqual([true, false]));
  it("tells one substitution from two", () =>
    expect([holds("00|11", detects("sub:1")), holds("00|11", detects(atMostTwo))]).toEqual([true, false]));
  it("reports a mismatch only if the words can be finished", () =>
    expect(holds("000|111", detects(atMostTwo))).toBe(true));
  it("needs two unmentioned symbols to answer for an open alphabet", () => {
    const verdicts = [binary, Alphabet.open()].map(
      (alphabet) => check(language("[^0]", alphabet), detects(relation("./.", alphabet))).holds,
    );
    expect(verdicts).toEqual([true, false]);
  });
});

describe("cost and limits", () => {
  it.each(["sub:1", "edit:2", "swap:1", "burst:3"])(
    "visits the same states for %s over 4 symbols and over a billion",
    (channel) => {
      const visited = [3, 999_999_999].map((last) => {
        const budget = new Budget();
        const { holds } = check(language("0[^01]{3}000|1{3}[^01]1{3}", Alphabet.integers(0, last)), corrects(channel), {
          budget,
        });
        return [holds, budget.states];
      });
      expect(visited[0][1]).toBeGreaterThan(10);
      expect(visited[1]).toEqual(visited[0]);
    },
  );

  it("finds the blind spot of Luhn's rule over 400 symbols", () => {
    const [base, alphabet] = [400, Alphabet.integers(0, 399)];
    const doubled = (x: number) => (2 * x >= base ? 2 * x - base + 1 : 2 * x);
    // Three symbols, the middle one doubled. States 1 + sum and 1 + base + sum follow one and two symbols.
    const builder = new GraphBuilder(setSpecs(alphabet));
    const end = builder.addStates(2 * base + 2) + 2 * base + 1;
    builder.markInitial(0);
    builder.markFinal(end);
    for (let x = 0; x < base; x++) {
      const [symbol] = alphabet.encode([String(x)]);
      const label = builder.labelId([symbol, symbol + 1]);
      builder.addEdgeById(0, label, 1 + x);
      for (let sum = 0; sum < base; sum++) builder.addEdgeById(1 + sum, label, 1 + base + ((sum + doubled(x)) % base));
      builder.addEdgeById(1 + base + ((base - x) % base), label, end);
    }
    const luhn = builder.build();
    expect(check(luhn, detects("sub:1")).holds).toBe(true);
    const decision = check(luhn, detects("swap:1"));
    const [u, v] = decision.holds ? [] : decision.witness.words.map((word) => [...alphabet.decode(word)]);
    expect(u.filter((name, i) => name !== v[i]).sort()).toEqual(["0", "399"]);
  });

  it("measures far distances and gives up on no language", () => {
    const alphabet = Alphabet.of("ab");
    expect(distance(language("a{37}|b{37}", alphabet), "hamming").distance).toBe(37);
    expect(distance(language("(aaa)*", alphabet), "levenshtein").distance).toBe(3);
    expect(distance(language("(aaa)*", alphabet), "hamming").distance).toBeNull();
    expect(distance(language("aba|(a)(ba)", alphabet), "osa").distance).toBeNull();
  });

  it.each([
    ["one long word", "(ab){1000}", null],
    ["a long word and a short one", "(ab){1000}|c", 2000],
    ["a long stem", "(ab){1000}(c{9})*", 9],
    ["a long loop", "(a{1000})*", 1000],
  ])("aligns no word with itself, for %s", (_, text, least) => {
    const budget = new Budget({ maxStates: 100_000 });
    expect(distance(language(text, Alphabet.of("abc")), "osa", { budget }).distance).toBe(least);
  });

  it("raises no alarm over an ambiguous automaton", () => {
    expect(check(language("a|a|ab|a()b|bb", Alphabet.of("ab")), is("uniquely-decodable")).holds).toBe(true);
  });

  it("follows words of 100,000 symbols", () => {
    const [long, alphabet] = ["ab".repeat(50_000), Alphabet.of("abc")];
    const automaton = fromWords(listOf(["c", `c${long}`], "abc"));
    expect(check(automaton, detects(relation(".* ./ε+", alphabet))).holds).toBe(false);
  });

  it("stops at the budget, and refuses a relation over another alphabet", () => {
    const automaton = language("(000|111){9}", binary);
    expect(() => check(automaton, detects("sub:2"), { budget: new Budget({ maxStates: 10 }) })).toThrow(BudgetError);
    expect(() => check(automaton, detects(relation(".", Alphabet.of("012"))))).toThrow(MismatchError);
  });
});
