import { Alphabet, Budget, BudgetError, union } from "@lbl/core";
import { compose, pairingsOf } from "@lbl/pairing-specs";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { elementsOf, graphsOf, pairingsOver, spans } from "../../automata/test/spans.js";
import { compile, composeAll, reduce, replace } from "../src/index.js";
import { withFewerAlignments } from "../src/reduce/alignments.js";
import {
  ALL_LABELS,
  alphabet,
  naiveOutputs,
  naiveReplace,
  relation,
  rules,
  texts,
  textsUpTo,
  transducers,
} from "./support.js";

const sizeOf = ({ stateCount, edgeCount }) => stateCount + edgeCount;
const pairsOf = (transducer) => textsUpTo(2).map(naiveOutputs(transducer, 2));

describe("reduce", () => {
  it("keeps a relation over another label set, and never grows", () => {
    const side = fc.constantFrom([0, 0], [0, 1], [1, 2]);
    const isShort = (pair) => pair.every((word) => word.length <= 2);
    fc.assert(
      fc.property(graphsOf(pairingsOf(spans(9)), pairingsOver(side), 4, false), (transducer) => {
        const doubled = union(transducer, transducer);
        const reduced = reduce(doubled);
        expect(elementsOf(reduced, isShort)).toEqual(elementsOf(transducer, isShort));
        expect(sizeOf(reduced)).toBeLessThan(sizeOf(doubled));
      }),
      { numRuns: 60 },
    );
  });

  it("keeps any relation, and never grows", () => {
    fc.assert(
      fc.property(transducers(ALL_LABELS), (transducer) => {
        const reduced = reduce(transducer);
        expect(pairsOf(reduced)).toEqual(pairsOf(transducer));
        expect(sizeOf(reduced)).toBeLessThanOrEqual(sizeOf(transducer));
      }),
      { numRuns: 150 },
    );
  });

  it("keeps the relation when it drops alignments", () => {
    const [deleting, inserting] = [
      transducers(["a/ε", "[ab]/ε", "a", "./b"]),
      transducers(["ε/a", "ε/[bc]", ".", "b/ε"]),
    ];
    let dropped = 0;
    fc.assert(
      fc.property(deleting, inserting, (first, second) => {
        const composed = compose(first, second);
        const aligned = withFewerAlignments(composed, new Budget());
        if (aligned && ++dropped) expect(pairsOf(aligned)).toEqual(pairsOf(composed));
      }),
      { numRuns: 150 },
    );
    expect(dropped).toBeGreaterThan(10);
  });

  it.each([
    ["((a/b)*c*)*", 1, 2],
    ["./.!= | .", 2, 1],
    ["a/b | b/a | a/c | c/a | b/c | c/b", 2, 1],
    [".* a/b .{18}", 20, 20],
  ])("takes %s to %d states and %d edges", (text, stateCount, edgeCount) => {
    expect(reduce(relation(text), { budget: new Budget({ maxStates: 500 }) })).toMatchObject({ stateCount, edgeCount });
  });

  it("merges states where determinising blows up in both directions", () => {
    const once = ".* a/b .{18} | .{18} a/b .*";
    const reduced = reduce(union(relation(once), relation(once)), { budget: new Budget({ maxStates: 500 }) });
    expect(reduced.stateCount).toBeLessThanOrEqual(relation(once).stateCount);
  });

  it("stops when it is told to", () => {
    expect(() => reduce(relation("a/b"), { budget: new Budget({ signal: { aborted: true } }) })).toThrow(BudgetError);
  });
});

describe("composeAll", () => {
  it("applies the rules in turn", () => {
    fc.assert(
      fc.property(fc.tuple(rules, rules), fc.array(texts, { minLength: 3, maxLength: 3 }), (cascade, inputs) => {
        const rewrite = compile(
          composeAll(cascade.map((rule) => replace(rule.pattern, rule.replacement, { ...rule, alphabet }))),
        );
        for (const text of inputs)
          expect(rewrite(text)).toBe(cascade.reduce((each, rule) => naiveReplace(rule, each), text));
      }),
      { numRuns: 10 },
    );
  });

  it("leaves one path where one operand deletes and the other inserts", () => {
    expect(composeAll([relation("a/ε{3}"), relation("ε/b{5}")])).toMatchObject({ stateCount: 6, edgeCount: 5 });
  });

  it("refuses no operand, and operands over different alphabets", () => {
    expect(() => composeAll([])).toThrow(/at least one/);
    expect(() => composeAll(relation("a"))).toThrow(/an array of transducers/);
    expect(() => composeAll([relation("a"), relation("a", Alphabet.of("a"))])).toThrow(/alphabet/);
  });
});
