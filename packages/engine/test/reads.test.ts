import { Alphabet } from "@lbl/core";
import { corrects, detects, parseChannel } from "@lbl/properties";
import { allWords } from "@lbl/set-specs";
import * as fc from "fast-check";
import { expect, it } from "vitest";
import { listOf, textOf, wordOver } from "../../properties/test/arbitraries.js";
import { distanceOf, outputsOf } from "../../properties/test/oracle.js";
import { automatonDistance, checkAutomaton } from "../src/index.js";

const lists = fc.oneof(
  ...[1, 4, 6].map((shortest) => fc.uniqueArray(wordOver("abc", shortest, 6), { minLength: 2, maxLength: 3 })),
);
const pairsOf = (words: string[]) => words.flatMap((u) => words.filter((v) => u !== v).map((v) => [u, v]));

it("decides the channels of reads as simulated reads do", () => {
  const channels = fc.constantFrom("free:1", "free:2", "seqlev:0", "seqlev:1", "seqlev:1", "seqlev:2");
  const property = fc.property(lists, channels, (words, text) => {
    const reads = Object.fromEntries(words.map((word) => [word, outputsOf(parseChannel(text), word, "abc", 6)]));
    const [detection, correction] = [detects, corrects].map((kind) => checkAutomaton(listOf(words, "abc"), kind(text)));
    expect(detection.holds).toBe(!pairsOf(words).some(([u, v]) => reads[u].has(v)));
    expect(correction.holds).toBe(!pairsOf(words).some(([u, v]) => [...reads[u]].some((read) => reads[v].has(read))));
    for (const { witness } of [detection, correction].filter(({ holds }) => !holds))
      for (const word of witness.words)
        expect(reads[textOf(word)].has(textOf(witness.received ?? witness.words[1]))).toBe(true);
  });
  fc.assert(property, { numRuns: 80 });
});

it.each(["free", "seqlev"] as const)("measures %s distances", (metric) => {
  const property = fc.property(lists, (words) => {
    const least = Math.min(...pairsOf(words).map(([u, v]) => distanceOf(u, v, metric)));
    expect(automatonDistance(listOf(words, "abc"), metric).distance ?? Infinity).toBe(least);
  });
  fc.assert(property, { numRuns: 50 });
  expect(automatonDistance(allWords(Alphabet.of("a")), metric).distance).toBe(metric === "free" ? null : 0);
});
