import { blankLinesUpTo, linesOf, quoted, type Line } from "@lbl/core/internal";
import type { Reading } from "../reading.js";
import { setting } from "../remedies.js";

const DATA_SECTION: RegExp = /^"?\[(BCLConvert_)?Data\]"?\s*([,;\t]|$)/i;
// Only padding may follow, so that a sample whose name is in brackets does not end the data.
const ANY_SECTION: RegExp = /^"?\[([^\]]*)\][\s",;]*$/;
const USUAL_SECTION: RegExp = /^(Header|Reads|Manifests|(.*_)?(Settings|Data))$/i;
const INDEX_CYCLES: RegExp = /^"?Index([12])Cycles[\s",;]+(\d+)/i;

/** Whether the first lines are those of an Illumina sample sheet, rather than words in brackets. */
export function isSampleSheet(head: readonly string[]): boolean {
  const isDataAt = (line: string, index: number): boolean =>
    DATA_SECTION.test(line) &&
    head.slice(index + 1, index + 4).some((next) => /sample.?(id|name)|index|lane/i.test(next));
  const isHeaderAt = (line: string, index: number): boolean =>
    /^"?\[Header\]/i.test(line) && /^[^[].*[,;\t]/.test(head[index + 1] ?? "");
  return head.some((line, index) => line.includes("[") && (isDataAt(line, index) || isHeaderAt(line, index)));
}

/** What matters in a sample sheet. */
export interface SheetSections {
  /** The text of the data section, after as many empty lines as keep its line numbers. */
  readonly data: string;
  /** The cycles that the run reads of the first and the second index, where the sheet says. */
  readonly indexCycles: readonly (number | undefined)[];
}

/** Finds the one section that lists the samples. */
export function sectionsOf(text: string, reading: Reading): SheetSections {
  const indexCycles: (number | undefined)[] = [];
  let start: Line | undefined;
  let end: Line | undefined;
  for (const next of linesOf(text)) {
    const { text: content, line } = next;
    if (DATA_SECTION.test(content)) {
      if (start !== undefined)
        throw reading.error(`a second data section, after the one on line ${start.line}; keep one`, { line });
      start = next;
    } else if (start !== undefined && end === undefined) {
      const name: string | undefined = ANY_SECTION.exec(content)?.[1];
      if (name === undefined) continue;
      if (!USUAL_SECTION.test(name)) reading.note(`the samples end here, at the section ${quoted(name)}`, { line });
      end = next;
    } else {
      const cycles: RegExpExecArray | null = INDEX_CYCLES.exec(content);
      if (cycles !== null) indexCycles[Number(cycles[1]) - 1] = Number(cycles[2]);
    }
  }
  if (start === undefined) {
    throw reading.error(
      "the sample sheet has no [Data] or [BCLConvert_Data] section",
      {},
      setting("from", "table", "reads other columns"),
    );
  }
  const upToEnd: string = end === undefined ? text : text.split("\n", end.line - 1).join("\n");
  return { data: blankLinesUpTo(upToEnd, start.line), indexCycles };
}
