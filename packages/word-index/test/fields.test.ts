import { InputError, MismatchError, seededRandom } from "@lbl/core";
import {
  CODE_CLASSES,
  avoidsImages,
  corrects,
  detects,
  is,
  parseChannel,
  parseInvolution,
  type PairProperty,
} from "@lbl/properties";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkFields, findRepeats, findViolations } from "../src/index.js";
import { isPart, outputsOf, wordsUpTo } from "../../properties/test/oracle.js";
import { firstEntries, listOf, memoized, pairKey, pairsByBruteForce, textOf } from "./support.js";

const cell = fc.string({ unit: fc.constantFrom(..."ab"), maxLength: 4 });
const rowLists = fc.array(
  fc.tuple(cell, cell).map((row) => row.join("+")),
  { maxLength: 40, size: "max" },
);
const fieldListOf = (rows: readonly string[]) => ({
  fields: [0, 1].map((i) =>
    listOf(
      rows.map((row) => row.split("+")[i]),
      "ab",
    ),
  ),
});

const deleted = memoized((word) => outputsOf(parseChannel("del:1"), word, "ab"));
const CASES: [string, PairProperty, (u: string, v: string) => boolean][] = [
  ["detects del:1", detects("del:1"), (u, v) => deleted(u).has(v)],
  ["corrects del:1", corrects("del:1"), (u, v) => [...deleted(u)].some((word) => deleted(v).has(word))],
  ["theta", avoidsImages("del:1", parseInvolution("reverse")), (u, v) => deleted(u).has([...v].reverse().join(""))],
  ["a trajectory", is("trajectory:0*1*"), (u, v) => isPart("prefix", u, v)],
  ...CODE_CLASSES.map((name): (typeof CASES)[number] => [name, is(name), (u, v) => isPart(name, u, v)]),
];

describe("entries of several fields", () => {
  it.each(CASES.slice(0, 3))("collide under %s also where many share each word", (_, property, collide) => {
    const random = seededRandom(1);
    const cells = wordsUpTo("ab", 3);
    const rows = Array.from({ length: 250 }, () => [15, 15, 3].map((count) => cells[random.below(count)]));
    const fields = [0, 1, 2].map((i) =>
      listOf(
        rows.map((row) => row[i]),
        "ab",
      ),
    );
    const rowsCollide = (first: string, second: string) =>
      first
        .split("+")
        .every((u, i) => (first !== second && u === second.split("+")[i]) || collide(u, second.split("+")[i]));
    const { violations } = findViolations({ fields }, property, { limit: Infinity });
    expect(violations.map(({ entries }) => pairKey(...entries))).toEqual(
      pairsByBruteForce(
        rows.map((row) => row.join("+")),
        rowsCollide,
        property.kind === "theta",
      ),
    );
  });

  it.each(CASES)("collide under %s when each field is equal or collides, in one direction", (_, property, collide) => {
    const rowsCollide = (first: string, second: string) =>
      first
        .split("+")
        .every((u, i) => (first !== second && u === second.split("+")[i]) || collide(u, second.split("+")[i]));
    fc.assert(
      fc.property(rowLists, (rows) => {
        const expected = pairsByBruteForce(rows, rowsCollide, property.kind === "theta");
        const { violations } = findViolations(fieldListOf(rows), property, { limit: Infinity });
        expect(violations.map(({ entries }) => pairKey(...entries))).toEqual(expected);
        expect(violations.every(({ entries: [a, b] }) => rowsCollide(rows[a], rows[b]))).toBe(true);
        expect(checkFields(fieldListOf(rows), property).holds).toBe(expected.length === 0);
      }),
      { numRuns: 25 },
    );
  });

  it("have a witness for each field", () => {
    const decision = checkFields(fieldListOf(["aaaa+ab", "bbbb+ab", "aabb+ab"]), corrects("sub:1"));
    if (decision.holds) throw new Error("expected a collision");
    const { entries, words, fields } = decision.witness;
    expect(words.map(textOf)).toEqual(entries.map((entry) => ["aaaaab", "bbbbab", "aabbab"][entry]));
    expect(fields.map(({ received }) => received?.length)).toEqual([4, 2]);
  });

  it("must have fields that match", () => {
    expect(() => findRepeats({ fields: [] })).toThrow(InputError);
    expect(() => findRepeats({ fields: [listOf(["a"], "a"), listOf([], "a")] })).toThrow(MismatchError);
    expect(() => findRepeats({ fields: [listOf(["a"], "a"), listOf(["a"], "ab")] })).toThrow(MismatchError);
  });
});

describe("findRepeats", () => {
  const repeatsOf = (rows: readonly string[]) =>
    firstEntries(rows)
      .map((first) => [...rows.keys()].filter((entry) => rows[entry] === rows[first]))
      .filter((entries) => entries.length > 1);

  it("groups the entries that are equal in every field", () => {
    fc.assert(
      fc.property(rowLists, (rows) => {
        expect(findRepeats(fieldListOf(rows))).toEqual(repeatsOf(rows));
        expect(findRepeats(fieldListOf(rows).fields[0])).toEqual(repeatsOf(rows.map((row) => row.split("+")[0])));
      }),
    );
  });

  it("tells apart words with the same hash", () => {
    // A Thue–Morse word and its complement collide under every polynomial hash modulo a power of two.
    let [word, complement] = ["a", "b"];
    for (let i = 0; i < 10; i++) [word, complement] = [word + complement, complement + word];
    expect(findRepeats(listOf([word, complement], "ab"))).toEqual([]);
    expect(findViolations(listOf([word, `${complement}a`], "ab"), is("prefix")).pairs).toBe(0);
  });
});
