import { Budget, BudgetError, MismatchError, checkEmpty, parseLabel } from "@lbl/core";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compose, composition, pairingSpecs, type PairingSpec } from "../src/index.js";
import { relationOf } from "./oracles.js";
import {
  allSpellings,
  asSet,
  canonical,
  chain,
  composePairs,
  digits,
  machine,
  meaningOf,
  overSmallAlphabets,
  transducers,
} from "./support.js";

function composesRightly(op: ReturnType<typeof composition>, first: PairingSpec, second: PairingSpec) {
  const terms = op.onLabels(first, second).map(meaningOf);
  const keys = [op.joinKeys?.left(first), op.joinKeys?.right(second)];
  return (
    asSet(terms.flat()).join() === asSet(composePairs(meaningOf(first), meaningOf(second))).join() &&
    terms.every((pairs) => pairs.length > 0) &&
    (terms.length === 0 || keys.includes(undefined) || keys[0] === keys[1])
  );
}

describe("the composition of labels", () => {
  it.each([1, 2, 3])("is right on all pairs of labels over %i symbols", (size) => {
    const [op, labels] = [composition(digits(size)), allSpellings(digits(size))];
    const wrong = labels.flatMap((a) => labels.filter((b) => !composesRightly(op, a, b)).map((b) => [a, b]));
    expect(wrong).toEqual([]);
  });

  it.each([4, 5, 6])("is right on samples over %i symbols", (size) => {
    const [op, labels] = [composition(digits(size)), allSpellings(digits(size))];
    const label = fc.noBias(fc.nat(labels.length - 1)).map((i) => canonical(labels[i]));
    fc.assert(
      fc.property(label, label, (a, b) => composesRightly(op, a, b)),
      { numRuns: 5000 },
    );
  });

  const termsOf = (size: number, first: string, second: string) => {
    const labelSet = pairingSpecs(digits(size));
    return composition(digits(size)).onLabels(parseLabel(labelSet, first), parseLabel(labelSet, second));
  };

  it("makes two changes a copy over two symbols, and any pair over more", () => {
    expect(asSet(termsOf(2, "./.!=", "./.!=").flatMap(meaningOf))).toEqual(["0/0", "1/1"]);
    expect(termsOf(1e9, "./.!=", "./.!=")).toEqual([parseLabel(pairingSpecs(digits(1e9)), "./.")]);
  });

  it("gives a sum where no one label would do", () => {
    const terms = termsOf(3, "[01]/[12]!=", "[12]/.!=");
    expect(terms).toHaveLength(2);
    expect(asSet(terms.flatMap(meaningOf))).toEqual(["0/0", "0/1", "0/2", "1/0", "1/1"]);
    expect(termsOf(3, "./[12]!=", "[12]/.!=")).toHaveLength(3);
  });

  it("is undefined when two exclusions cover the alphabet", () => {
    expect(termsOf(2, "./[^0]", "[^1]/.")).toEqual([]);
  });

  it("composes pairs of words that meet", () => {
    const op = composition(digits(3));
    expect(op.onElements([[48], [49]], [[49], []])).toEqual([[48], []]);
    expect(op.onElements([[48], [49]], [[50], []])).toBeUndefined();
  });
});

describe("compose", () => {
  it("agrees with composing the relations", () => {
    const cases = overSmallAlphabets((alphabet) => {
      const acyclic = transducers(alphabet, { acyclic: true });
      return fc.tuple(acyclic, acyclic);
    });
    fc.assert(
      fc.property(cases, ([first, second]) => {
        const expected = composePairs(relationOf(first), relationOf(second));
        expect(asSet(relationOf(compose(first, second)))).toEqual(asSet(expected));
      }),
      { numRuns: 500 },
    );
  });

  it("lets one operand wait while the other deletes or inserts", () => {
    const [binary, nothing] = [digits(2), chain(digits(2))];
    expect(relationOf(compose(chain(binary, "0/ε"), nothing))).toEqual([["0", ""]]);
    expect(relationOf(compose(nothing, chain(binary, "ε/1")))).toEqual([["", "1"]]);
  });

  it("has the same size over 4 symbols as over a billion", () => {
    const [small, huge] = [4, 1e9].map((size) => {
      const edit = machine(digits(size), [0, 1], "0 . 0", "0 ./.!= 1", "0 ./ε 1", "0 ε/. 1", "1 . 1");
      const { stateCount, edgeCount } = compose(edit, edit);
      return [stateCount, edgeCount];
    });
    expect(huge).toEqual(small);
  });

  it("leaves no edge for a pair that cannot differ", () => {
    const binary = digits(2);
    const result = compose(compose(chain(binary, "0"), chain(binary, "./.!=")), chain(binary, "0"));
    expect([result.stateCount, checkEmpty(result).holds]).toEqual([0, true]);
  });

  it("refuses mixed alphabets and honours its budget", () => {
    const two = chain(digits(2), ".", ".");
    expect(() => compose(two, chain(digits(3), "."))).toThrow(MismatchError);
    expect(() => compose(two, two, { budget: new Budget({ maxStates: 2 }) })).toThrow(BudgetError);
  });
});
