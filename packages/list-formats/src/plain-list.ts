import { symbolsOf } from "@lbl/core";
import { blankLinesUpTo, linesOf, quoted } from "@lbl/core/internal";
import { readAsciiList } from "./ascii-list.js";
import { labelledAmong, sectionIn, shapeOfLines, type BarcodeShape } from "./barcode-text.js";
import { EntryBuilder } from "./entry-builder.js";
import { isWordHeading, kindOfValue, standsOut } from "./headings.js";
import { hasTableName, maySplit } from "./list-options.js";
import type { Entries, Reading } from "./reading.js";
import { AS_PLAIN_LIST, setting } from "./remedies.js";
import { isBase } from "./spelling.js";
import { sourceOfText, type SourceText } from "./text/source-text.js";

// Such as `e=0110`.
const NAMED_CODE: RegExp = /^\p{L}[\p{L}\p{N}_]*[:=][\d.-]+$/u;

/** One word a line, for any text and any options. With a `shape`, the lines are barcodes, and are taken apart. */
export function readLines(text: string, reading: Reading, shape?: BarcodeShape): Entries {
  const builder = new EntryBuilder(reading, [shape], true);
  for (const { text: word, line, column } of linesOf(text)) {
    const section = shape && sectionIn(word);
    if (section !== undefined) builder.startSection(section, line);
    else builder.add([word], line, column);
  }
  return builder.finish();
}

function hasOnlyBases({ fields: [{ alphabet }] }: Entries): boolean {
  return [...symbolsOf(alphabet.symbols)].every((symbol) => isBase(alphabet.nameOf(symbol)));
}

function readWords(source: SourceText, reading: Reading): Entries {
  const splits = reading.isGuessed && maySplit(reading.options);
  const shape = splits ? shapeOfLines(source.head) : undefined;
  const labelled = splits && shape === undefined ? labelledAmong(source.head) : undefined;
  if (labelled !== undefined) {
    const reason = `lines such as ${quoted(labelled)} hold barcodes among other text; put them in a list or a table`;
    throw reading.error(reason, {}, AS_PLAIN_LIST);
  }
  const mayBeWhole = shape === undefined || (shape.runs === 1 && !shape.isLabelled);
  const whole = mayBeWhole ? readAsciiList(source.bytes(), reading) : undefined;
  return whole && (shape === undefined || hasOnlyBases(whole)) ? whole : readLines(source.text(), reading, shape);
}

/**
 * One word a line. A table of one column looks the same, and dropping a word could hide a collision. So the first
 * line is taken for a heading only if it is a usual one above DNA or numbers; in other doubt it is kept, with a notice.
 */
export function readPlainList(source: SourceText, reading: Reading): Entries {
  const { header, separator } = reading.options;
  const [first = "", ...rest] = source.head;
  const isOpen = header === undefined && reading.isGuessed && rest.length > 0;
  if (header === true || (isOpen && isWordHeading(first) && standsOut(first, rest))) {
    const [heading] = linesOf(source.text());
    const { line } = heading;
    if (isOpen)
      reading.note(`skipped ${quoted(first)} as a heading`, { line }, setting("header", false, "reads it as a word"));
    return { ...readWords(sourceOfText(blankLinesUpTo(source.text(), line)), reading), isVerbatim: false };
  }
  const entries = readWords(source, reading);
  if (reading.isGuessed && !entries.isTakenApart && source.head.every((line) => NAMED_CODE.test(line))) {
    const mark = /[:=]/.exec(first)?.[0] ?? ":";
    const remedy = setting("delimiter", mark, "splits lines into columns");
    reading.note(`read the text before each "${mark}" as part of the word`, { line: entries.lineOf(0) }, remedy);
  }
  const mayHaveHeading = hasTableName(reading.options) && kindOfValue(first) === undefined;
  // Under a separator, "10,20" is two symbols and no number.
  const isOdd = separator === undefined && standsOut(first, rest);
  if (isOpen && (mayHaveHeading || isWordHeading(first) || isOdd) && !entries.isTakenApart) {
    reading.note(
      `read ${quoted(first)} as a word`,
      { line: entries.lineOf(0) },
      setting("header", true, "skips it as a heading"),
    );
  }
  return entries;
}
