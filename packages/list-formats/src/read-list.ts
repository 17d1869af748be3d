import { chosenOf, withChosenLines } from "./chosen-lines.js";
import type { SourceText } from "./text/source-text.js";
import { detectListFormat } from "./detect-list.js";
import { readDiceList } from "./dice.js";
import { reportDoubts } from "./doubts.js";
import { isFastq, readFasta } from "./fasta.js";
import { readJsonList } from "./json-list.js";
import type { ListDocument, ListFormat } from "./list-document.js";
import { asksForColumns, type ListOptions } from "./list-options.js";
import { readPlainList } from "./plain-list.js";
import { withoutPreamble } from "./preamble.js";
import { Reading, wholeList, type Entries } from "./reading.js";
import { speller } from "./spelling.js";
import { readSampleSheet } from "./table/sample-sheet.js";
import { readTable } from "./table/table.js";
import { setting } from "./remedies.js";

function readEntries(source: SourceText, format: ListFormat, reading: Reading): Entries | Promise<Entries> {
  switch (format) {
    case "list":
      return readPlainList(source, reading);
    case "dice":
      return readDiceList(source.text(), reading);
    case "fasta":
      return readFasta(source.text(), reading);
    case "fastq":
      throw reading.formatError("this is FASTQ; convert it to FASTA first");
    case "json":
      return readJsonList(source.text(), reading);
    case "table":
      return readTable(source, reading);
    case "sample-sheet":
      return readSampleSheet(source.text(), reading);
  }
}

/** Reads a word list in the given form, or else in the one that its content shows. */
export async function readList(
  whole: SourceText,
  given: ListFormat | undefined,
  options: ListOptions,
): Promise<ListDocument> {
  const reading: Reading = new Reading(options, given === undefined);
  const source: SourceText = withoutPreamble(whole, reading);
  if (source.head.length === 0) throw reading.error("the file is empty: it holds no words");
  if (given === undefined && isFastq(source.head))
    throw reading.formatError("this is FASTQ; convert it to FASTA first");
  const format: ListFormat = given ?? detectListFormat(source.head, options);
  if (asksForColumns(options) && format !== "table" && format !== "sample-sheet") {
    reading.note(
      `read as ${format}, which has no columns to choose or group by`,
      {},
      setting("from", "table", "reads a table"),
    );
  }
  const entries: Entries = await readEntries(source, format, reading);
  if (entries.fields[0].length === 0) throw reading.error("the list is empty: it holds no words");
  reportDoubts(entries, format, reading);
  return {
    ...entries,
    kind: "list",
    format,
    source: options.source,
    notes: reading.notes,
    notices: reading.notices,
    textWith: (chosen) => {
      const { fields, lineOf, lastLineOf = lineOf, write } = entries;
      const isChosen = chosenOf(chosen, fields[0].length);
      return write?.(isChosen) ?? withChosenLines(whole.text(), isChosen, lineOf, lastLineOf);
    },
    groups: entries.groups ?? [wholeList(entries.fields)],
    spell: speller(options, entries.letterCase),
  };
}
