// Lowered maximality, decoding and building against brute force, on classes of up to ten elements out of 1,000.
import { checkMaximal, decode, generate, sampleMaximal } from "@lbl/codes";
import { MismatchError } from "@lbl/core";
import { avoidsImages, corrects, detects, is, parseChannel, parseInvolution } from "@lbl/properties";
import { parseExpression, thompson } from "@lbl/regex-labels";
import * as fc from "fast-check";
import { expect, it } from "vitest";
import { digitSpans, elementsOf, spans } from "../../automata/test/spans.js";
import { outputsOf } from "../../properties/test/oracle.js";

const labelSet = spans(999);
const graphFrom = (text: string) => thompson(parseExpression(labelSet, text));
const wordsOf = (graph) => elementsOf<unknown, string>(graph);
const row = (minLength: number) =>
  fc.array(digitSpans, { minLength, maxLength: 3 }).map((labels) => labels.map(labelSet.format).join(" "));
const languages = (minLength: number) =>
  fc.array(row(minLength), { minLength: 1, maxLength: 2 }).map((rows) => graphFrom(rows.join("|")));
const channels = fc.constantFrom(
  ..."sub:1 del:1 ins:1 indel:1 swap:1 twin jump-twin jump-swap twin,swap:1 twin,del:1 burst:2 osa:1".split(" "),
);
const outputs = (channel: string, word: string) => outputsOf(parseChannel(channel), word, "0123456789");

it("finds a shortest word that can be added, if there is one", () => {
  const verdicts = new Set();
  fc.assert(
    fc.property(languages(1), languages(1), channels, (language, within, channel) => {
      const code = new Set(wordsOf(language));
      const result = checkMaximal(language, [detects(channel)], { within });
      const reached = [...code].flatMap((u) => [...outputs(channel, u)].filter((v) => v !== u));
      verdicts.add(result.holds || Object.keys(result).join());
      expect("broken" in result).toBe(reached.some((word) => code.has(word)));
      if ("broken" in result) return;
      const addable = wordsOf(within).filter(
        (w) => !reached.includes(w) && ![...outputs(channel, w)].some((v) => code.has(v)),
      );
      expect(result.holds).toBe(addable.length === 0);
      if (!result.holds)
        expect(addable.filter((w) => addable.every((v) => v.length >= w.length))).toContain(result.witness.word);
    }),
    { numRuns: 150 },
  );
  expect(verdicts.size).toBe(3);
});

it("keeps enough elements for a word that avoids every twin error", () => {
  const twins = "[0..0] [0..0] [1..9] | [1..9] [0..0] [0..0] | [0..0] [1..9] [0..0]";
  const within = graphFrom("[1..9]{3}");
  const code = graphFrom(twins);
  expect(new Set(checkMaximal(code, [detects("twin,jump-twin")], { within }).witness.word).size).toBe(3);
});

it("refuses what representatives cannot prove", () => {
  const [code, theta] = [graphFrom("[0..0] [1..1]"), avoidsImages("sub:0", parseInvolution("reverse"))];
  expect(() => checkMaximal(code, [theta], { within: graphFrom("[2..999]") })).toThrow(/leaves it open/);
  expect(checkMaximal(code, [theta], { within: graphFrom("[2..999]{2}") }).holds).toBe(false);
  expect(checkMaximal(graphFrom("[0..9]* [10..999]"), [is("uniquely-decodable")]).holds).toBe(true);
  expect(() => sampleMaximal(code, [is("prefix")])).toThrow(MismatchError);
});

it("lists the real candidates of a received word", () => {
  const received = fc.string({ unit: fc.constantFrom(..."014789"), minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(languages(2), channels, received, fc.integer({ min: 1, max: 4 }), (language, channel, word, limit) => {
      const mirrored = channel.replace(/\b(ins|del)\b/, (kind) => (kind === "ins" ? "del" : "ins"));
      const sources = wordsOf(language).filter(Set.prototype.has, outputs(mirrored, word));
      const { candidates, truncated } = decode(language, channel, word, { limit });
      expect([new Set(candidates).size, truncated]).toEqual([Math.min(limit, sources.length), sources.length > limit]);
      expect(sources).toEqual(expect.arrayContaining([...candidates]));
    }),
    { numRuns: 120 },
  );
});

it("builds a code from more elements than a check keeps, and claims no bound", () => {
  const { words, complete, upperBound } = generate([corrects("sub:1")], { within: graphFrom("[0..999]{3}"), count: 8 });
  expect([complete, upperBound]).toEqual([true, Infinity]);
  expect([0, 1, 2].map((place) => new Set(words.map((word) => word[place])).size)).toEqual([8, 8, 8]);
  expect(generate([detects("sub:1")], { within: thompson(parseExpression(spans(2), "[0..2]{2}")) })).toMatchObject({
    optimal: true,
    upperBound: 3,
  });
});
