import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { alignWords } from "../src/align.js";

const MARKS = { same: "=", substituted: "x", swapped: "s", deleted: "d", inserted: "i" };
const marks = (...args) =>
  alignWords(...args)
    .map(({ kind }) => MARKS[kind])
    .join("");
const word = fc.string({ unit: fc.constantFrom("a", "b", "😀"), maxLength: 9 });

function naiveDistance(u, v, style) {
  const d = Array.from({ length: u.length + 1 }, (_, i) => Array.from({ length: v.length + 1 }, (_, j) => i + j));
  for (let i = 1; i <= u.length; i++) {
    for (let j = 1; j <= v.length; j++) {
      const change = u[i - 1] === v[j - 1] ? 0 : style === "indel" ? 2 : 1;
      d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + change);
      if (style === "osa" && i > 1 && j > 1 && u[i - 1] === v[j - 2] && u[i - 2] === v[j - 1]) {
        d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
      }
    }
  }
  return d[u.length][v.length];
}

describe("alignWords", () => {
  it.each(["osa", "levenshtein", "indel", "start", "end", "run"])("spells both words in the style %s", (style) => {
    fc.assert(
      fc.property(word, word, (u, v) => {
        const columns = alignWords(u, v, style);
        expect(columns.map(({ first }) => first ?? "").join("")).toBe(u);
        expect(columns.map(({ second }) => second ?? "").join("")).toBe(v);
        for (const { first, second, kind } of columns) expect(kind === "same").toBe(first === second);
      }),
    );
  });

  it.each(["osa", "levenshtein", "indel"])("marks as few differences as the %s distance", (style) => {
    fc.assert(
      fc.property(word, word, (u, v) => {
        const differences = marks(u, v, style).replaceAll("ss", "s").replaceAll("=", "");
        expect(differences.length).toBe(naiveDistance([...u], [...v], style));
      }),
      { numRuns: 500 },
    );
  });

  it("finds a run wherever it is", () => {
    fc.assert(
      fc.property(word, word, word, (before, run, after) => {
        expect(marks(before + run + after, run, "run")).toMatch(/^d*=*d*$/);
      }),
    );
  });

  it("follows the style where several alignments are possible", () => {
    expect(marks("abab", "ab", "start")).toBe("==dd");
    expect(marks("abab", "ab", "end")).toBe("dd==");
    expect(marks("1090", "1900")).toBe("=ss=");
    expect(marks("abcd", "bcda", "start")).toBe("xxxx");
  });

  it("aligns named symbols", () => {
    expect(alignWords(["10", "up"], ["10"])).toEqual([
      { first: "10", second: "10", kind: "same" },
      { first: "up", second: undefined, kind: "deleted" },
    ]);
  });

  it("aligns very long words, whether close or not", () => {
    const middle = "abc".repeat(30_000);
    expect(marks(`x${middle}`, `${middle}y`)).toBe(`d${"=".repeat(90_000)}i`);
    expect(marks("a".repeat(50_000), "b".repeat(50_000))).toBe("x".repeat(50_000));
  });
});
