import { Alphabet, WordList } from "@lbl/core";
import { corrects, detects, avoidsImages, parseChannel } from "@lbl/properties";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { listOf, overLetters, textOf, wordOver } from "../../properties/test/arbitraries.js";
import { distanceOf, outputsOf } from "../../properties/test/oracle.js";
import { closestPairs, findViolations, nearestDistances, wordDistance } from "../src/index.js";

const lists = (letterSets: string[], longest: number) =>
  overLetters(
    (letters) =>
      fc.record({
        letters: fc.constant(letters),
        words: fc.oneof(
          ...[0, longest - 2, longest].map((shortest) =>
            fc.uniqueArray(wordOver(letters, shortest, longest), { minLength: 2, maxLength: 7 }),
          ),
        ),
      }),
    letterSets,
  );
const pairsOf = <T>(items: readonly T[]) => items.flatMap((a, i) => items.slice(i + 1).map((b) => [a, b] as const));
const named = (pair: readonly string[]) => pair.toSorted().join();

describe("the channels of reads", () => {
  const channels = fc.constantFrom(
    ...["free:0", "free:1", "free:2", "seqlev:0", "seqlev:1", "seqlev:1", "seqlev:2"],
    ...["free:1,sub:2", "seqlev:1,swap:1", "free:2,seqlev:0", "free:1,ins:1", "seqlev:1,del:2", "free:1,burst:2"],
  );

  it("find the pairs that simulated reads show, each once and with a true read", () => {
    const property = fc.property(lists(["ab", "abc"], 6), channels, ({ letters, words }, text) => {
      const channel = parseChannel(text);
      const reads = new Map(words.map((word) => [word, outputsOf(channel, word, letters, 7)]));
      const readsOf = (word: string) => reads.get(word) ?? new Set<string>();
      const found = (kind: typeof detects) =>
        findViolations(listOf(words, letters), kind(channel), { limit: Infinity }).violations.map((violation) => ({
          pair: violation.words.map(textOf),
          read: textOf(violation.received ?? violation.words[1]),
        }));
      const [undetected, confused] = [found(detects), found(corrects)];
      for (const { pair, read } of [...undetected, ...confused])
        expect(pair.every((word) => readsOf(word).has(read))).toBe(true);
      const expected = (collide: (u: string, v: string) => boolean) =>
        pairsOf(words).flatMap(([u, v]) => (collide(u, v) || collide(v, u) ? [named([u, v])] : []));
      expect(undetected.map(({ pair }) => named(pair)).sort()).toEqual(expected((u, v) => readsOf(u).has(v)).sort());
      expect(confused.map(({ pair }) => named(pair)).sort()).toEqual(
        expected((u, v) => [...readsOf(u)].some((read) => readsOf(v).has(read))).sort(),
      );
    });
    fc.assert(property, { numRuns: 80 });
  });

  it.each([
    ["free:1", "ACGT", 7, 150],
    ["seqlev:1", "ACGT", 7, 150],
    ["free:2", "ACG", 10, 30],
    ["free:3", "AC", 13, 8],
  ])("%s agrees with the spheres of longer barcodes", (text, letters, length, count) => {
    const words = [...new Set(fc.sample(wordOver(letters, length, length), { numRuns: count, unbiased: true }))];
    const spheres = words.map((word) => outputsOf(parseChannel(text), word, letters));
    const meeting = pairsOf(spheres).filter(([ours, theirs]) => [...ours].some((read) => theirs.has(read)));
    expect(findViolations(listOf(words, letters), corrects(text), { limit: 0 }).pairs).toBe(meeting.length);
  });

  it("do not take a distance of three for the correction of one error", () => {
    const list = WordList.of(["ACGTC", "AACTA"], Alphabet.of("ACGT"));
    expect(closestPairs(list, "free").distance).toBe(3);
    for (const channel of ["free:1", "seqlev:1", "sequence-levenshtein:1"])
      expect(findViolations(list, corrects(channel)).pairs).toBe(1);
    expect(findViolations(list, corrects("edit:1")).pairs).toBe(0);
  });

  it("take any count", () => {
    for (const channel of ["free:1000000000", "seqlev:1000000000"])
      expect(findViolations(listOf(["aaa", "bbb"], "ab"), corrects(channel)).violations).toHaveLength(1);
  });

  it("compare a word with the images of others in one direction", () => {
    const property = fc.property(lists(["ACGT"], 4), channels, ({ letters, words }, text) => {
      const reaches = (u: string, v: string) =>
        outputsOf(parseChannel(text), u, letters, 4).has(
          [...v]
            .map((x) => "TGCA"["ACGT".indexOf(x)])
            .reverse()
            .join(""),
        );
      const pairs = [...pairsOf(words), ...words.map((word) => [word, word])];
      expect(findViolations(listOf(words, letters), avoidsImages(text, "dna"), { limit: 0 }).pairs).toBe(
        pairs.filter(([u, v]) => reaches(u, v) || reaches(v, u)).length,
      );
    });
    fc.assert(property, { numRuns: 25 });
  });
});

it.each(["free", "seqlev", "sequence-levenshtein"] as const)("%s distances are those of the definition", (metric) => {
  const property = fc.property(lists(["ab", "abcd"], 9), ({ letters, words }) => {
    const distances = pairsOf(words).map(([u, v]) => distanceOf(u, v, metric));
    expect(pairsOf(words).map(([u, v]) => wordDistance(u, v, metric) ?? Infinity)).toEqual(distances);
    const least = Math.min(...distances);
    const closest = closestPairs(listOf(words, letters), metric);
    expect(closest.distance ?? Infinity).toBe(least);
    expect(closest.pairs).toBe(distances.filter((distance) => distance === least && least < Infinity).length);
    const nearest = words.map((u) => Math.min(...words.map((v) => (u === v ? Infinity : distanceOf(u, v, metric)))));
    const { histogram } = nearestDistances(listOf(words, letters), metric);
    expect(histogram.flatMap(({ distance, count }) => Array<number>(count).fill(distance))).toEqual(
      nearest.filter(Number.isFinite).sort(),
    );
  });
  fc.assert(property, { numRuns: 60 });
});

it("measures reads alike on both sides of 32 symbols, and of the symbol 256", () => {
  const pairs = overLetters((letters) => fc.tuple(wordOver(letters, 30, 34), wordOver(letters, 1, 70)), ["abcd", "aж"]);
  const property = fc.property(pairs, ([u, v]) => {
    expect([wordDistance(u, v, "seqlev"), wordDistance(v, u, "seqlev")]).toEqual(
      Array(2).fill(distanceOf(u, v, "seqlev")),
    );
  });
  fc.assert(property, { numRuns: 40 });
});
