import { Alphabet, InputError, subtractSets, symbolSetOf, symbolsOf } from "@lbl/core";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";

const NAMES = ["a", "b", "😀", "9", "10", "007", "1999999999", "2000000000", "go", "__proto__"];
const someNames = fc.shuffledSubarray(NAMES);
const setOf = (alphabet: Alphabet, names: string[]) => symbolSetOf(alphabet.encode(names));
const namesOf = (alphabet: Alphabet, set = alphabet.symbols) =>
  Array.from(symbolsOf(set), (symbol) => alphabet.nameOf(symbol)).sort();

describe("Alphabet", () => {
  it("describes Unicode with further symbols by naming only those", () => {
    expect(String(Alphabet.unicode().union(Alphabet.of(["go", "10", "a"])))).toBe("unicode with {10, go}");
  });

  it("has exactly the given symbols, in whatever order they come", () => {
    fc.assert(
      fc.property(someNames, (names) => {
        const alphabet = Alphabet.of([...names, ...names]);
        expect([alphabet.size, namesOf(alphabet)]).toEqual([names.length, names.toSorted()]);
        for (const name of NAMES) expect(alphabet.symbolOf(name) !== undefined).toBe(names.includes(name));
        expect([...alphabet.decode(alphabet.encode(names))]).toEqual(names);
        expect(alphabet.equals(Alphabet.of(names.toSorted()))).toBe(true);
      }),
    );
  });

  it("unites, restricts and adopts by name", () => {
    fc.assert(
      fc.property(someNames, someNames, someNames, (ours, theirs, chosen) => {
        const [a, b] = [Alphabet.of(ours), Alphabet.of(theirs)];
        const kept = ours.filter((name) => chosen.includes(name));
        expect(a.equals(b)).toBe(String(ours.toSorted()) === String(theirs.toSorted()));
        expect(a.union(b).equals(Alphabet.of([...ours, ...theirs]))).toBe(true);
        expect(a.restrictedTo(setOf(a, kept)).equals(Alphabet.of(kept))).toBe(true);
        expect(namesOf(b, b.adopt(setOf(a, kept), a))).toEqual(theirs.filter((name) => kept.includes(name)).sort());
      }),
    );
  });

  it('adopts an unbounded set as "all but these"', () => {
    fc.assert(
      fc.property(someNames, someNames, (excluded, names) => {
        const [open, closed, wider] = [Alphabet.open(excluded), Alphabet.of(names), Alphabet.open(NAMES)];
        const allBut = (alphabet: Alphabet) => subtractSets(alphabet.symbols, setOf(alphabet, excluded));
        const expected = names.filter((name) => !excluded.includes(name)).sort();
        expect(namesOf(closed, closed.adopt(allBut(open), open))).toEqual(expected);
        expect(wider.adopt(allBut(open), open)).toEqual(allBut(wider));
      }),
    );
  });

  it("takes a range of integers as their numerals", () => {
    fc.assert(
      fc.property(fc.nat(15), fc.nat(15), (first, more) => {
        const numerals = Array.from({ length: more + 1 }, (_, i) => String(first + i));
        expect(Alphabet.integers(first, first + more).equals(Alphabet.of(numerals))).toBe(true);
      }),
    );
  });

  it("decodes to a string only when every symbol is one code point", () => {
    const open = Alphabet.open();
    expect([open.decode(open.encode("a😀")), open.decode(open.encode(["1", "10"]))]).toEqual(["a😀", ["1", "10"]]);
  });

  it.each([
    [Alphabet.of("ACGT"), 4, "{A, C, G, T}"],
    [Alphabet.integers(0, 999_999_999), 1e9, "{0..999999999}"],
    [Alphabet.ascii(), 128, "ascii"],
    [Alphabet.bytes(), 256, "bytes"],
    [Alphabet.unicode(), 1_112_064, "unicode"],
    [Alphabet.open(["go"]), Infinity, "open with {go}"],
    [Alphabet.of("acegikmoqsuwy"), 13, "{a, c, e, g, i, k, m, o, q, s, u, w, … 13 in all}"],
  ])("%s knows its size and describes itself", (alphabet, size, text) => {
    expect([alphabet.size, alphabet.isOpen, String(alphabet)]).toEqual([size, size === Infinity, text]);
  });

  it("refuses what is not a symbol", () => {
    expect(() => Alphabet.of([""])).toThrow(InputError);
    expect(() => Alphabet.of("\ud800")).toThrow(/surrogate/);
    expect(() => Alphabet.of("😀b").encode("😀bx")).toThrow(/column 3: the symbol "x"/);
    for (const [first, last] of [
      [2, 1],
      [-1, 1],
      [0, 2e9],
      [0, 1.5],
    ]) {
      expect(() => Alphabet.integers(first, last)).toThrow(InputError);
    }
  });
});

it("textOf always gives a string, and namesOf always an array", () => {
  const alphabet = Alphabet.of(["a", "😀", "NOUN", "42"]);
  const [plain, named] = [alphabet.encode("a😀"), alphabet.encode(["a", "NOUN", "42"])];
  expect([alphabet.textOf(plain), alphabet.textOf(named), alphabet.textOf(named, "+")]).toEqual([
    "a😀",
    "a NOUN 42",
    "a+NOUN+42",
  ]);
  expect([alphabet.namesOf(plain), alphabet.namesOf([])]).toEqual([["a", "😀"], []]);
});
