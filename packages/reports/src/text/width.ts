import { assertArray } from "@lbl/core/internal";
import { eastAsianWidth } from "get-east-asian-width";

const FIRST_COMBINING_MARK = 0x300;

/** The cells that one printable code point takes in a terminal: 0, 1 or 2. */
function cellsOf(character: string): number {
  const codePoint = character.codePointAt(0) ?? 0;
  if (codePoint < FIRST_COMBINING_MARK) return 1;
  // The range holds the Hangul vowels and finals, which join the syllable before them.
  return /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u.test(character) ? 0 : eastAsianWidth(codePoint);
}

/** The cells that a printable text takes in a terminal. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += cellsOf(character);
  return width;
}

/** A text with spaces after it, up to a width in cells. */
export function padded(text: string, width: number): string {
  return text + " ".repeat(Math.max(0, width - widthOf(text)));
}

/** Rows as lines in which the columns line up, two spaces apart. */
export function tableLines(rows: readonly (readonly string[])[]): string[] {
  assertArray("tableLines", rows, "rows", Array.isArray);
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, widthOf(cell))));
  return rows.map((row) =>
    row
      .map((cell, i) => padded(cell, widths[i]))
      .join("  ")
      .trimEnd(),
  );
}
