import { Alphabet, MismatchError } from "@lbl/core";
import { assertLaws, labelSetLaws } from "@lbl/laws";
import {
  apply,
  checkFunctional,
  checkIdentity,
  compose,
  copiesOf,
  domain,
  image,
  invert,
  pairingSpecs,
  pairingsOf,
  range,
  relates,
  restrictOutput,
} from "@lbl/pairing-specs";
import { parseExpression, thompson } from "@lbl/regex-labels";
import { setSpecs } from "@lbl/set-specs";
import * as fc from "fast-check";
import { expect, it } from "vitest";
import { digitSpans, elementsOf, graphsOf, pairingsOver, spans } from "../../../automata/test/spans.js";

// Far more elements than a lowering keeps.
const sides = spans(999);
const pairings = pairingsOf(sides);
const transducers = graphsOf(pairings, pairingsOver(digitSpans), 3, true);
const automata = graphsOf(sides, digitSpans, 3, true);
const distinct = (items) => [...new Set(items.map(String))].sort();
const graphFrom = (labelSet, text: string) => thompson(parseExpression(labelSet, text));

it("is a label set", () => {
  const word = fc.string({ unit: fc.constantFrom(..."0126"), maxLength: 2 });
  expect(() =>
    assertLaws(labelSetLaws(pairings, { labels: pairingsOver(digitSpans), elements: fc.tuple(word, word) }), {
      numRuns: 40,
    }),
  ).not.toThrow();
});

it("composes, inverts, restricts and projects as relations do", () => {
  fc.assert(
    fc.property(transducers, transducers, automata, (first, second, automaton) => {
      const [ours, seconds, words] = [elementsOf(first), elementsOf(second), elementsOf(automaton)];
      const joined = ours.flatMap(([x, y]) => seconds.filter(([read]) => read === y).map(([, z]) => [x, z]));
      expect(distinct(elementsOf(compose(first, second)))).toEqual(distinct(joined));
      expect(distinct(elementsOf(invert(first)))).toEqual(distinct(ours.map(([x, y]) => [y, x])));
      expect(elementsOf(domain(first))).toEqual(distinct(ours.map(([x]) => x)));
      expect(elementsOf(range(first))).toEqual(distinct(ours.map(([, y]) => y)));
      expect(elementsOf(image(first, automaton))).toEqual(
        distinct(ours.filter(([x]) => words.includes(x)).map(([, y]) => y)),
      );
      expect(distinct(elementsOf(restrictOutput(first, automaton)))).toEqual(
        distinct(ours.filter(([, y]) => words.includes(y))),
      );
      expect(distinct(elementsOf(copiesOf(automaton)))).toEqual(distinct(words.map((word) => [word, word])));
    }),
    { numRuns: 120 },
  );
});

it("decides identity and functionality, and lists outputs, with real words", () => {
  fc.assert(
    fc.property(transducers, fc.nat(), (transducer, choice) => {
      const pairs = elementsOf(transducer);
      const outputsOf = (input: string) => pairs.filter(([x]) => x === input).map(([, y]) => y);
      const [identity, functional] = [checkIdentity(transducer), checkFunctional(transducer)];
      expect(identity.holds).toBe(pairs.every(([x, y]) => x === y));
      if (!identity.holds)
        expect(outputsOf(identity.witness.input).filter((y) => y !== identity.witness.input)).toContain(
          identity.witness.output,
        );
      expect(functional.holds).toBe(new Set(pairs.map(([x]) => x)).size === pairs.length);
      if (!functional.holds)
        expect(outputsOf(functional.witness.input).filter((y) => functional.witness.outputs.includes(y))).toHaveLength(
          2,
        );
      const [input, output] = pairs[choice % pairs.length] ?? ["9", "9"];
      expect([...apply(transducer, input)].sort()).toEqual(outputsOf(input).sort());
      for (const other of [output, input])
        expect(relates(transducer, input, other)).toBe(outputsOf(input).includes(other));
    }),
    { numRuns: 200 },
  );
});

it.each([
  ["[3..4]/[3..4]!=", true],
  ["[3..5]/[3..5]!=", false],
  ["[3..900]/[3..900]!=", false],
])("needs three elements to see whether %s is a function", (text, holds) => {
  const differing = graphFrom(pairings, text);
  expect([checkFunctional(differing).holds, checkIdentity(compose(differing, differing)).holds]).toEqual([
    holds,
    holds,
  ]);
});

it("takes text as a word, and refuses what is no transducer", () => {
  const alphabet = Alphabet.of("abc");
  const [relation, language] = [graphFrom(pairingSpecs(alphabet), "a/b"), graphFrom(setSpecs(alphabet), "a")];
  expect([relates(relation, "a", "b"), relates(relation, "x", "b"), [...apply(relation, "a")]]).toEqual([
    true,
    false,
    [[98]],
  ]);
  for (const operation of [invert, domain, range, checkIdentity, checkFunctional])
    expect(() => operation(language)).toThrow(MismatchError);
  const foreign = graphFrom(pairings, "[0..1]/=");
  for (const call of [
    () => compose(relation, foreign),
    () => compose(foreign, relation),
    () => image(relation, relation),
    () => image(foreign, language),
    () => apply(relation, 5),
  ]) {
    expect(call).toThrow(MismatchError);
  }
});
