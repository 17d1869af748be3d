import { Budget, InputError, IntList } from "@lbl/core";
import { corrects, detects, parseChannel } from "@lbl/properties";
import { minimize } from "@lbl/set-specs";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { listOf, textOf, wordOver } from "../../properties/test/arbitraries.js";
import { distanceOf, outputsOf } from "../../properties/test/oracle.js";
import { Effort } from "../src/effort.js";
import { rivalryOf } from "../src/generate/rivals.js";
import { WordSpace } from "../src/generate/word-space.js";
import { decode, generate, select } from "../src/index.js";
import { language } from "./definitions.js";

const reverseComplement = (word: string) => [...word].reduce((image, x) => "TGCA"["ACGT".indexOf(x)] + image, "");
const hasStem = (word: string, length: number) =>
  [...word].some((_, i) => word.slice(i + length).includes(reverseComplement(word.slice(i, i + length))));
const haveOwnReads = (words: string[], channel: string) => {
  const reads = words.flatMap((word) => [...outputsOf(parseChannel(channel), word, "ACGT")]);
  return new Set(reads).size === reads.length;
};
const PUBLISHED = {
  alphabet: "[ACGT]",
  gc: [40, 60],
  maxRun: 2,
  maxStem: 2,
  avoid: [language(".*GGC.*", "ACGT")],
} as const;

describe("generate", () => {
  it.each([
    ["free:0", "abc", 3],
    ["free:1", "abcd", 5],
    ["seqlev:1", "abc", 6],
    ["free:2", "abc", 7],
  ])("takes the words that share a read under %s for rivals", (text, letters, length) => {
    const [budget, channel] = [new Budget(), parseChannel(text)];
    const space = WordSpace.of(minimize(language(`[${letters}]{${length}}`, letters)), budget) ?? expect.unreachable();
    const { plain } = rivalryOf([corrects(channel)], space, new Effort(budget)) ?? expect.unreachable();
    const ranks = [...Array(space.size).keys()];
    const words = ranks.map((rank) => textOf(space.wordOf(rank)));
    for (const rank of fc.sample(fc.nat(space.size - 1), { numRuns: 3, unbiased: true })) {
      const reads = [...outputsOf(channel, words[rank], letters)].filter((read) => read.length === length);
      const others = fc.sample(fc.nat(space.size - 1), { numRuns: 20, unbiased: true });
      const meets = (other: number) => {
        const theirs = outputsOf(channel, words[other], letters);
        return reads.some((read) => theirs.has(read));
      };
      const listed = new IntList();
      plain[0](rank, listed);
      expect(others.filter((other) => listed.toArray().includes(other))).toEqual(others.filter(meets));
      const narrowed = rivalryOf([corrects(channel)], space.narrowedTo(others, budget), new Effort(budget));
      listed.length = 0;
      narrowed?.plain[0](rank, listed);
      expect(new Set(listed.toArray())).toEqual(new Set(others.filter(meets)));
    }
  });

  it("gives the size of the published FREE set by the same greedy pass, and a larger one by search", () => {
    const sizes: number[] = [];
    const onImprove = (size: number) => void sizes.push(size);
    const searched = generate([corrects("free:1")], { ...PUBLISHED, length: 10, effort: 0.05, onImprove });
    expect(sizes.slice(-2)).toEqual([1903, searched.words.length]);
    expect(searched.words.length).toBeGreaterThan(1930);
    const words = searched.words.map(textOf);
    expect(haveOwnReads(words, "free:1")).toBe(true);
    expect(words.filter((word) => /GGC|(.)\1\1/.test(word) || hasStem(word, 3))).toEqual([]);
  });

  it.each([0, 1, 2])("leaves out just the words with a stem longer than %i", (maxStem) => {
    const all = generate([detects("sub:0")], { alphabet: "[ACGT]", length: 6, effort: 0 }).words.map(textOf);
    const kept = generate([detects("sub:0")], { alphabet: "[ACGT]", length: 6, effort: 0, maxStem }).words.map(textOf);
    expect(kept.sort()).toEqual(all.filter((word) => !hasStem(word, maxStem + 1)).sort());
  });

  it("limits stems in every way of building", () => {
    const options = { alphabet: "[ACGT]", maxStem: 1, effort: 0.01 };
    for (const shape of [{ length: 4 }, { length: 7 }, { length: 16, count: 10 }]) {
      const words = generate([corrects("sub:1")], { ...options, ...shape }).words.map(textOf);
      expect([words.length > 4, words.some((word) => hasStem(word, 2))]).toEqual([true, false]);
    }
    expect(() => generate([], { alphabet: "[01]", length: 4, maxStem: 1 })).toThrow(InputError);
    expect(() => generate([], { ...options, length: 4, maxStem: -1 })).toThrow(InputError);
  });
});

it("selects barcodes whose reads are their own, and spreads them out as the channel counts", () => {
  const words = [...new Set(fc.sample(wordOver("ACGT", 6, 6), 80))];
  const kept = select(words, [corrects("free:1")], { effort: 0.01 }).entries.map((entry) => words[entry]);
  expect(haveOwnReads(kept, "free:1")).toBe(true);
  expect(words.filter((word) => !kept.includes(word) && haveOwnReads([...kept, word], "free:1"))).toEqual([]);
  const { entries, spread } = select(words, [corrects("seqlev:1")], { count: 2, effort: 0.01 });
  const distance = distanceOf(words[entries[0]], words[entries[1]], "seqlev");
  expect(spread).toEqual({ metric: "sequence-levenshtein", distance });
});

it("decodes a read as the barcodes that could have given it", () => {
  const lists = fc.uniqueArray(wordOver("ab", 3, 6), { minLength: 1, maxLength: 6 });
  const channels = fc.constantFrom("free:1", "free:2", "seqlev:0", "seqlev:1", "seqlev:2");
  const property = fc.property(lists, channels, wordOver("ab", 2, 8), (words, channel, read) => {
    const sources = words.filter((word) => outputsOf(parseChannel(channel), word, "ab", 8).has(read));
    expect(decode(listOf(words, "ab"), channel, read).candidates.map(textOf).sort()).toEqual(sources.sort());
  });
  fc.assert(property, { numRuns: 100 });
});
