import { METRICS, type Metric } from "@lbl/properties";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { closestPairs, listDistance, nearestDistances } from "../src/index.js";
import { distanceOf } from "../../properties/test/oracle.js";
import { firstEntries, largeLists, listOf, pairKey, relatedWords, smallLists, textOf } from "./support.js";

const LETTERS = "acgt";

/** `rows` are entries whose fields are separated by "+". */
function expectDistances(rows: readonly string[], fieldCount: number, metric: Metric) {
  const cells = rows.map((row) => row.split("+"));
  const fields = Array.from({ length: fieldCount }, (_, i) =>
    listOf(
      cells.map((row) => row[i]),
      LETTERS,
    ),
  );
  const entries = firstEntries(rows);
  const nearest = rows.map(() => Infinity);
  const pairs = entries.flatMap((a) =>
    entries
      .filter((b) => b > a)
      .map((b) => {
        const distance = Math.max(...cells[a].map((cell, i) => distanceOf(cell, cells[b][i], metric)));
        for (const entry of [a, b]) nearest[entry] = Math.min(nearest[entry], distance);
        return { key: pairKey(a, b), distance };
      }),
  );
  const least = Math.min(...nearest);
  const expected = pairs.filter(({ distance }) => distance === least && least < Infinity).map(({ key }) => key);
  const closest = closestPairs({ fields }, metric, { limit: Infinity });
  expect([closest.distance ?? Infinity, closest.pairs]).toEqual([least, expected.length]);
  expect(closest.violations.map(({ entries }) => pairKey(...entries))).toEqual(expected);

  const { histogram, isolated } = nearestDistances({ fields }, metric);
  const spelled = [...histogram, { distance: Infinity, count: isolated }].flatMap((bar) =>
    Array(bar.count).fill(bar.distance),
  );
  expect(spelled).toEqual(entries.map((entry) => nearest[entry]).sort((a, b) => (a === b ? 0 : a - b)));

  if (fieldCount > 1) return;
  const found = listDistance(fields[0], metric);
  expect(found.distance ?? Infinity).toBe(least);
  if (found.distance !== null) expect(distanceOf(textOf(found.words[0]), textOf(found.words[1]), metric)).toBe(least);
}

/** A greedy choice of words at least that far apart. */
function spacedOut(words: readonly string[], metric: Metric, least: number) {
  const kept: string[] = [];
  for (const word of words) if (kept.every((other) => distanceOf(word, other, metric) >= least)) kept.push(word);
  return kept;
}

describe.each(METRICS)("%s distances", (metric) => {
  it("agree with all pairs on small lists", () => {
    fc.assert(fc.property(smallLists(LETTERS, 9), (words) => expectDistances(words, 1, metric)));
  });

  it("agree with all pairs on lists that are indexed", () => {
    const lists = largeLists({ letters: LETTERS, count: 220, shortest: 8, longest: 8 });
    fc.assert(
      fc.property(lists, fc.integer({ min: 1, max: 3 }), (words, least) => {
        expectDistances(spacedOut(words, metric, least), 1, metric);
      }),
      { numRuns: 2 },
    );
  });

  it("are those of the furthest field", () => {
    const cell = fc.string({ unit: fc.constantFrom(..."ac"), maxLength: 4 });
    const rows = fc.array(fc.tuple(cell, cell).map((row) => row.join("+")));
    fc.assert(fc.property(rows, (each) => expectDistances(each, 2, metric)));
    const shape = { letters: LETTERS, count: 150, shortest: 6, longest: 6 };
    const seconds = relatedWords(2, shape);
    expectDistances(
      relatedWords(1, shape).map((first, i) => `${first}+${seconds[i]}`),
      2,
      metric,
    );
  });

  it("are found between very long words, and between words far apart", () => {
    const long = "ac".repeat(100_000);
    const list = listOf([`g${long}g`, `t${long}t`, `t${long}`.padEnd(200_002, "a").replaceAll("ca", "gg")], LETTERS);
    expect(closestPairs(list, metric)).toMatchObject({ distance: metric === "indel" ? 4 : 2, pairs: 1 });
    expectDistances(["a".repeat(90), "c".repeat(90), "cg".repeat(45)], 1, metric);
  });
});
