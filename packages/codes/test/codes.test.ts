import { Alphabet, Budget, BudgetError, MismatchError, alphabetOf, union, type Word } from "@lbl/core";
import {
  audit,
  check,
  checkMaximal,
  corrects,
  decode,
  decoder,
  detects,
  formatChannel,
  is,
  parseChannel,
  parseInvolution,
  sampleMaximal,
} from "@lbl/independence";
import { parseExpression, thompson } from "@lbl/regex-labels";
import { accepts, fromSteps, fromWord, fromWords, setSpecs, words as wordsOf } from "@lbl/set-specs";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { channels, listOf, textOf, wordOver } from "../../properties/test/arbitraries.js";
import { isDecodable, outputsOf, wordsUpTo } from "../../properties/test/oracle.js";
import { language, several, smallLists } from "./definitions.js";

describe("maximality", () => {
  it("finds a shortest word to add, as trying every word does", () => {
    fc.assert(
      fc.property(smallLists, several, fc.integer({ min: 1, max: 4 }), (words, { properties, holds }, length) => {
        const within = language(`[ab]{0,${length}}`, "ab");
        const addable = wordsUpTo("ab", length).filter((word) => !words.includes(word) && holds([...words, word]));
        const exact = checkMaximal(listOf(words, "ab"), properties, { within });
        const general = checkMaximal(fromWords(listOf(words, "ab")), properties, { within });
        const sampled = sampleMaximal(listOf(words, "ab"), properties, { within, samples: 400 });
        for (const result of [exact, general, sampled]) {
          expect("broken" in result).toBe(!holds(words));
          expect(result.holds).toBe(holds(words) && addable.length === 0);
          if ("witness" in result) expect(addable).toContain(textOf(result.witness.word));
        }
        for (const result of [exact, general])
          if ("witness" in result) expect(result.witness.word).toHaveLength(addable[0].length);
      }),
      { numRuns: 200 },
    );
  });

  it("finds as short a word among stand-ins as among all symbols", () => {
    const properties = fc
      .tuple(fc.constantFrom(detects, corrects), fc.constantFrom("swap:1", "twin", "jump-twin,twin", "twin,del:1"))
      .map(([make, channel]) => make(channel));
    const codes = fc.constantFrom("a", "a.", "[b-h]{3}", "a[b-h]{2}", "[b-h]{2}a", "[a-d]{2}e");
    fc.assert(
      fc.property(codes, properties, fc.integer({ min: 1, max: 3 }), (text, property, length) => {
        const [code, within] = [text, `.{${length}}`].map((each) => language(each, "abcdefgh"));
        const result = checkMaximal(code, [property], { within });
        fc.pre(!("broken" in result));
        const fits = (word: Word) =>
          !accepts(code, word) && check(union(code, fromWord(word, alphabetOf(code))), property).holds;
        if ("witness" in result) expect(fits(result.witness.word)).toBe(true);
        else expect([...wordsOf(within)].filter(fits)).toEqual([]);
      }),
      { numRuns: 30 },
    );
  });

  it.each([Alphabet.integers(0, 999_999_999), Alphabet.open()])("takes channels with memory over %s", (alphabet) => {
    const [code, within] = ["1[^1]", "1[^1]|[^1]1"].map((text) => thompson(parseExpression(setSpecs(alphabet), text)));
    expect(checkMaximal(code, [detects("swap:1")], { within }).holds).toBe(true);
    expect(checkMaximal(code, [corrects("twin")], { within })).toMatchObject({ witness: { word: { length: 2 } } });
  });

  it("finds room beside a few long barcodes without an exact search", () => {
    const within = language("[ACGT]{24}", "ACGT");
    const code = listOf(["A".repeat(24), "ACGT".repeat(6), "TTGCAG".repeat(4)], "ACGT");
    const result = checkMaximal(code, [corrects("edit:2")], { within, budget: new Budget({ maxStates: 10_000 }) });
    expect(result).toMatchObject({ witness: { word: { length: 24 } } });
  });

  it("settles several properties when one of them leaves no room", () => {
    const step = (sum: number, digit: string) => (2 * sum + Number(digit)) % 7;
    const code = fromSteps({ alphabet: Alphabet.of("0123456"), start: 0, step, accepts: (sum) => sum === 0 });
    for (const properties of [[detects("swap:1"), detects("sub:1")], [detects("swap:1,sub:1")]])
      expect(checkMaximal(code, properties, { budget: new Budget({ maxStates: 20_000 }) }).holds).toBe(true);
  });

  it("refuses a universe over another alphabet", () => {
    for (const decide of [checkMaximal, sampleMaximal])
      expect(() => decide(language("a|b", "ab"), [is("uniquely-decodable")], { within: language("c", "abc") })).toThrow(
        MismatchError,
      );
  });

  it("refuses what is no language, or no list of properties", () => {
    for (const decide of [checkMaximal, sampleMaximal]) {
      expect(() => decide(language("a", "ab"), is("prefix") as never)).toThrow(MismatchError);
      expect(() => decide("a" as never, [is("prefix")])).toThrow(MismatchError);
      expect(() => decide(language("a", "ab"), [is("prefix")], { within: "a" as never })).toThrow(MismatchError);
    }
  });

  it("calls a finite code maximal exactly when its Kraft sum is 1", () => {
    fc.assert(
      fc.property(fc.uniqueArray(wordOver("ab", 1, 3), { minLength: 2, maxLength: 5 }).filter(isDecodable), (words) => {
        const result = checkMaximal(listOf(words, "ab"), [is("uniquely-decodable")]);
        expect(result.holds).toBe(words.reduce((sum, word) => sum + 2 ** -word.length, 0) === 1);
        if ("witness" in result) expect(isDecodable([...words, textOf(result.witness.word)])).toBe(true);
      }),
    );
  });

  it("decides for infinite codes, and states what a sample shows", () => {
    expect(checkMaximal(language("a*b", "ab"), [is("prefix")]).holds).toBe(true);
    expect(checkMaximal(language("a+b", "ab"), [is("prefix")])).toEqual({ holds: false, witness: { word: [98] } });
    const sampled = sampleMaximal(language("a*b", "ab"), [is("prefix")], { samples: 1000, confidence: 0.95 });
    expect(sampled).toMatchObject({ holds: true, samples: 1000, tolerance: expect.closeTo(0.003, 4) });
  });
});

