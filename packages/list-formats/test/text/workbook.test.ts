import { LblError } from "@lbl/core";
import { strToU8, zipSync } from "fflate";
import * as fc from "fast-check";
import { expect, it } from "vitest";
import { read, readAsList, wordsOf } from "../read.js";
import { workbook } from "./write-workbook.js";

it("reads a worksheet as its CSV, with its rows' numbers", async () => {
  const rows = [
    ["[Settings]"],
    ["OverrideCycles", "Y9;I2N2"],
    [],
    ["[Data]"],
    ["Lane", "Sample_ID", "index"],
    [1, 'a,\n"b"', "ACGT"],
    [1, "c", "TTGA"],
  ];
  expect(await read(workbook({ Empty: [], Run: rows }))).toMatchObject({
    format: "sample-sheet",
    groups: { 1: ["AC", "TT"] },
    names: ['a, "b"', "c"],
    lines: [6, 7],
  });
});

it("keeps every digit of a number", async () => {
  expect(await wordsOf(workbook({ A: '<row r="1"><c r="A1"><v>12345678901234567891</v></c></row>' }))).toEqual([
    "12345678901234567891",
  ]);
});

it("asks which of several sheets", async () => {
  const bytes = workbook({ Tea: [["tea"]], Gin: [["gin"]] });
  await expect(read(bytes)).rejects.toMatchObject({
    message: expect.stringMatching(/1 "Tea", 2 "Gin"; --sheet/),
    choices: [{ value: "Tea" }, { value: "Gin" }],
  });
  for (const sheet of ["gin", "2", 2]) expect(await wordsOf(bytes, { sheet })).toEqual(["gin"]);
  expect((await readAsList(bytes, { sheet: 1 })).workbook).toEqual({ sheet: "Tea", sheets: ["Tea", "Gin"] });
  await expect(read(bytes, { sheet: "Rum" })).rejects.toThrow(/no sheet "Rum"/);
});

it.each([
  ["text that packs well", [["a".repeat(200_000)]]],
  ["a cell far from the corner", '<row r="9000"><c r="XFD9000"><v>1</v></c></row>'],
])("limits the size of %s after unpacking", async (_, rows) => {
  const bytes = workbook({ A: rows });
  expect(bytes.length).toBeLessThan(2000);
  await expect(read(bytes, { maxBytes: 100_000 })).rejects.toMatchObject({ option: "maxBytes" });
});

it("refuses other archives", async () => {
  await expect(read(zipSync({ "words.txt": strToU8("tea") }))).rejects.toThrow(/no \.xlsx workbook/);
});

it("gives a list or one of our errors for a damaged workbook", async () => {
  const bytes = workbook({ A: [["word"], ["tea"], [7]] });
  await fc.assert(
    fc.asyncProperty(fc.nat(bytes.length), fc.nat(255), fc.boolean(), async (at, byte, isCut) => {
      const damaged = isCut ? bytes.slice(0, at) : bytes.map((old, index) => (index === at ? byte : old));
      const outcome = await readAsList(damaged).catch((error: unknown) => error);
      expect(outcome instanceof LblError || !(outcome instanceof Error)).toBe(true);
    }),
    { numRuns: 200 },
  );
});
