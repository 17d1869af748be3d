import { Alphabet, concatAll, wordMonoid, wordPairMonoid } from "@lbl/core";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";

const alphabet = Alphabet.of(["1", "0", "10"]);
const word = fc.array(fc.constantFrom("1", "0", "10"), { maxLength: 3 }).map((names) => alphabet.encode(names));

describe.each([
  ["words", wordMonoid(alphabet), word],
  ["word pairs", wordPairMonoid(alphabet), fc.tuple(word, word)],
])("the monoid of %s", (_, monoid, element) => {
  it("concatenates by halves as it does from the left", () => {
    fc.assert(
      fc.property(fc.array(element), (elements) => {
        expect(concatAll(monoid, elements)).toEqual(elements.reduce((a, b) => monoid.concat(a, b), monoid.neutral));
      }),
    );
  });

  it("gives equal elements, and only them, one text", () => {
    fc.assert(
      fc.property(element, element, (a, b) => {
        const same = JSON.stringify(a) === JSON.stringify(b);
        expect([monoid.equals(a, b), monoid.format(a) === monoid.format(b)]).toEqual([same, same]);
      }),
      { numRuns: 500 },
    );
  });

  it("factorizes into single steps", () => {
    fc.assert(
      fc.property(element, (whole) => {
        const steps = monoid.factorize(whole);
        expect(concatAll(monoid, steps)).toEqual(whole);
        for (const step of steps) expect(monoid.factorize(step)).toEqual([step]);
      }),
    );
  });
});
