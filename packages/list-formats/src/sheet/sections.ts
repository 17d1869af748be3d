import { endOfLine, linesOf, quoted } from "@lbl/core/internal";
import type { Reading } from "../reading.js";
import { setting } from "../remedies.js";
import type { SheetKind } from "../sheet-facts.js";

const ILLUMINA_DATA: RegExp = /^[,;]*"?\[(BCLConvert_)?Data\]"?\s*([,;\t]|$)/i;
const AVITI_DATA: RegExp = /^[,;]*"?\[Samples\]"?\s*([,;\t]|$)/i;
// Only padding may follow, so that a sample whose name is in brackets does not end the data.
const ANY_SECTION: RegExp = /^[,;]*"?\[([^\]]*)\][\s",;]*$/;
const USUAL_SECTION: RegExp = /^(Header|Reads|Manifests|RunValues|(.*_)?(Settings|Data))$/i;
// A setting with "=", ":" or a space in place of its comma.
const TYPED_SETTING: RegExp =
  /^(OverrideCycles|BarcodeMismatches\w*|IndependentIndex\w+|Index[12]Cycles|I[12]M\w+)[ =:]+(?![ =:]|index)/i;
const MOST_TITLES: number = 50;
const OTHER_PROGRAM: RegExp = /^(?!BCLConvert_).*_(Settings|Data)$|^RunValues$/i;

/** A heading or a setting's name without its case, spaces and underscores, which vary from sheet to sheet. */
export function bare(name: string): string {
  return name.replace(/[\s_-]/g, "").toLowerCase();
}

/** Whether a cell is beyond doubt an index, whatever its column. */
export function isIndex(cell: string): boolean {
  return /^[ACGTN]{6,}$/i.test(cell);
}

/** Whether the first lines are those of a sample sheet with sections, rather than words in brackets. */
export function hasSheetSections(head: readonly string[]): boolean {
  const isDataAt = (line: string, index: number): boolean =>
    (ILLUMINA_DATA.test(line) || AVITI_DATA.test(line)) &&
    head
      .slice(index + 1)
      .filter((next) => !next.startsWith("#"))
      .slice(0, 3)
      .some((next) =>
        (AVITI_DATA.test(line) ? /sample.?name|index ?[12]/i : /sample.?(id|name)|index|lane/i).test(next),
      );
  const isHeaderAt = (line: string, index: number): boolean =>
    /^"?\[Header\]/i.test(line) && /^[^[].*[,;\t]/.test(head[index + 1] ?? "");
  return head.some((line, index) => line.includes("[") && (isDataAt(line, index) || isHeaderAt(line, index)));
}

/** Whether the first lines have the header of a sheet without sections, as CASAVA's is, below any titles. */
export function hasSheetHeader(head: readonly string[]): boolean {
  const cellsOf = (line: string = ""): string[] =>
    line
      .replaceAll('"', "")
      .split(/[,;\t]/)
      .map(bare);
  return head.slice(0, MOST_TITLES).some((line, at) => {
    const headings = /lane/i.test(line) ? cellsOf(line) : [];
    if (!["lane", "sampleid", "index"].every((heading) => headings.includes(heading))) return false;
    // "Index" may head the rows' numbers.
    return !/^\d+$/.test(cellsOf(head[at + 1])[headings.indexOf("index")] ?? "");
  });
}

/** A line outside the samples: a name and the cells after it. */
export interface SettingLine {
  readonly name: string;
  /** Without quotes, padding or a comment. */
  readonly cells: readonly string[];
  readonly line: number;
}

/** What matters in a sample sheet. */
export interface SheetSections {
  readonly kind: SheetKind;
  /** The text of the data section, and the line on which it starts. */
  readonly data: string;
  readonly firstLine: number;
  /** The lines that may bear on demultiplexing: not those in the sections of other programs. */
  readonly settings: readonly SettingLine[];
}

function settingOf(content: string, line: number): SettingLine {
  const [name = "", ...cells] = content
    .split("#", 1)[0]
    .replaceAll('"', "")
    .replace(TYPED_SETTING, "$1,")
    .split(/[,;\t]/)
    .map((cell) => cell.trim())
    .filter((cell) => cell !== "");
  return { name, cells, line };
}

/** Whether two rows have bases in the same column, as two samples do. */
function areAlike(first: string, second: string): boolean {
  const [above, below] = [first, second].map((row) => row.replaceAll('"', "").split(/[,;\t]/));
  return above.some((cell, column) => [cell, below[column] ?? ""].every((each) => isIndex(each.trim())));
}

/** The text between two lines, without copying it. An `end` of 0 is the end of the text. */
function textBetween(text: string, start: number, end: number): string {
  let [from, to] = [0, 0];
  for (let line = 1; line <= Math.max(start, end - 1); line++) {
    to = endOfLine(text, to) + 1;
    if (line === start) from = to;
  }
  return text.slice(from, end > 0 ? to : undefined);
}

/** A sheet that has lost its sections may still have its settings among the titles. */
function settingsAboveHeader(text: string): SettingLine[] {
  const titles: SettingLine[] = [];
  for (const { text: content, line } of linesOf(text)) {
    if (hasSheetHeader([content])) return titles;
    if (titles.push(settingOf(content, line)) === MOST_TITLES) break;
  }
  return [];
}

/** Finds the one section that lists the samples. `head` is the first lines of the text. */
export function sectionsOf(text: string, head: readonly string[], reading: Reading): SheetSections {
  if (!text.includes("[") || (hasSheetHeader(head) && !hasSheetSections(head)))
    return { kind: "casava", settings: settingsAboveHeader(text), data: text, firstLine: 1 };
  const isAviti = /\[Samples\]/i.test(text) && !/\[(BCLConvert_)?Data\]/i.test(text);
  const settings: SettingLine[] = [];
  let kind: SheetKind = isAviti ? "aviti" : "illumina-v1";
  let [start, end, isRelevant] = [0, 0, true];
  let [lastSample, isAfterOddSection] = ["", false];
  for (const { text: content, line } of linesOf(text)) {
    reading.options.budget?.step();
    const isInData = start > 0 && end === 0;
    if (isInData && !content.includes("[")) {
      lastSample = content;
      continue;
    }
    if (isAfterOddSection && areAlike(lastSample, content)) {
      throw reading.error(`this sample is cut off from the others by the section on line ${end}; remove that`, {
        line,
      });
    }
    isAfterOddSection &&= !/[^,;\s]/.test(content);
    const section = ANY_SECTION.exec(content)?.[1];
    if ((isAviti ? AVITI_DATA : ILLUMINA_DATA).test(content)) {
      if (start > 0) throw reading.error(`a second data section, after the one on line ${start}; keep one`, { line });
      if (/BCLConvert/i.test(content)) kind = "illumina-v2";
      start = line;
    } else if (section !== undefined) {
      isAfterOddSection = isInData && !USUAL_SECTION.test(section);
      if (isAfterOddSection) reading.note(`the samples end here, at the section ${quoted(section)}`, { line });
      if (isInData) end = line;
      isRelevant = !OTHER_PROGRAM.test(section);
    } else if (!isInData && isRelevant) settings.push(settingOf(content, line));
  }
  if (start > 0) return { kind, settings, data: textBetween(text, start, end), firstLine: start + 1 };
  const reason = "the sample sheet has no [Data], [BCLConvert_Data] or [Samples] section";
  throw reading.error(reason, {}, setting("from", "table", "reads other columns"));
}
