import { Budget } from "@lbl/core";
import { METRICS, type Metric } from "@lbl/properties";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { wordDistance } from "../src/index.js";
import { Aligner } from "../src/near/aligner.js";
import { ListTools } from "../src/near/comparison.js";
import { planOf } from "../src/near/plan.js";
import { nextSimilar, sketchesOf } from "../src/near/sketches.js";
import { distanceOf } from "../../properties/test/oracle.js";
import { largeLists, listOf, pairKey, relatedWords } from "./support.js";

/** Compares the plan's pairs with all pairs. Hashing is taken to be cheap, so that short lists get a deep index. */
function expectNearPairs(entries: readonly string[], letters: string, metric: Metric, most: number) {
  const words = [...new Set(entries)];
  const list = listOf(words, letters);
  const all = Int32Array.from(words.keys());
  const aligner = new Aligner(list, metric, new Budget());
  const expected: string[] = [];
  for (const a of all) {
    for (let b = 0; b < a; b++) {
      const distance = aligner.distance(a, b, most);
      if (distance >= 0) expected.push(`${pairKey(a, b)} ${distance}`);
    }
  }
  expect(expected.length).toBeGreaterThan(0);
  const [splits] = [0.05, 2, undefined].map((hashCost) => {
    const tools = new ListTools(list, metric, new Budget(), hashCost);
    let count = 0;
    const split = tools.groups.someByKey.bind(tools.groups);
    tools.groups.someByKey = (...given) => (count++, split(...given));
    const found: string[] = [];
    const visit = (a: number, b: number, distance: number) => found.push(`${pairKey(a, b)} ${distance}`) < 0;
    for (const task of planOf(tools, all, all, { least: 1, most }, visit)) task.run();
    expect(found.sort().join()).toBe(expected.sort().join());
    return count;
  });
  return splits;
}

describe.each(METRICS)("%s", (metric) => {
  it("measures two words as the full table does, under any bound", () => {
    const word = fc.string({ unit: fc.constantFrom(..."aabc"), maxLength: 9 });
    fc.assert(
      fc.property(word, word, fc.nat(10), (u, v, bound) => {
        const list = listOf([u, v], "abc");
        const expected = distanceOf(u, v, metric);
        expect(wordDistance(list.word(0), list.word(1), metric) ?? Infinity).toBe(expected);
        expect(new Aligner(list, metric, new Budget()).distance(0, 1, bound)).toBe(expected <= bound ? expected : -1);
      }),
      { numRuns: 1500 },
    );
  });

  it.each([1, 2, 3])("finds each pair within %i once, by the index or by the kernel", (most) => {
    fc.assert(
      fc.property(largeLists({ letters: "acgt", count: 700, shortest: 15, longest: 16 }), (words) => {
        expect(expectNearPairs(words, "acgt", metric, most)).toBeGreaterThan(0);
      }),
      { numRuns: 1 },
    );
  });

  it.each([
    { letters: "ab", count: 400, shortest: 9, longest: 10 },
    { letters: "abcdefghijklmnopqrstuvwxyzαβγδ", count: 400, shortest: 0, longest: 3 },
  ])("finds each pair once in a dense list over $letters, where splitting is given up midway", (shape) => {
    fc.assert(
      fc.property(largeLists(shape), fc.integer({ min: 1, max: 4 }), (words, most) => {
        expectNearPairs(words, shape.letters, metric, most);
      }),
      { numRuns: 2 },
    );
  });

  it("finds each pair between two sets once, equal words among them", () => {
    const list = listOf(relatedWords(2, { letters: "acgt", count: 600, shortest: 11, longest: 12 }), "acgt");
    const [first, second] = [0, 1].map((side) => Int32Array.from({ length: 300 }, (_, i) => 2 * i + side));
    const aligner = new Aligner(list, metric, new Budget());
    const found: string[] = [];
    const tools = new ListTools(list, metric, new Budget(), 0.05);
    for (const task of planOf(tools, first, second, { least: 0, most: 2 }, (a, b) => found.push(`${a} ${b}`) < 0))
      task.run();
    const near = (a: number) => [...second].filter((b) => aligner.distance(a, b, 2) >= 0).map((b) => `${a} ${b}`);
    expect(found.sort()).toEqual([...first].flatMap(near).sort());
  });

  it("splits again where words are made of a few halves and share a long start", () => {
    const halves = relatedWords(1, { letters: "acgt", count: 30, shortest: 8, longest: 8 });
    const words = halves.flatMap((left) => halves.map((right) => "gattaca".repeat(5) + left + right));
    expect(expectNearPairs(words, "acgt", metric, 2)).toBeGreaterThan(50);
  });
});

describe("sketches", () => {
  const isSimilar = (u: string, v: string, letters: string, most: number) =>
    nextSimilar(sketchesOf(listOf([u, v], letters), new Budget()), 0, most, Int32Array.of(1), 0, 1) === 0;
  const pairsOver = (letters: string, maxLength: number) =>
    fc
      .array(fc.tuple(fc.constantFrom(...letters), fc.constantFrom(...letters)), { maxLength, size: "max" })
      .map((columns) => [0, 1].map((side) => columns.map((column) => column[side]).join("")));

  it("never put words further apart than they are", () => {
    const letters = "abcdešŢ";
    fc.assert(fc.property(pairsOver(letters, 40), ([u, v]) => isSimilar(u, v, letters, distanceOf(u, v, "hamming"))));
  });

  it("are exact for short words over four symbols", () => {
    fc.assert(
      fc.property(pairsOver("acgt", 16), ([u, v]) => !isSimilar(u, v, "acgt", distanceOf(u, v, "hamming") - 1)),
    );
  });
});
