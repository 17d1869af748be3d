import { Alphabet, hasSymbol, labelKey, onlySymbol, pickSymbols, setSize, symbolSetOf, symbolsOf } from "@lbl/core";
import {
  EPSILON,
  formOf,
  hasOtherSymbol,
  intersectSpecs,
  intersection,
  minterms,
  noneOf,
  oneOf,
  respects,
  setSpecs,
} from "@lbl/set-specs";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ALPHABETS, everySpec, symbolsOfAlphabet, wordsUpTo } from "./oracle.js";

describe.each(ALPHABETS)("every spec over $size symbols", (alphabet) => {
  const labelSet = setSpecs(alphabet);
  const specs = everySpec(alphabet);
  const sets = specs.filter((spec) => spec !== EPSILON);
  const meaning = (spec) => wordsUpTo(alphabet, 2).filter((word) => labelSet.contains(spec, word));

  it("lists, counts and picks what it contains", () => {
    for (const spec of specs) {
      const words = meaning(spec);
      expect([...labelSet.elements(spec)]).toEqual(words);
      expect(labelSet.count(spec)).toBe(words.length);
      expect(labelSet.isEmpty(spec)).toBe(words.length === 0);
      expect(respects(spec, alphabet)).toBe(words.length > 0);
      if (words.length > 0) expect(words).toContainEqual(labelSet.example(spec));
      for (const word of words) expect(meaning(labelSet.singleton(word))).toEqual([word]);
    }
    expect(new Set(specs.map((spec) => labelKey(labelSet, spec))).size).toBe(specs.length);
  });

  it("answers the queries of the paper's lemma", () => {
    for (const set of sets) {
      const members = meaning(set).flat();
      for (const symbol of symbolsOfAlphabet(alphabet)) {
        expect(hasSymbol(set, symbol)).toBe(members.includes(symbol));
        expect(hasOtherSymbol(set, symbol)).toBe(members.some((other) => other !== symbol));
      }
      expect(setSize(set)).toBe(members.length);
      expect(onlySymbol(set)).toBe(members.length === 1 ? members[0] : undefined);
      expect(pickSymbols(set, 2)).toEqual(members.slice(0, 2));
    }
  });

  it("has a form that means it and lists the fewest symbols", () => {
    expect(formOf(EPSILON, alphabet)).toEqual({ form: "epsilon" });
    for (const set of sets) {
      const { form, symbols = [] } = formOf(set, alphabet);
      const names = [...symbolsOf(symbols)].map((symbol) => alphabet.nameOf(symbol));
      expect((form === "one-of" ? oneOf : noneOf)(names, alphabet)).toEqual(set);
      expect(names.length).toBe(Math.min(setSize(set), alphabet.size - setSize(set)));
      expect(form === "any").toBe(setSize(set) === alphabet.size);
    }
  });

  it("intersects as its meaning does, and join keys lose no result", () => {
    const { onLabels, onElements, joinKeys } = intersection(alphabet);
    for (const a of specs) {
      for (const b of specs) {
        const common = meaning(a)
          .flatMap((x) => meaning(b).map((y) => onElements(x, y)))
          .filter(Boolean);
        expect(onLabels(a, b).map(meaning)).toEqual(common.length > 0 ? [common] : []);
        const keys = [joinKeys.left(a), joinKeys.right(b)];
        if (common.length > 0 && !keys.includes(undefined)) expect(keys[0]).toBe(keys[1]);
      }
    }
  });
});

describe("set specs", () => {
  const binary = Alphabet.of("01");

  it("has no intersection of ∄0 and ∄1 over two symbols, but has one over an open alphabet", () => {
    expect(intersectSpecs(noneOf("0", binary), noneOf("1", binary))).toBeUndefined();
    const open = Alphabet.open();
    const common = intersectSpecs(noneOf("0", open), noneOf("1", open));
    expect(formOf(common, open)).toEqual({ form: "none-of", symbols: oneOf("01", open) });
  });

  it("does not respect an alphabet that lacks one of its symbols", () => {
    expect(respects(oneOf("02", Alphabet.ascii()), binary)).toBe(false);
    expect(() => oneOf("2", binary)).toThrow(/"2" is not in the alphabet/);
  });

  it("keys a single symbol by a number, and long sets by their contents", () => {
    const { key } = setSpecs(Alphabet.ascii());
    const long = () => oneOf("acegikmoqsuwy", Alphabet.ascii());
    const kept = long();
    expect(key([97, 98])).toBe(97);
    expect(new Set([key(kept), key(kept), key(long())]).size).toBe(1);
  });
});

describe("minterms", () => {
  it("groups the symbols that are in the same sets", () => {
    fc.assert(
      fc.property(fc.array(fc.array(fc.nat(12)), { maxLength: 5 }), (lists) => {
        const groups = new Map<string, number[]>();
        for (const symbol of symbolsOf(symbolSetOf(lists.flat()))) {
          const signature = lists.map((list) => list.includes(symbol)).join();
          groups.set(signature, [...(groups.get(signature) ?? []), symbol]);
        }
        const classes = [...groups.values()];
        expect(minterms(lists.map(symbolSetOf))).toEqual({
          classes: classes.map(symbolSetOf),
          classesOf: lists.map((list) => classes.flatMap(([symbol], i) => (list.includes(symbol) ? [i] : []))),
        });
      }),
      { numRuns: 500 },
    );
  });

  it("keeps unbounded sets unbounded", () => {
    const open = Alphabet.open();
    expect(minterms([open.symbols, oneOf("a", open)]).classes).toEqual([noneOf("a", open), oneOf("a", open)]);
  });
});
