import { countLineFeeds, endOfLine } from "@lbl/core/internal";
import type { Reading } from "../reading.js";

/** A row of a table that is not empty. */
export interface Row {
  /** The cells, without quotes or padding. */
  readonly cells: readonly string[];
  /** The line on which the row starts. */
  readonly line: number;
  /** The line on which it ends, which is later if a quoted cell holds a line end. */
  readonly lastLine: number;
}

type CsvLibrary = typeof import("csv-parse/browser/esm/sync");

const CHUNK_SIZE: number = 1 << 14;
const LONE_QUOTE: RegExp = /(?<![^\t\n])"(?![^\t\n])/g;
const SAMPLE_SIZE: number = 200;

/** The records of whole lines, or `undefined` if they end inside quotes and there is more text to close them. */
function parseChunk(
  csv: CsvLibrary,
  chunk: string,
  delimiter: string,
  isLast: boolean,
  line: number,
  reading: Reading,
): string[][] | undefined {
  let nextLine: number = line;
  try {
    return csv.parse(chunk, {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      trim: delimiter !== " ",
      on_record: (record: string[]): string[] => {
        nextLine += countLineFeeds(record.join("")) + 1;
        return record;
      },
    });
  } catch (error) {
    if (!(error instanceof csv.CsvError)) throw error;
    const isOpen: boolean = error.code === "CSV_QUOTE_NOT_CLOSED";
    if (isOpen && !isLast) return undefined;
    const cause: string = isOpen ? "a quote in this row is never closed" : "text follows a closing quote in this row";
    throw reading.formatError(`${cause}; write a quote twice, in a cell that is itself in quotes`, {
      line: nextLine,
      column: typeof error.column === "number" ? error.column + 1 : undefined,
    });
  }
}

/**
 * Tab-separated text often has no quoting, so a cell may be the quote itself. Left as it is, it would swallow the rows
 * up to the next quote. It cannot open a cell of several lines if every line with a quote is a full row.
 */
function withLoneQuotesEscaped(chunk: string): string {
  const lines: string[] = chunk.split("\n");
  const widthOf = (line: string): number => line.split("\t").length;
  const width: number = lines.reduce((most, line) => (line.includes('"') ? most : Math.max(most, widthOf(line))), 2);
  const areFull: boolean = lines.every((line) => !line.includes('"') || widthOf(line) === width);
  return areFull ? chunk.replace(LONE_QUOTE, '""""') : chunk;
}

/** The records of lines in which quotes, if any, only stand around whole cells. Otherwise `undefined`. */
function simpleRecords(chunk: string, delimiter: string): string[][] | undefined {
  const records = chunk.split("\n").map((record) => record.split(delimiter));
  if (!chunk.includes('"')) return records;
  for (const cells of records) {
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at];
      if (!cell.includes('"')) continue;
      if (cell[0] !== '"' || cell.indexOf('"', 1) !== cell.length - 1) return undefined;
      cells[at] = cell.slice(1, -1);
    }
  }
  return records;
}

function* rowsOf(
  csv: CsvLibrary | undefined,
  text: string,
  delimiter: string,
  reading: Reading,
  firstLine: number,
): Generator<Row, void> {
  let line = firstLine;
  for (let start = 0, size = CHUNK_SIZE; start < text.length;) {
    const end = endOfLine(text, start + size);
    const chunk = text.slice(start, end);
    reading.options.budget?.step(chunk.length >> 2);
    const simple = simpleRecords(chunk, delimiter);
    const escaped = simple || delimiter !== "\t" ? chunk : withLoneQuotesEscaped(chunk);
    const records = simple ?? (csv && parseChunk(csv, `${escaped}\n`, delimiter, end === text.length, line, reading));
    if (records === undefined) {
      size *= 4;
      continue;
    }
    for (const cells of records) {
      const lastLine = simple ? line : line + countLineFeeds(cells.join(""));
      let isFilled = false;
      for (let at = 0; at < cells.length; at++) if ((cells[at] = cells[at].trim()) !== "") isFilled = true;
      if (isFilled) yield { cells: delimiter === " " ? cells.filter((cell) => cell !== "") : cells, line, lastLine };
      line = lastLine + 1;
    }
    [start, size] = [end + 1, CHUNK_SIZE];
  }
}

/**
 * The rows of a table, parsed a chunk at a time as they are iterated. The CSV library is loaded only for text with
 * quotes. Where the delimiter is a space, a run of spaces is one delimiter.
 */
export async function tableRows(
  text: string,
  delimiter: string,
  reading: Reading,
  firstLine: number = 1,
): Promise<Iterable<Row>> {
  const csv: CsvLibrary | undefined = text.includes('"') ? await import("csv-parse/browser/esm/sync") : undefined;
  return { [Symbol.iterator]: () => rowsOf(csv, text, delimiter, reading, firstLine) };
}

/** The text of a cell. A row that ends early has empty cells. */
export function cellOf({ cells }: Row, column: number): string {
  return cells[column] ?? "";
}

/** The number of cells that are not empty. */
export function filledCount({ cells }: Row): number {
  return cells.filter((cell) => cell !== "").length;
}

/** The first rows: enough to find the header and judge the columns. */
export function sampleOf(rows: Iterable<Row>, counts: (row: Row) => boolean = () => true): Row[] {
  const sample: Row[] = [];
  for (const row of rows) if (counts(row) && sample.push(row) === SAMPLE_SIZE) break;
  return sample;
}

/** The index of a cell with text beyond the given number of columns, if the row has one. */
export function surplusCell({ cells }: Row, width: number): number | undefined {
  for (let index = width; index < cells.length; index++) if (cells[index] !== "") return index;
  return undefined;
}
