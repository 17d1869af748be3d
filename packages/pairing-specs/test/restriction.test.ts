import { checkEmpty } from "@lbl/core";
import { fromWord } from "@lbl/set-specs";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { inputRestriction, outputRestriction, restrictInput, restrictOutput } from "../src/index.js";
import { languageOf, relationOf } from "./oracles.js";
import {
  acyclicAutomata,
  allSides,
  allSpellings,
  asSet,
  chain,
  digits,
  meaningOf,
  membersOf,
  overSmallAlphabets,
  transducers,
} from "./support.js";

describe.each([
  { name: "input", side: 0, opOver: inputRestriction, restrict: restrictInput },
  { name: "output", side: 1, opOver: outputRestriction, restrict: restrictOutput },
])("restriction of the $name", ({ side, opOver, restrict }) => {
  it.each([1, 2, 3, 4, 5])("is right on every label and set over %i symbols", (size) => {
    const op = opOver(digits(size));
    const sets = allSides(digits(size));
    const wrong = allSpellings(digits(size)).flatMap((spec) => {
      const pairs = meaningOf(spec);
      return sets.filter((set) => {
        const members = membersOf(set);
        const kept = pairs.filter((pair) => members.includes(pair[side]));
        const keys = [op.joinKeys?.left(spec), op.joinKeys?.right(set)];
        if (kept.length > 0 && !keys.includes(undefined) && keys[0] !== keys[1]) return true;
        return JSON.stringify(op.onLabels(spec, set).map(meaningOf)) !== JSON.stringify(kept.length > 0 ? [kept] : []);
      });
    });
    expect(wrong).toEqual([]);
  });

  it("keeps a pair of words by that side", () => {
    const pair = [[48], [49]] as const;
    expect(opOver(digits(2)).onElements(pair, pair[side])).toBe(pair);
    expect(opOver(digits(2)).onElements(pair, pair[1 - side])).toBeUndefined();
  });

  it("agrees with filtering the relation", () => {
    const cases = overSmallAlphabets((alphabet) => fc.tuple(transducers(alphabet), acyclicAutomata(alphabet)));
    fc.assert(
      fc.property(cases, ([transducer, automaton]) => {
        const language = languageOf(automaton);
        const expected = relationOf(transducer, 2).filter((pair) => language.includes(pair[side]));
        expect(asSet(relationOf(restrict(transducer, automaton), 2))).toEqual(asSet(expected));
      }),
      { numRuns: 300 },
    );
  });
});

describe("restricting both sides", () => {
  const binary = digits(2);
  const between = (labels: string[], input: string, output: string) => {
    const [inputs, outputs] = [input, output].map((text) => fromWord(binary.encode(text), binary));
    return checkEmpty(restrictOutput(restrictInput(chain(binary, ...labels), inputs), outputs));
  };

  it("drops a differing pair that is left with one symbol", () => {
    expect(between(["./.!="], "0", "0").holds).toBe(true);
  });

  it("keeps a deletion after the output has ended", () => {
    expect(between([".", "./ε"], "00", "0").holds).toBe(false);
  });
});
