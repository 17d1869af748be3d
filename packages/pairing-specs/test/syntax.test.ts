import { Alphabet, InputError, parseLabel, symbolSetOf, type LabelSyntax } from "@lbl/core";
import { EPSILON } from "@lbl/set-specs";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyPair, copyOf, differing, pairingSpecs, type PairingSpec } from "../src/index.js";
import { allSpellings, canonical, digits } from "./support.js";

const open = Alphabet.open(["a/b", "x y", "!="]);
const labelSet = pairingSpecs(open);
const syntaxesOf = (alphabet: Alphabet) => [
  pairingSpecs(alphabet),
  pairingSpecs(alphabet).paper as LabelSyntax<PairingSpec>,
];

describe("the typed syntax", () => {
  it.each([
    ["./[ab]", "./[ab]"],
    ["./=", "."],
    ["./.≠", "./.!="],
    [". / . !=", "./.!="],
    ["()/x", "ε/x"],
    ["x/( )", "x/ε"],
    ["ε/ε", "ε"],
    ["a/a", "a"],
    ["a/.!=", "a/[^a]"],
    ["a/b!=", "a/b"],
    ["a/a!=", "[]"],
    ["ε/[]", "[]"],
  ])("reads %s as %s", (text, printed) => {
    expect(labelSet.format(parseLabel(labelSet, text))).toBe(printed);
  });

  it("takes the longest label and leaves what follows", () => {
    const ends = ["a/b c", "a *", "a/=b", "a/b!", "a/!!=", "./ε+", "=a", "!a"].map(
      (text) => labelSet.read(text, 0)?.end,
    );
    expect(ends).toEqual([3, 1, 3, 3, 5, 3, 1, 1]);
  });

  it("declines layout and operators", () => {
    for (const text of ["", " a", "\ta", "\na", "(a)", "|", "*", ")"]) expect(labelSet.read(text, 0)).toBeUndefined();
  });

  it.each([
    ["/a", 1, "before /"],
    ["😀/", 3, "after /"],
    ["a/*", 3, "after /"],
    ["ε/=", 3, "cannot follow the empty word"],
    ["a/ε!=", 4, "symbols on both sides"],
    ["!=", 1, "must follow a pair"],
    ["a/≠", 3, "must follow a pair"],
  ])("refuses %s at column %i", (text, column, reason) => {
    expect(() => labelSet.read(text, 0)).toThrow(new RegExp(`^column ${column}: .*${reason}`));
  });
});

describe("the paper's notation", () => {
  it.each([
    ["ε", "e/e"],
    ["./ε", "∀/e"],
    ["[^ab]", "∄ab/="],
    ["[01]/.!=", "∃01/∀≠"],
    ["./[01]!=", "∀/∃01≠"],
  ])("writes %s as %s", (typed, printed) => {
    expect(labelSet.paper?.format(parseLabel(labelSet, typed))).toBe(printed);
  });
});

describe("both syntaxes", () => {
  it.each([1, 2, 3, 4])("read back every label over %i symbols", (size) => {
    for (const syntax of syntaxesOf(digits(size))) {
      for (const label of allSpellings(digits(size)).map(canonical)) {
        expect(parseLabel(syntax, syntax.format(label))).toEqual(label);
      }
    }
  });

  it("read back labels in a row whose symbols look like syntax", () => {
    const symbols = open.encode([..."/=!≠ \t\n\u00a0\u2003\ufeffεe∀∃∄∅()[]\\.+*a😀", "17", ...open.names]);
    const set = fc.array(fc.constantFrom(...symbols), { minLength: 1, maxLength: 2 }).map(symbolSetOf);
    const side = fc.oneof(set, set, fc.constant(EPSILON));
    const label = fc.oneof(
      set.map(copyOf),
      fc.tuple(side, side).map(([input, output]) => anyPair(input, output)),
      fc.tuple(set, set).map(([input, output]) => differing(input, output)),
    );
    const readsBack = (syntax: LabelSyntax<PairingSpec>, first: PairingSpec, second: PairingSpec) => {
      const text = `${syntax.format(first)} ${syntax.format(second)}`;
      const end = syntax.format(first).length;
      expect(syntax.read(text, 0)).toEqual({ label: first, end });
      expect(syntax.read(text, end + 1)).toEqual({ label: second, end: text.length });
    };
    fc.assert(fc.property(fc.constantFrom(...syntaxesOf(open)), label, label, readsBack), { numRuns: 2000 });
  });

  it("give a label, nothing or an InputError for any text", () => {
    const text = fc.string({ unit: fc.constantFrom(..."/=!≠ εe∀∃∄()[]^\\.<>a-"), maxLength: 8 });
    const survives = (syntax: LabelSyntax<PairingSpec>, input: string) => {
      try {
        return (syntax.read(input, 0)?.end ?? 0) <= input.length;
      } catch (error) {
        return error instanceof InputError && error.place.offset !== undefined;
      }
    };
    fc.assert(fc.property(fc.constantFrom(...syntaxesOf(open)), text, survives), { numRuns: 3000 });
  });
});
