import { parseLabel } from "@lbl/core";
import { iupac, reverseComplement } from "@lbl/iupac";
import { labelSetLaws } from "@lbl/laws";
import * as fc from "fast-check";
import { expect, it } from "vitest";

const [alphabet] = iupac.alphabets;
const basesOf = (code: string) =>
  Array.from(iupac.elements(parseLabel(iupac, code)), (word) => alphabet.decode(word)).join("");
const TABLE = {
  A: "A",
  C: "C",
  G: "G",
  T: "T",
  U: "T",
  R: "AG",
  Y: "CT",
  S: "CG",
  W: "AT",
  K: "GT",
  M: "AC",
  B: "CGT",
  D: "AGT",
  H: "ACT",
  V: "ACG",
  N: "ACGT",
};
const elements = fc.array(fc.constantFrom(...alphabet.encode("ACGT")), { maxLength: 3 });

it.each(labelSetLaws(iupac, { labels: fc.nat(15), elements }))("obeys $name", (law) =>
  expect(() => law.check()).not.toThrow(),
);

it.each(Object.entries(TABLE))("reads %s as %s, and complements it", (code, bases) => {
  expect([basesOf(code), basesOf(code.toLowerCase())]).toEqual([bases, bases]);
  expect(basesOf(reverseComplement(code))).toBe(
    [...bases]
      .map((base) => "TGCA"["ACGT".indexOf(base)])
      .sort()
      .join(""),
  );
});

it("reverses a sequence, and refuses other letters", () => {
  expect(reverseComplement("AARN")).toBe("NYTT");
  expect(() => reverseComplement("AC-T")).toThrow(/"-" is not an IUPAC code/);
});
