import { Budget } from "@lbl/core";
import { checkAutomaton } from "@lbl/engine";
import { CODE_CLASSES, avoidsImages, corrects, detects, is, parseInvolution } from "@lbl/properties";
import { fromWords } from "@lbl/set-specs";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkList } from "../src/index.js";
import { checkDecodable } from "../src/code-classes/decodability.js";
import { isDecodable, parseCount, wordsUpTo } from "../../properties/test/oracle.js";
import { largeLists, listOf, smallLists, textOf } from "./support.js";

const CHANNELS = [
  "sub:1",
  "ins:1",
  "del:2",
  "edit:1",
  "swap:2",
  "osa:1",
  "burst:2",
  "jump-twin",
  "twin,jump-swap,del:1",
];
const TRAJECTORIES = ["0*1*0*1*", "(01)*", "0*", "0*10*+110*"].map((text) => `trajectory:${text}`);
const THETA = parseInvolution("reverse,a=b");

describe("checkList", () => {
  const properties = [
    ...[...CODE_CLASSES, "uniquely-decodable", ...TRAJECTORIES].map((name) => is(name)),
    ...CHANNELS.flatMap((channel) => [detects(channel), corrects(channel), avoidsImages(channel, THETA)]),
  ];

  it("gives the verdicts of the general engine, and witnesses that the engine confirms", () => {
    fc.assert(
      fc.property(smallLists("abc", 6), fc.constantFrom(...properties), (words, property) => {
        const decision = checkList(listOf(words, "abc"), property);
        const byEngine = (some: string[]) => checkAutomaton(fromWords(listOf(some, "abc")), property).holds;
        expect(decision?.holds).toBe(byEngine(words));
        if (decision?.holds !== false) return;
        const used = "words" in decision.witness ? decision.witness.words : decision.witness.parses.flat();
        expect(byEngine(used.map(textOf))).toBe(false);
      }),
      { numRuns: 600 },
    );
  });
});

describe("unique decodability", () => {
  function expectDecodability(words: string[], letters: string) {
    const decision = checkDecodable(listOf(words, letters), new Budget());
    expect(decision.holds).toBe(isDecodable(words));
    if (decision.holds) return;
    const word = textOf(decision.witness.word);
    const parses = decision.witness.parses.map((parse) => parse.map(textOf));
    expect(parses.map((parse) => parse.join(""))).toEqual([word, word]);
    expect(parses[0]).not.toEqual(parses[1]);
    expect(words).toEqual(expect.arrayContaining(parses.flat()));
    if (word === "") return;
    const shorter = wordsUpTo(letters, Math.min(word.length - 1, 18 / letters.length));
    expect(shorter.filter((each) => parseCount(words, each) > 1)).toEqual([]);
  }

  it("agrees with Sardinas and Patterson, and gives a shortest ambiguous word", () => {
    const lists = fc.array(fc.string({ unit: fc.constantFrom(..."ab"), minLength: 1, maxLength: 5 }), { maxLength: 7 });
    fc.assert(
      fc.property(lists, (words) => expectDecodability(words, "ab")),
      { numRuns: 600 },
    );
    const larger = largeLists({ letters: "abc", count: 30, shortest: 3, longest: 6 });
    fc.assert(
      fc.property(larger, (words) => expectDecodability(words, "abc")),
      { numRuns: 30 },
    );
  });

  it("fails for a list that holds the empty word", () => {
    expectDecodability([""], "ab");
  });

  it("copes with very long words", () => {
    const long = "a".repeat(200_000);
    expect(checkDecodable(listOf(["a", `${long}ba`], "ab"), new Budget()).holds).toBe(true);
    expect(checkDecodable(listOf(["a", `${long}ba`, "b"], "ab"), new Budget()).holds).toBe(false);
  });
});
