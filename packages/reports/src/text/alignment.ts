import { printable, type WordText } from "@lbl/core";
import { alignWords, type AlignedColumn, type AlignmentStyle } from "@lbl/list-formats";
import { numeral } from "./phrases.js";
import { padded, widthOf } from "./width.js";

/** The text of one column in the first word's row, the second word's row and the row of marks. */
type Cells = readonly [string, string, string];

const MOST_COLUMNS = 64;
const CONTEXT = 8;

function symbolText(symbol: string): string {
  const text = symbol === " " ? "␣" : printable(symbol);
  // A combining mark needs something to sit on, or it would join the column before it.
  return widthOf(text) === 0 ? `◌${text}` : text;
}

function cellsOf({ first, second, kind }: AlignedColumn, gap: string): Cells {
  const texts: (string | undefined)[] = [first, second].map((symbol) => symbol && symbolText(symbol));
  const width = Math.max(...texts.map((text) => widthOf(text ?? "")));
  const [upper, lower] = texts.map((text) => (text === undefined ? gap.repeat(width) : padded(text, width)));
  return [upper, lower, (kind === "same" ? " " : "^").repeat(width)];
}

function leftOut(count: number): Cells {
  const text = `…(${numeral(count)} more)…`;
  return [text, text, " ".repeat(text.length)];
}

/** The columns that fit on a line: all of them, or those around the first places where a difference starts or ends. */
function visibleCells(columns: readonly AlignedColumn[], gap: string): Cells[] {
  if (columns.length <= MOST_COLUMNS) return columns.map((column) => cellsOf(column, gap));
  const cells: Cells[] = [];
  let next = 0;
  for (let i = 0; i < columns.length && cells.length < MOST_COLUMNS - 2 * CONTEXT; i++) {
    if (columns[i].kind === (columns[i - 1]?.kind ?? "same")) continue;
    if (i - next > 2 * CONTEXT) {
      cells.push(leftOut(i - CONTEXT - next));
      next = i - CONTEXT;
    }
    for (; next < Math.min(i + CONTEXT, columns.length); next++) cells.push(cellsOf(columns[next], gap));
  }
  return next < columns.length ? [...cells, leftOut(columns.length - next)] : cells;
}

/** Three rows of one width: two words aligned, with `-` for a gap, and `^` under each difference. */
export function alignedRows(first: WordText, second: WordText, style: AlignmentStyle): string[] {
  // Where the dash is a symbol, as in Morse code, a gap is blank. A space is never shown as one.
  const gap = first.includes("-") || second.includes("-") ? " " : "-";
  const cells = visibleCells(alignWords(first, second, style), gap);
  const separator = typeof first === "string" && typeof second === "string" ? "" : " ";
  return [0, 1, 2].map((row) => cells.map((column) => column[row]).join(separator));
}