describe("decoding", () => {
  it("lists the words that the channel can turn into the received one", () => {
    fc.assert(
      fc.property(
        fc.array(wordOver("abcde", 2, 3), { maxLength: 40 }),
        channels,
        wordOver("abcde", 1, 4),
        (words, channel, received) => {
          const list = listOf(words, "abcde");
          const { candidates } = decode(list, channel, list.alphabet.encode(received));
          const expected = [...new Set(words)].filter((word) => outputsOf(channel, word, "abcde").has(received));
          expect(candidates.map(textOf)).toEqual(expected.sort().sort((u, v) => u.length - v.length));
        },
      ),
    );
  });

  it("says when it stops at the limit", () => {
    const everything = thompson(parseExpression(setSpecs(Alphabet.unicode()), ".."));
    expect(decode(everything, parseChannel("twin"), [97, 97], { limit: 5 })).toMatchObject({
      candidates: { length: 5 },
      truncated: true,
    });
    const options = { limit: Infinity, budget: new Budget({ maxStates: 1000 }) };
    expect(() => decoder(everything, parseChannel("twin"), options)).toThrow(BudgetError);
  });
});

describe("audit", () => {
  it("gives a list the shape of its automaton", () => {
    fc.assert(
      fc.property(fc.array(wordOver("abc"), { maxLength: 6 }), (entries) => {
        const list = listOf(entries, "abc");
        const { kraft, ...facts } = audit(fromWords(list)).shape;
        expect(audit(list).shape).toEqual({ ...facts, kraft: { ...kraft, sum: expect.closeTo(kraft.sum, 9) } });
      }),
      { numRuns: 50, examples: [[[]], [["", ""]]] },
    );
  });

  it("gives the shape of a list", () => {
    fc.assert(
      fc.property(fc.array(wordOver("abc"), { minLength: 1, maxLength: 6 }), (entries) => {
        const words = [...new Set(entries)];
        const lengths = words.map((word) => word.length);
        const { shape, repeats } = audit(listOf(entries, "abc"));
        expect(shape).toEqual({
          words: BigInt(words.length),
          shortest: Math.min(...lengths),
          longest: Math.max(...lengths),
          identifyingPrefix: [0, 1, 2, 3, 4, 5].find(
            (n) => new Set(words.map((word) => word.slice(0, n))).size === words.length,
          ),
          kraft: {
            sum: expect.closeTo(
              lengths.reduce((sum, n) => sum + 3 ** -n, 0),
              9,
            ),
            isLowerBound: false,
          },
        });
        expect(repeats.length > 0).toBe(words.length < entries.length);
      }),
    );
  });

  it("covers an infinite language, with the kinds of error", () => {
    const report = audit(language("(aaa)*bbb", "ab"));
    expect(report.shape).toMatchObject({
      words: null,
      shortest: 3,
      longest: null,
      kraft: { sum: expect.closeTo(1 / 7, 9) },
    });
    expect(report.distances[1]).toMatchObject({ metric: "levenshtein", result: { detects: 2, corrects: 1 } });
    expect(report.errorKinds.map(({ result }) => result)).toEqual(Array(7).fill({ holds: true }));
  });

  it.each([
    ["a|b{60}[ab]*", true],
    ["a|b{60}a*", false],
  ])("says whether the Kraft sum of %s goes on growing", (text, isLowerBound) => {
    expect(audit(language(text, "ab")).shape).toMatchObject({ kraft: { isLowerBound } });
  });

  it("goes on past a row that runs out of budget", () => {
    const report = audit(language("a{30}|b{30}", "ab"), { budget: new Budget({ maxStates: 300 }) });
    expect(report.distances[1].result).toEqual({ undecided: "states" });
    expect(report.errorKinds[0].result).toEqual({ holds: true });
  });
});

describe("names", () => {
  it("prints a channel as it reads it", () => {
    fc.assert(fc.property(channels, (channel) => void expect(parseChannel(formatChannel(channel))).toEqual(channel)));
  });

  it.each([
    [() => parseChannel("sub:x"), /sub needs a whole number/],
    [() => parseChannel("twin:2"), /takes no count/],
    [() => parseChannel("sub:1,"), /unknown channel ""/],
    [() => is("prefx"), /properties are prefix/],
    [() => is("trajectory:02"), /trajectory "02", column 2/],
    [() => parseInvolution("A=T,A=C"), /"A" twice/],
  ])("explains bad text (%#)", (read, message) => expect(read).toThrow(message));
});
