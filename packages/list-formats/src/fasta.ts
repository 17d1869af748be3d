import type { Place } from "@lbl/core";
import { linesOf, quoted, type Line } from "@lbl/core/internal";
import { kindOfValue } from "./headings.js";
import { ListBuilder } from "./list-builder.js";
import type { Entries, Reading } from "./reading.js";
import { AS_PLAIN_LIST, setting } from "./remedies.js";

// Letters, and the marks for a gap and a stop.
const NOT_SEQUENCE: RegExp = /[^A-Za-z*.\-\s]/u;

/** Whether the first lines are a FASTA header and at least one line that could be a sequence. */
export function isFasta(head: readonly string[]): boolean {
  const lines: string[] = head.filter((line) => !line.startsWith(";"));
  return lines.length > 0 && lines[0].startsWith(">") && lines.some((line) => /^[A-Za-z]/.test(line));
}

/** Whether the first lines are a FASTQ record: a name, bases, a plus sign, and as many marks of quality as bases. */
export function isFastq([name = "", bases = "", plus = "", quality = ""]: readonly string[]): boolean {
  return (
    name.startsWith("@") && kindOfValue(bases) === "dna" && plus.startsWith("+") && quality.length === bases.length
  );
}

/** The place of a position in the sequence whose header is on a line. Linear in the text, so it is for messages only. */
function placeInSequence(text: string, headerLine: number, position: number): Place {
  let left: number = position;
  for (const { text: content, line, column } of linesOf(text)) {
    if (line <= headerLine || content.startsWith(";")) continue;
    for (const { index } of content.matchAll(/\S/gu)) if (left-- === 0) return { line, column: column + index };
  }
  return { line: headerLine };
}

/** One word for each record, in upper case, named by its header. */
export function readFasta(text: string, reading: Reading): Entries {
  const builder: ListBuilder = new ListBuilder(reading, 1, "upper");
  const comments: number[] = [];
  let header: Line | undefined;
  let pieces: string[] = [];
  const endRecord = (): void => {
    if (header === undefined) return;
    const { text: title, line, column } = header;
    if (pieces.length === 0)
      throw reading.formatError(`the FASTA record ${quoted(title)} has no sequence`, { line, column });
    builder.add([pieces.join("")], line, column, title.slice(1).trim());
    pieces = [];
  };
  for (const next of linesOf(text)) {
    const { text: content, line, column } = next;
    if (content.startsWith(";")) comments.push(line);
    else if (content.startsWith(">")) {
      endRecord();
      header = next;
    } else {
      if (header === undefined) throw reading.error('expected a FASTA header, which starts with ">"', { line, column });
      const stray: RegExpExecArray | null = (reading.isGuessed ? NOT_SEQUENCE : />/).exec(content);
      if (stray !== null) {
        const reason: string = `${quoted(stray[0])} does not belong in a FASTA sequence`;
        const remedies = stray[0] === ">" ? [] : [setting("from", "fasta", "allows it")];
        throw reading.formatError(reason, { line, column: column + stray.index }, ...remedies);
      }
      pieces.push(content.replace(/\s+/g, ""));
    }
  }
  endRecord();
  reading.noteLines('skipped as a comment, because it starts with ";"', comments);
  if (reading.isGuessed && builder.count === 1) {
    reading.note("read as one FASTA record, which is one word", {}, AS_PLAIN_LIST);
  }
  const entries: Entries = builder.finish();
  const lastLineOf = (entry: number): number => (entry + 1 < builder.count ? entries.lineOf(entry + 1) - 1 : Infinity);
  return {
    ...entries,
    lastLineOf,
    placeOf: (entry, _field, position) => placeInSequence(text, entries.lineOf(entry), position),
  };
}
