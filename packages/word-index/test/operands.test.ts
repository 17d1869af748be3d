import { Alphabet, LblError } from "@lbl/core";
import { detects, is } from "@lbl/properties";
import { allWords } from "@lbl/set-specs";
import { describe, expect, it } from "vitest";
import * as index from "../src/index.js";
import { listOf } from "./support.js";

const { checkFields, findViolations, wordDistance } = index;
const list = listOf(["aa", "ab", "bb"], "ab");

describe("wordDistance", () => {
  it("takes text, names and encoded words", () => {
    expect(wordDistance("abc", "abd")).toBe(1);
    expect(wordDistance("a😀", "😀a", "osa")).toBe(1);
    expect(wordDistance(["ala", "gly"], ["gly", "ser"], "hamming")).toBe(2);
    expect(wordDistance(list.word(1), "ab", "hamming")).toBe(0);
    expect(wordDistance("a", "ab", "hamming")).toBeNull();
  });

  it("does not compare a name with a number", () => {
    expect(() => wordDistance(["ala"], Alphabet.of(["gly"]).encode(["gly"]))).toThrow("alphabet.encode");
  });
});

describe("a wrong operand", () => {
  const calls = {
    checkList: [list, is("prefix")],
    checkFields: [{ fields: [list] }, is("prefix")],
    findViolations: [list, is("prefix")],
    collidingPairs: [list, is("prefix")],
    closestPairs: [list, "osa"],
    listDistance: [list, "osa"],
    nearestDistances: [list, "osa"],
    findRepeats: [list],
    wordDistance: ["a", "b", "osa"],
    openShards: [{}],
  };

  it.each(Object.entries(calls))("is refused by %s, which names itself", (name, right) => {
    const call = Reflect.get(index, name) as (...given: unknown[]) => unknown;
    for (const wrong of [null, 3, /a/, { fields: ["a"] }, allWords(list.alphabet)]) {
      right.forEach((_, i) => {
        const attempt = () => call(...(right as unknown[]).with(i, wrong));
        expect(attempt).toThrow(LblError);
        expect(attempt).toThrow(name);
      });
    }
  });
});

describe("a property for each field", () => {
  const fields = { fields: [listOf(["aa", "ab", "aa"], "ab"), listOf(["aa", "aa", "ab"], "ab")] };

  it("applies to that field alone", () => {
    const entries = (...channels: string[]) =>
      findViolations(fields, channels.map(detects)).violations.map((pair) => pair.entries.toSorted());
    expect(entries("sub:1", "sub:0")).toEqual([[0, 1]]);
    expect(entries("sub:0", "sub:1")).toEqual([[0, 2]]);
    expect(() => checkFields(fields, [detects("sub:1")])).toThrow("one property for each field");
  });
});
