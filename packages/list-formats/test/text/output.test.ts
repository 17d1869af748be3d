import { printable, toCsvRow } from "@lbl/formats";
import { parse } from "csv-parse/sync";
import * as fc from "fast-check";
import { expect, it } from "vitest";

it("makes control and bidi characters visible, and leaves scripts and emoji alone", () => {
  expect(printable("a\x1b[2J\n\u202e\x9b\u200b\ud800")).toBe("a\\u{1B}[2J\\n\\u{202E}\\u{9B}\\u{200B}\\u{D800}");
  expect(printable("é 中 👩‍🔬 \\n")).toBe("é 中 👩‍🔬 \\n");
});

it("keeps a spreadsheet from running a cell", () => {
  expect(toCsvRow(["=1+1", " @x", "-.-", -3, undefined, 'a,"b"', "a;=b"])).toBe(`'=1+1,' @x,'-.-,-3,,"a,""b""","a;=b"`);
});

it("writes one line that a CSV reader splits into the same cells", () => {
  fc.assert(
    fc.property(fc.array(fc.string({ unit: "binary-ascii" }), { minLength: 2 }), (cells) => {
      const expected = cells.map(printable).map((cell) => ("=+-@".includes(cell.trim()[0] ?? "x") ? `'${cell}` : cell));
      expect(parse(toCsvRow(cells))).toEqual([expected]);
    }),
  );
});
