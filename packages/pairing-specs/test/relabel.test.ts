import { Alphabet, checkEmpty, parseLabel, symbolSetOf, uniteSets, subtractSets, graphOf } from "@lbl/core";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { domain, identityOn, invert, pairingSpecs, range, withAlphabet } from "../src/index.js";
import { languageOf, relationOf } from "./oracles.js";
import {
  acyclicAutomata,
  allSets,
  asSet,
  canonical,
  chain,
  digits,
  meaningOf,
  overSmallAlphabets,
  textOf,
  transducers,
} from "./support.js";

describe("invert, domain, range and identityOn", () => {
  it("agree with the relation", () => {
    fc.assert(
      fc.property(
        overSmallAlphabets((alphabet) => transducers(alphabet, { acyclic: true })),
        (transducer) => {
          const pairs = relationOf(transducer);
          expect(asSet(relationOf(invert(transducer)))).toEqual(asSet(pairs.map(([u, v]) => [v, u])));
          expect(languageOf(domain(transducer))).toEqual(asSet(pairs.map(([u]) => [u])));
          expect(languageOf(range(transducer))).toEqual(asSet(pairs.map(([, v]) => [v])));
        },
      ),
      { numRuns: 300 },
    );
  });

  it("relates each word of an automaton to itself", () => {
    fc.assert(
      fc.property(overSmallAlphabets(acyclicAutomata), (automaton) => {
        expect(asSet(relationOf(identityOn(automaton)))).toEqual(asSet(languageOf(automaton).map((w) => [w, w])));
      }),
    );
  });

  it("leaves the input out of the range of a change to one symbol", () => {
    expect(languageOf(range(chain(digits(3), "0/.!=")))).toEqual(["1", "2"]);
  });
});

describe("withAlphabet", () => {
  it.each([1, 2, 3, 4])("gives a label from an open alphabet its meaning over %i symbols", (size) => {
    const [open, small] = [Alphabet.open(), digits(size)];
    const listed = allSets(digits(3));
    const sets = [...listed, ...listed.map((set) => subtractSets(open.symbols, set))];
    for (const kind of ["any", "differ"] as const) {
      for (const [input, output] of sets.flatMap((a) => sets.map((b) => [a, b]))) {
        const edges = [[0, canonical({ kind, input, output }), 1]] as const;
        const moved = withAlphabet(graphOf(pairingSpecs(open), { initial: [0], final: [1], edges }), small);
        const expected = meaningOf({ kind, input: small.adopt(input, open), output: small.adopt(output, open) });
        expect(asSet(relationOf(moved))).toEqual(asSet(expected));
        expect(moved.edgeCount).toBe(Math.min(1, expected.length));
      }
    }
  });

  it("follows named symbols to their new numbers", () => {
    const target = Alphabet.of(["ant", "bee", "cat"]);
    const moved = withAlphabet(chain(Alphabet.open(["cat"]), "\\<cat>/.!=", "[^\\<cat>]"), target);
    const others = uniteSets(["ant", "bee"].map((name) => symbolSetOf(target.encode([name]))));
    expect(moved.labels).toEqual([
      parseLabel(pairingSpecs(target), "\\<cat>/[\\<ant>\\<bee>]"),
      { kind: "copy", input: others, output: others },
    ]);
  });
});

describe("a witness of a transducer", () => {
  it("is one of its pairs, and exists unless there is none", () => {
    fc.assert(
      fc.property(
        overSmallAlphabets((alphabet) => transducers(alphabet, { acyclic: true })),
        (transducer) => {
          const decision = checkEmpty(transducer);
          if (decision.holds) expect(relationOf(transducer)).toEqual([]);
          else expect(relationOf(transducer)).toContainEqual(decision.witness.element.map(textOf));
        },
      ),
    );
  });
});
