import { quoted } from "@lbl/core/internal";
import type { SourceText } from "../text/source-text.js";
import { headingKey, isWordHeading } from "../headings.js";
import type { ListGroup } from "../list-document.js";
import type { Entries, Reading } from "../reading.js";
import { Columns } from "./columns.js";
import { DECLARED_DELIMITER, delimiterOf } from "./delimiter.js";
import { findHeader, isColumnNumber } from "./header.js";
import { RowCollector, type Layout } from "./row-collector.js";
import { cellOf, filledCount, sampleOf, surplusCell, tableRows, type Row } from "./rows.js";
import { setting } from "../remedies.js";

// What a spreadsheet makes of a long string of digits.
const ROUNDED_NUMBER: RegExp = /^\d([.,]\d+)?E\+\d\d+$/;
const SHIFTED: string = "this row has more cells than the first, so its cells may be shifted";

function layoutOf(sample: readonly Row[], reading: Reading): Layout {
  const { columns: asked = [], groupBy, header: headerOption } = reading.options;
  const header: Row | undefined = findHeader(sample, reading.options);
  const headerIndex: number = header === undefined ? -1 : sample.indexOf(header);
  const columns: Columns = new Columns(header, sample.slice(headerIndex + 1), reading);
  if (headerIndex === sample.length - 1 && asked.length === 0)
    throw reading.formatError("the table has a header but no words");
  const words: number[] = asked.length > 0 ? asked.map((column) => columns.indexOf(column)) : [columns.obviousIndex()];
  const group: number | undefined = groupBy === undefined ? undefined : columns.indexOf(groupBy);
  if (asked.length === 0) {
    const remedy = { option: "columns", effect: "chooses another" };
    reading.note(`read ${columns.describe(words[0])} of a table`, {}, remedy, ...reading.plainListRemedy());
  }
  const titles: number[] = sample.slice(0, Math.max(headerIndex, 0)).map(({ line }) => line);
  reading.noteLines("skipped as a title, because it is above the header", titles);
  const isByHeading: boolean =
    (asked.length === 0 && isWordHeading(columns.headingOf(words[0]))) ||
    ![...asked, groupBy ?? 0].every(isColumnNumber);
  if (headerOption === undefined && !isByHeading) {
    if (header === undefined)
      reading.note(
        "read this row as data",
        { line: sample[0].line },
        setting("header", true, "reads it as the header"),
      );
    else
      reading.note("read this row as the header", { line: header.line }, setting("header", false, "reads it as data"));
  }
  return { columns, words, group, name: columns.nameIndex([...words, group]) };
}

/** Words in different groups are never compared, so two spellings of one group could hide a collision. */
function noteSimilarGroups(groups: readonly ListGroup[], { lineOf }: Entries, reading: Reading): void {
  const spellings: Map<string, string> = new Map();
  for (const group of groups) {
    const { name = "" } = group;
    const key: string = Number.isNaN(Number(name)) ? headingKey(name) : String(Number(name));
    const other: string | undefined = spellings.get(key);
    if (other !== undefined) {
      reading.note(`${quoted(other)} and ${quoted(name)} are different groups`, { line: lineOf(group.entryOf(0)) });
      return;
    }
    spellings.set(key, name);
  }
}

/** With a single heading, an equal cell could be a word. */
function isRepeatOf(header: Row | undefined, row: Row): boolean {
  return header?.cells.every((heading, index) => heading === cellOf(row, index)) === true && filledCount(header) > 1;
}

/** A delimiter inside a cell without quotes shifts the cells after it. Only a header says for sure how many there are. */
function shiftChecker({ columns, words }: Layout, reading: Reading): (row: Row) => boolean {
  const isOwnChoice: boolean = (reading.options.columns ?? []).length === 0;
  const isLastColumn: boolean = isOwnChoice && columns.header === undefined;
  const width: number = isLastColumn ? words[0] + 1 : columns.firstRow.cells.length;
  return (row) => {
    const surplus: number | undefined = surplusCell(row, width);
    if (surplus === undefined) return false;
    if (columns.header === undefined && !isOwnChoice) return true;
    const remedy = { option: "delimiter", effect: "names another" };
    throw reading.error(
      `${SHIFTED}; quote the cell that holds the delimiter`,
      { line: row.line, column: surplus + 1 },
      remedy,
    );
  };
}

function collectRows(rows: Iterable<Row>, layout: Layout, reading: Reading): Entries {
  const { columns } = layout;
  const { header } = columns;
  const collector: RowCollector = new RowCollector(layout, reading);
  const mayBeShifted: (row: Row) => boolean = shiftChecker(layout, reading);
  const [shifted, empty, repeatedHeaders, rounded]: number[][] = [[], [], [], []];
  for (const row of rows) {
    const { line } = row;
    if (line <= (header?.line ?? 0)) continue;
    if (mayBeShifted(row)) shifted.push(line);
    const words: string[] = collector.wordsOf(row);
    if (words.every((word) => word === "")) empty.push(line);
    else if (isRepeatOf(header, row)) repeatedHeaders.push(line);
    else if (words.includes("")) {
      const column: number = layout.words[words.indexOf("")];
      const reason: string = `the cell in ${columns.describe(column)} is empty; fill it, or leave that column out`;
      throw reading.error(reason, { line, column: column + 1 });
    } else {
      if (words.some((word) => ROUNDED_NUMBER.test(word))) rounded.push(line);
      const group: string | undefined = collector.groupOf(row);
      collector.add(row, words, group === undefined ? [] : [group]);
    }
  }
  const chosen: string = layout.words.map((index) => columns.describe(index)).join(" or ");
  reading.noteLines(SHIFTED, shifted);
  reading.noteLines(`skipped, because it has nothing in ${chosen}`, empty);
  reading.noteLines("skipped, because it repeats the header", repeatedHeaders);
  reading.noteLines("this word looks like a number that a spreadsheet has rounded; save the column as text", rounded);
  const entries: Entries = collector.finish(rows);
  return entries.fields[0].length > 0 ? entries : columns.refuse(`there are no words in ${chosen}`);
}

/** The words in some columns of a table, with its titles, header and empty rows left out. */
export async function readTable(source: SourceText, reading: Reading): Promise<Entries> {
  const text: string = DECLARED_DELIMITER.test(source.head[0]) ? source.text().replace(/\S.*/, "") : source.text();
  const rows: Iterable<Row> = await tableRows(text, delimiterOf(source.head, reading.options), reading);
  const sample: Row[] = sampleOf(rows);
  if (sample.length === 0) throw reading.formatError("the table is empty: it holds no words");
  const entries: Entries = collectRows(rows, layoutOf(sample, reading), reading);
  noteSimilarGroups(entries.groups ?? [], entries, reading);
  return entries;
}
