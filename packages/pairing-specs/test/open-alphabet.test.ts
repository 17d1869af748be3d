import { Alphabet, alphabetOf, checkEmpty } from "@lbl/core";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkFunctional, checkIdentity, compose, relates, withAlphabet, type Transducer } from "../src/index.js";
import { chain, digits, machine } from "./support.js";

const open = Alphabet.open();
const questions = [
  { name: "emptiness", spare: 2, ask: (t: Transducer) => checkEmpty(t).holds, tight: "[^0]/[^0]!=", named: 1 },
  { name: "identity", spare: 2, ask: (t: Transducer) => checkIdentity(t).holds, tight: "[^0]/[^0]", named: 1 },
  { name: "functionality", spare: 3, ask: (t: Transducer) => checkFunctional(t).holds, tight: "./.!=", named: 0 },
  {
    name: "identity of a composition",
    spare: 3,
    ask: (t: Transducer) => checkIdentity(compose(t, t)).holds,
    tight: "./.!=",
    named: 0,
  },
];

const set = fc.constantFrom(".", "0", "1", "[01]", "[^0]", "[^1]", "[^01]");
const side = fc.oneof(set, fc.constant("ε"));
const label = fc.oneof(
  set,
  fc.tuple(side, side).map((sides) => sides.join("/")),
  fc.tuple(set, set).map((sets) => `${sets.join("/")}!=`),
);
const edges = fc.array(
  fc.tuple(fc.nat(2), label, fc.nat(2)).map((edge) => edge.join(" ")),
  { minLength: 1, maxLength: 4 },
);

describe.each(questions)("$name over an open alphabet", ({ spare, ask, tight, named }) => {
  it(`is the answer for every alphabet with ${spare} or more symbols that nothing names`, () => {
    fc.assert(
      fc.property(edges, fc.nat(2), (list, final) => {
        const transducer = machine(open, [final], ...list);
        const answers = [2 + spare, 3 + spare, 1e9].map((size) => ask(withAlphabet(transducer, digits(size))));
        expect(new Set(answers)).toEqual(new Set([ask(transducer)]));
      }),
      { numRuns: 300 },
    );
  });

  it("can differ with one fewer", () => {
    expect(ask(chain(open, tight))).toBe(false);
    expect(ask(withAlphabet(chain(open, tight), digits(named + spare - 1)))).toBe(true);
  });
});

describe("a witness over an open alphabet", () => {
  it("is made of readable symbols", () => {
    const transducer = chain(open, "[^a]/[^a]");
    const decision = checkIdentity(transducer);
    const words = decision.holds ? [] : [decision.witness.input, decision.witness.output];
    expect(words.map((word) => alphabetOf(transducer).decode(word))).toEqual(["b", "c"]);
    expect(relates(transducer, words[0], words[1])).toBe(true);
  });
});
