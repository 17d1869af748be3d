import { LblError } from "@lbl/core";
import { strToU8, zipSync } from "fflate";
import * as fc from "fast-check";
import { expect, it } from "vitest";
import { read, readAsList, wordsOf } from "../read.js";

function rowXml(cells: (string | number)[], row: number): string {
  const cellXml = (cell: string | number, column: number) => {
    const address = `${String.fromCharCode(65 + column)}${row + 1}`;
    if (typeof cell === "number") return `<c r="${address}"><v>${cell}</v></c>`;
    return `<c r="${address}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  };
  return `<row r="${row + 1}">${cells.map(cellXml).join("")}</row>`;
}

/** A workbook of the given sheets, each as its rows or as their XML. */
function workbook(sheets: Record<string, (string | number)[][] | string>): Uint8Array {
  const all = Object.entries(sheets);
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet";
  const listed = all.map(([name], at) => `<sheet name="${name}" r:id="s${at}"/>`);
  const related = all.map((_, at) => `<Relationship Id="s${at}" Type="${type}" Target="worksheets/${at}.xml"/>`);
  const parts = [
    ["xl/workbook.xml", `<workbook><sheets>${listed.join("")}</sheets></workbook>`],
    ["xl/_rels/workbook.xml.rels", `<Relationships>${related.join("")}</Relationships>`],
    ...all.map(([, rows], at) => [
      `xl/worksheets/${at}.xml`,
      `<worksheet><sheetData>${typeof rows === "string" ? rows : rows.map(rowXml).join("")}</sheetData></worksheet>`,
    ]),
  ];
  return zipSync(Object.fromEntries(parts.map(([name, xml]) => [name, strToU8(xml)])), { mtime: "2020-01-01" });
}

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
