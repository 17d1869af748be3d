import { blankLinesUpTo, linesOf, quoted, type Line } from "@lbl/core/internal";
import { sourceOfText, type SourceText } from "./text/source-text.js";
import { readAsciiList } from "./ascii-list.js";
import { isWordHeading, kindOfValue, standsOut } from "./headings.js";
import { ListBuilder } from "./list-builder.js";
import { hasTableName } from "./list-options.js";
import type { Entries, Reading } from "./reading.js";
import { setting } from "./remedies.js";

/** One word a line, for any text and any options. */
export function readLines(text: string, reading: Reading): Entries {
  const builder: ListBuilder = new ListBuilder(reading);
  for (const { text: word, line, column } of linesOf(text)) builder.add([word], line, column);
  return builder.finish();
}

function readWords(source: SourceText, reading: Reading): Entries {
  return readAsciiList(source.bytes(), reading) ?? readLines(source.text(), reading);
}

/**
 * One word a line. A table of one column looks the same, and dropping a word could hide a collision. So the first
 * line is taken for a heading only if it is a usual one above DNA or numbers; in other doubt it is kept, with a notice.
 */
export function readPlainList(source: SourceText, reading: Reading): Entries {
  const { header, separator } = reading.options;
  const [first = "", ...rest] = source.head;
  const isOpen: boolean = header === undefined && reading.isGuessed && rest.length > 0;
  if (header === true || (isOpen && isWordHeading(first) && standsOut(first, rest))) {
    const [heading]: Iterable<Line | undefined> = linesOf(source.text());
    const line: number = heading?.line ?? 0;
    if (isOpen)
      reading.note(`skipped ${quoted(first)} as a heading`, { line }, setting("header", false, "reads it as a word"));
    return readWords(sourceOfText(blankLinesUpTo(source.text(), line)), reading);
  }
  const entries: Entries = readWords(source, reading);
  const mayHaveHeading: boolean = hasTableName(reading.options) && kindOfValue(first) === undefined;
  // Under a separator, "10,20" is two symbols and no number.
  const isOdd: boolean = separator === undefined && standsOut(first, rest);
  if (isOpen && (mayHaveHeading || isWordHeading(first) || isOdd)) {
    reading.note(
      `read ${quoted(first)} as a word`,
      { line: entries.lineOf(0) },
      setting("header", true, "skips it as a heading"),
    );
  }
  return entries;
}
