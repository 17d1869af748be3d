import type { Place } from "@lbl/core";
import { linesOf, quoted, type Line } from "@lbl/core/internal";
import { barcodeShapeOf, type BarcodeShape } from "./barcode-text.js";
import { EntryBuilder } from "./entry-builder.js";
import { maySplit } from "./list-options.js";
import type { Entries, Reading } from "./reading.js";
import { AS_PLAIN_LIST, AS_WRITTEN, setting } from "./remedies.js";

// Letters, the marks for a gap and a stop, and those that join and anchor adapters.
const NOT_SEQUENCE: RegExp = /[^A-Za-z*.\-+^$\s]/u;
// cutadapt may anchor each adapter of a linked pair. An X at the end of bases keeps them from matching inside a read,
// and "..." stands for the other adapter of a pair.
const ANCHOR: RegExp =
  /(?<=^|\.\.\.)\^|\$(?=$|\.\.\.)|^(?:X{1,20}|\.\.\.)(?=[ACGTN]{6,}X*$)|(?:X{1,20}|\.\.\.)$(?<=^[X^]*[ACGTN]{6,}[X.]+)/gi;
const JOINED: RegExp = /^[A-Z]+(\+|-|\.\.\.)[A-Z]+$/i;
const SAMPLE_SIZE: number = 200;

interface FastaRecord {
  readonly header: Line;
  readonly sequence: string;
}

/** Whether the first lines are a FASTA header and at least one line that could be a sequence. */
export function isFasta(head: readonly string[]): boolean {
  const lines = head.filter((line) => !line.startsWith(";"));
  return lines.length > 0 && lines[0].startsWith(">") && lines.some((line) => /^\^?[A-Za-z]/.test(line));
}

/** The place of a position in the sequence whose header is on a line. Linear in the text, so it is for messages only. */
function placeInSequence(text: string, headerLine: number, position: number): Place {
  let left = position;
  for (const { text: content, line, column } of linesOf(text)) {
    if (line <= headerLine || content.startsWith(";")) continue;
    for (const { index } of content.matchAll(/[^\s^]/gu)) if (left-- === 0) return { line, column: column + index };
  }
  return { line: headerLine };
}

/** The records, lazily. The lines of comments are added to `comments`. */
function* recordsOf(text: string, comments: number[], reading: Reading): Generator<FastaRecord, void> {
  let header: Line | undefined;
  let sequence = "";
  const finished = ({ text: title, line, column }: Line): string => {
    if (sequence !== "") return sequence;
    throw reading.formatError(`the FASTA record ${quoted(title)} has no sequence`, { line, column });
  };
  for (const next of linesOf(text)) {
    const { text: content, line, column } = next;
    reading.options.budget?.step();
    if (content.startsWith(";")) comments.push(line);
    else if (content.startsWith(">")) {
      if (header !== undefined) yield { header, sequence: finished(header) };
      [header, sequence] = [next, ""];
    } else {
      if (header === undefined) throw reading.error('expected a FASTA header, which starts with ">"', { line, column });
      const stray = (reading.isGuessed ? NOT_SEQUENCE : />/).exec(content);
      if (stray !== null) throw strayError(stray[0], { line, column: column + stray.index }, reading);
      sequence += content.replace(/\s+/g, "");
    }
  }
  if (header !== undefined) yield { header, sequence: finished(header) };
}

function strayError(symbol: string, place: Place, reading: Reading): Error {
  const remedies = symbol === ">" ? [] : [setting("from", "fasta", "allows it")];
  return reading.formatError(`${quoted(symbol)} does not belong in a FASTA sequence`, place, ...remedies);
}

/** The shape of sequences that are joined adapters. A `-` in only some of them is a gap. */
function joinedShapeOf(text: string, reading: Reading): BarcodeShape | undefined {
  const sample: string[] = [];
  for (const { sequence } of recordsOf(text, [], reading)) {
    if (sample.push(sequence.slice(0, 1000).replace(ANCHOR, "")) === SAMPLE_SIZE) break;
  }
  const joined = sample.filter((sequence) => JOINED.test(sequence));
  const isJoined = joined.length === sample.length || joined.some((sequence) => !sequence.includes("-"));
  const shape = isJoined ? barcodeShapeOf(joined) : undefined;
  return shape?.runs === 2 ? shape : undefined;
}

/** One word for each record, in upper case, named by its header. */
export function readFasta(text: string, reading: Reading): Entries {
  const splits = maySplit(reading.options);
  const shape = splits ? joinedShapeOf(text, reading) : undefined;
  const builder = new EntryBuilder(reading, [shape], false, "upper");
  const [comments, anchored]: number[][] = [[], []];
  for (const { header, sequence } of recordsOf(text, comments, reading)) {
    const { text: title, line, column } = header;
    const word = splits ? sequence.replace(ANCHOR, "") : sequence;
    if (word !== sequence) anchored.push(line);
    const stray = splits && reading.isGuessed ? (shape ? /[$^]/ : /[$^+]/).exec(word) : null;
    if (stray !== null) throw strayError(stray[0], { line }, reading);
    builder.add([word], line, column, title.slice(1).trim());
  }
  reading.noteLines('skipped as a comment, because it starts with ";"', comments);
  reading.noteLines("left out the anchor (^, $, X or ...) of this record", anchored, AS_WRITTEN);
  if (reading.isGuessed && builder.count === 1)
    reading.note("read as one FASTA record, which is one word", {}, AS_PLAIN_LIST);
  const entries = builder.finish();
  const { lineOf, fields } = entries;
  return {
    ...entries,
    lastLineOf: (entry) => (entry + 1 < fields[0].length ? lineOf(entry + 1) - 1 : Infinity),
    placeOf: (entry, field, position) =>
      field === 0 ? placeInSequence(text, lineOf(entry), position) : { line: lineOf(entry) },
  };
}
