import { Budget } from "@lbl/core";
import { CODE_CLASSES, corrects, detects, is, type PairProperty } from "@lbl/properties";
import { describe, expect, it } from "vitest";
import { findViolations } from "../src/index.js";
import { WordTable } from "../src/word-table.js";
import { distanceOf, isPart } from "../../properties/test/oracle.js";
import { expectViolations, listOf, relatedWords } from "./support.js";

class CountingBudget extends Budget {
  steps = 0;

  override step(count = 1) {
    this.steps += count;
  }
}

function stepsPerWord(words: readonly string[], letters: string, property: PairProperty) {
  const budget = new CountingBudget();
  findViolations(listOf(words, letters), property, { budget, limit: 0 });
  // Each word is hashed once before any search, which must count its own steps too.
  expect(budget.steps).toBeGreaterThan(2 * new Set(words).size);
  return budget.steps / words.length;
}

describe("the work for each word", () => {
  it.each(["twin", "jump-twin"])("is small for %s on consecutive numbers", (channel) => {
    const numbers = Array.from({ length: 10_000 }, (_, i) => String(i).padStart(4, "0"));
    expect(stepsPerWord(numbers, "0123456789", detects(channel))).toBeLessThan(80);
  });

  it.each(["sub:1", "edit:1"])("grows far less than the list for %s", (channel) => {
    const [few, many] = [2000, 20_000].map((count) =>
      stepsPerWord(relatedWords(1, { letters: "acgt", count, shortest: 24, longest: 24 }), "acgt", detects(channel)),
    );
    expect(many).toBeLessThan(3 * few);
  });

  it("is small where every first index is combined with every second", () => {
    const indexes = [...new Set(relatedWords(1, { letters: "acgt", count: 400, shortest: 10, longest: 10 }))].slice(
      0,
      150,
    );
    const sides = [indexes.flatMap((x) => indexes.map(() => x)), indexes.flatMap(() => indexes)];
    const budget = new CountingBudget();
    const near = findViolations(listOf(indexes, "acgt"), detects("sub:1")).pairs;
    const { pairs } = findViolations({ fields: sides.map((side) => listOf(side, "acgt")) }, detects("sub:1"), {
      budget,
    });
    expect(pairs).toBe(((150 + 2 * near) ** 2 - 150 ** 2) / 2);
    expect(budget.steps / 150 ** 2).toSatisfy((steps: number) => steps > 3 && steps < 20);
  });

  it("is linear in its length for a trajectory, where no shorter word is in reach", () => {
    const words = relatedWords(1, { letters: "acgt", count: 20, shortest: 500, longest: 500 });
    expect(stepsPerWord(words, "acgt", is("trajectory:0*1*0*"))).toBeLessThan(10 * 500);
  });

  it("is small for the correction of long bursts", () => {
    const words = relatedWords(1, { letters: "acgt", count: 10_000, shortest: 24, longest: 24 });
    expect(stepsPerWord(words, "acgt", corrects("burst:5"))).toBeLessThan(300);
  });
});

describe("two bursts", () => {
  it.each([1, 2, 3, 5, 7])("of width %i are found wherever they are", (width) => {
    const twoBursts = new RegExp(`^(=*.{0,${width}}){2}=*$`);
    const meet = (u: string, v: string) =>
      u.length === v.length && twoBursts.test([...u].map((x, i) => (x === v[i] ? "=" : "x")).join(""));
    const words = relatedWords(width, { letters: "ab", count: 200, shortest: 16, longest: 16 });
    expectViolations(words, "ab", corrects(`burst:${width}`), meet);
  });
});

describe("words with equal hashes", () => {
  // A Thue-Morse word and its complement collide under every polynomial hash modulo 2^32.
  let [left, right] = ["a", "b"];
  while (left.length < 128) [left, right] = [left + right, right + left];
  const blocks = [left, right];
  const words = [...blocks, ...blocks.flatMap((x) => blocks.flatMap((y) => [x + y, `${x}a${y}`, `${x}b${y}`]))];

  it("stay different words", () => {
    const { hashes, distinct } = new WordTable([listOf(blocks, "ab")], new Budget());
    expect(hashes[0]).toBe(hashes[1]);
    expect(distinct).toHaveLength(2);
  });

  it("break only the properties that they should", () => {
    for (const name of CODE_CLASSES.filter((each) => each !== "hypercode")) {
      expectViolations(words, "ab", is(name), (u, v) => isPart(name, u, v));
    }
    expectViolations(words, "ab", detects("sub:1"), (u, v) => distanceOf(u, v, "hamming") <= 1);
  });
});
