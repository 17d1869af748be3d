import { Alphabet, WordList } from "@lbl/core";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";

// The alphabets need one, two and four bytes a symbol.
const texts = fc
  .constantFrom(["a", "ÿ"], ["a", "Ā", "\uffff"], ["a", "😀", "10", "go"])
  .chain((names) => fc.array(fc.array(fc.constantFrom(...names), { maxLength: 3 })));
const namesOf = (list: WordList) =>
  Array.from({ length: list.length }, (_, i) => [...list.alphabet.decode(list.word(i))]);

describe("WordList", () => {
  it("keeps its entries in order, repeats included, over the symbols that occur", () => {
    fc.assert(
      fc.property(texts, (entries) => {
        const list = WordList.of(entries);
        expect(namesOf(list)).toEqual(entries);
        expect(list.alphabet.equals(Alphabet.of(entries.flat()))).toBe(true);
        entries.forEach((entry, i) => {
          expect(list.lengthOf(i)).toBe(entry.length);
          expect(list.indexOf(list.word(i))).toBe(entries.map(String).indexOf(String(entry)));
        });
        expect(list.indexOf([97, 97, 97, 97])).toBe(-1);
      }),
    );
  });

  it("selects entries, and moves to a larger alphabet that numbers names otherwise", () => {
    fc.assert(
      fc.property(texts, fc.array(fc.nat()), (entries, picks) => {
        const list = WordList.of(entries);
        const indices = entries.length === 0 ? [] : picks.map((pick) => pick % entries.length);
        expect(namesOf(list.select(indices))).toEqual(indices.map((i) => entries[i]));
        for (const larger of [list.alphabet.union(Alphabet.of(["first"])), Alphabet.open(["first", "go"])]) {
          expect(namesOf(list.over(larger).select(indices))).toEqual(indices.map((i) => entries[i]));
        }
      }),
    );
  });

  it("names the word and the column of a symbol outside the alphabet", () => {
    expect(() => WordList.of(["ab", "aXb"]).over(Alphabet.of("ab"))).toThrow(/^word 2, column 2: the symbol "X"/);
  });
});
