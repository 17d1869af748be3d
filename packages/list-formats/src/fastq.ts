import { endOfLine, quoted } from "@lbl/core/internal";
import { ListBuilder } from "./list-builder.js";
import type { Entries, Reading } from "./reading.js";

const NOT_SEQUENCE: RegExp = /[^A-Za-z.]/u;

/** Whether the first lines start a FASTQ record: a name, lines of bases, and a plus sign. */
export function isFastq(head: readonly string[]): boolean {
  if (!head[0].startsWith("@")) return false;
  const end = head.findIndex((line, index) => index > 0 && !/^[ACGTUNRYSWKMBDHV.]+$/i.test(line));
  // A long read may fill all of the first lines.
  if (end < 0) return head.length === 2 && head[1].length > 10_000;
  return end > 1 && (head[end] === "+" || head[end] === `+${head[0].slice(1)}`);
}

/** One word for each record, in upper case, named by its header. A sequence and its qualities may be wrapped. */
export function readFastq(text: string, reading: Reading): Entries {
  const builder = new ListBuilder(reading, 1, "upper");
  let [offset, line] = [0, 0];
  const nextLine = (): string | undefined => {
    if (offset >= text.length) return undefined;
    const start = offset;
    offset = endOfLine(text, start) + 1;
    line++;
    return text.slice(start, offset - 1).trim();
  };
  for (let title = nextLine(); title !== undefined; title = nextLine()) {
    if (title === "") continue;
    const first = line;
    if (!title.startsWith("@")) throw reading.formatError('expected a FASTQ header, which starts with "@"', { line });
    const cutShort = (): never => {
      throw reading.formatError(`the FASTQ record ${quoted(title)} is cut short`, { line: first });
    };
    let sequence = "";
    for (let piece = nextLine() ?? cutShort(); !piece.startsWith("+"); piece = nextLine() ?? cutShort()) {
      const stray = NOT_SEQUENCE.exec(piece);
      if (stray !== null) {
        const reason = `${quoted(stray[0])} does not belong in a FASTQ sequence`;
        throw reading.formatError(reason, { line, column: stray.index + 1 });
      }
      sequence += piece;
    }
    // A line of qualities may start with "@" or "+", so only their number says where they end.
    let qualities = 0;
    while (qualities < sequence.length) qualities += (nextLine() ?? cutShort()).length;
    if (qualities > sequence.length) {
      const reason = `the FASTQ record ${quoted(title)} does not have one quality for each of its ${sequence.length} bases`;
      throw reading.formatError(reason, { line: first });
    }
    builder.add([sequence], first, 1, title.slice(1));
  }
  const entries = builder.finish();
  const { lineOf, fields } = entries;
  return {
    ...entries,
    lastLineOf: (entry) => (entry + 1 < fields[0].length ? lineOf(entry + 1) - 1 : Infinity),
    placeOf: (entry, _field, position) => ({ line: lineOf(entry) + 1, column: position + 1 }),
  };
}
