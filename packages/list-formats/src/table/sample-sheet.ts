import { printable, type WordList } from "@lbl/core";
import { quoted } from "@lbl/core/internal";
import { sourceOfText } from "../text/source-text.js";
import type { ListGroup } from "../list-document.js";
import { cutTo } from "../packed.js";
import { wholeList, type Entries, type Reading } from "../reading.js";
import { CHOOSE_COLUMN, Columns } from "./columns.js";
import { delimiterOf } from "./delimiter.js";
import { lanesOf } from "./lanes.js";
import { RowCollector, type Layout } from "./row-collector.js";
import { cellOf, filledCount, sampleOf, surplusCell, tableRows, type Row } from "./rows.js";
import { sectionsOf } from "./sheet-sections.js";
import { setting } from "../remedies.js";

/** A heading without its case, spaces and underscores, which vary from sheet to sheet. */
function bare(heading: string): string {
  return heading.replace(/[\s_-]/g, "").toLowerCase();
}

/** 0 for the column of the first index, 1 for that of the second, and -1 for any other. */
function indexRead(columns: Columns, column: number): number {
  return ["index", "index2"].indexOf(bare(columns.headingOf(column)).replace(/1$/, ""));
}

function layoutOf(header: Row, samples: readonly Row[], reading: Reading): Layout {
  const { columns: asked = [], groupBy } = reading.options;
  const columns: Columns = new Columns(header, sampleOf(samples), reading);
  const headed = (pattern: RegExp): number[] => {
    const found: number[] = columns.where((heading) => pattern.test(bare(heading)));
    return found.length > 1 ? columns.refuse(`two columns are headed ${quoted(columns.headingOf(found[0]))}`) : found;
  };
  const isUsed = (column: number): boolean => samples.some((row) => cellOf(row, column) !== "");
  const words: number[] =
    asked.length > 0
      ? asked.map((column) => columns.indexOf(column))
      : [...headed(/^index1?$/), ...headed(/^index2$/)].filter(isUsed);
  if (words.length === 0) columns.refuse("no sample has an index or an index2", CHOOSE_COLUMN);
  const names: number[] = ["sampleid", "samplename"].flatMap((name) =>
    columns.where((heading) => bare(heading) === name),
  );
  const group: number | undefined = groupBy === undefined ? headed(/^lanes?$/).at(0) : columns.indexOf(groupBy);
  return { columns, words, group, name: names.find(isUsed) };
}

/** An index's bases. Ns at its end pad it, or stand for a molecular identifier, so they tell no samples apart. */
function basesOf(cell: string, row: Row, column: number, reading: Reading): string {
  const bases: string = cell.replace(/\s/g, "").toUpperCase();
  if (/[^ACGTN]/.test(bases)) {
    const reason: string = `the index ${quoted(cell)} is not a sequence of A, C, G, T and N`;
    throw reading.error(
      reason,
      { line: row.line, column: column + 1 },
      setting("from", "table", "reads cells as they are"),
    );
  }
  let end: number = bases.length;
  while (bases[end - 1] === "N") end--;
  return bases.slice(0, end);
}

function collectSamples(samples: readonly Row[], layout: Layout, reading: Reading): Entries {
  const { columns, words: wordColumns, group } = layout;
  const collector: RowCollector = new RowCollector(layout, reading, "upper");
  const isByLane: boolean = group !== undefined && /^lanes?$/.test(bare(columns.headingOf(group)));
  const lanes: string[][] | undefined = isByLane && group !== undefined ? lanesOf(samples, group, reading) : undefined;
  const [padded, unknown]: number[][] = [[], []];
  samples.forEach((row, sample) => {
    const words: string[] = collector.wordsOf(row).map((cell, field) => {
      if (indexRead(columns, wordColumns[field]) < 0) return cell;
      const bases: string = basesOf(cell, row, wordColumns[field], reading);
      if (/N$/i.test(cell) && padded.at(-1) !== row.line) padded.push(row.line);
      if (bases.includes("N") && unknown.at(-1) !== row.line) unknown.push(row.line);
      return bases;
    });
    collector.add(row, words, lanes?.[sample] ?? [collector.groupOf(row) ?? []].flat());
  });
  reading.noteLines("left out the Ns at the end of an index", padded);
  reading.noteLines("an N inside an index is compared as a fifth base, not as a wildcard", unknown);
  return collector.finish(samples);
}

/** The first two entries that differ as written but are equal once cut, or none. */
function mergedByCut(whole: readonly WordList[], cut: readonly WordList[]): number[] {
  const key = (fields: readonly WordList[], entry: number): string => fields.map((list) => list.word(entry)).join("+");
  const firstWith: Map<string, number> = new Map();
  for (let entry = 0; entry < cut[0].length; entry++) {
    const first: number = firstWith.get(key(cut, entry)) ?? entry;
    if (key(whole, first) !== key(whole, entry)) return [first, entry];
    firstWith.set(key(cut, entry), first);
  }
  return [];
}

/**
 * A lane is read for the same cycles whatever the sample, and a short index says nothing of the bases after it.
 * So each index is cut to the shortest in the lane, which is nothing at all if a sample lacks it.
 */
function cutGroup(
  group: ListGroup,
  entries: Entries,
  layout: Layout,
  cycles: readonly (number | undefined)[],
  reading: Reading,
): ListGroup {
  const where: string = group.name === undefined ? "" : ` in ${printable(`${entries.groupedBy} ${group.name}`)}`;
  const members: number[] = Array.from({ length: group.fields[0].length }, (_, index) => index);
  const lineOf = (member: number): number => entries.lineOf(group.entryOf(member));
  const blank: number | undefined = members.find((member) => group.fields.every((list) => list.lengthOf(member) === 0));
  if (blank !== undefined && members.length > 1) {
    throw reading.error(`this sample has no index, so nothing tells it from the others${where}`, {
      line: lineOf(blank),
    });
  }
  const cut = (list: WordList, field: number): WordList => {
    const column: number = layout.words[field];
    const read: number = indexRead(layout.columns, column);
    if (read < 0) return list;
    const shortest: number = members.reduce((best, member) =>
      list.lengthOf(member) < list.lengthOf(best) ? member : best,
    );
    const length: number = Math.min(list.lengthOf(shortest), cycles[read] ?? Infinity);
    if (list.symbols.length === length * list.length) return list;
    const subject: string = `${layout.columns.describe(column)}${where}`;
    const action: string = length === 0 ? `left out ${subject}` : `cut ${subject} to ${length} bases`;
    if (length < list.lengthOf(shortest)) reading.note(`${action}, because Index${read + 1}Cycles is ${length}`);
    else
      reading.note(`${action}, because this sample has ${length === 0 ? "none" : "no more"}`, {
        line: lineOf(shortest),
      });
    return cutTo(list, length);
  };
  const fields: WordList[] = group.fields.map(cut);
  const merged: number[] = mergedByCut(group.fields, fields).map(lineOf);
  reading.noteLines(`after the cut, nothing tells these samples apart${where}`, merged);
  return { ...group, fields };
}

/** The header and the samples among the rows of the data section. */
function headerAndSamples(rows: readonly Row[], reading: Reading): { header: Row; samples: Row[] } {
  const note = (message: string, noted: readonly Row[]): void =>
    reading.noteLines(
      message,
      noted.map(({ line }) => line),
    );
  const startsWithHash = ({ cells }: Row): boolean => cells[0].startsWith("#");
  // Any other row that starts with "#" may be a sample, and keeping one can only add collisions.
  const isComment = (row: Row): boolean => startsWithHash(row) && filledCount(row) === 1;
  const content: Row[] = rows.filter((row) => !isComment(row));
  const first: number = content.findIndex(({ cells }) =>
    cells.some((cell) => /^(index[12]?|sampleid)$/.test(bare(cell))),
  );
  const [header, ...samples] = content.slice(Math.max(first, 0));
  if (samples.length === 0) throw reading.error("the sample sheet lists no samples, so it holds no words");
  note("skipped as a comment", rows.filter(isComment));
  note("skipped as a title, because it is above the header", content.slice(0, Math.max(first, 0)));
  note('read as a sample, although it starts with "#"', samples.filter(startsWithHash));
  const isTooWide = (row: Row): boolean => surplusCell(row, header.cells.length) !== undefined;
  note("this row has more cells than the header", samples.filter(isTooWide));
  return { header, samples };
}

/** The indexes of an Illumina sample sheet of version 1 or 2, grouped by lane and named by sample. */
export async function readSampleSheet(text: string, reading: Reading): Promise<Entries> {
  const { data, indexCycles } = sectionsOf(text, reading);
  const delimiter: string = delimiterOf(sourceOfText(data).head, reading.options);
  const { header, samples } = headerAndSamples([...(await tableRows(data, delimiter, reading))], reading);
  const layout: Layout = layoutOf(header, samples, reading);
  const entries: Entries = collectSamples(samples, layout, reading);
  const groups: readonly ListGroup[] = entries.groups ?? [wholeList(entries.fields)];
  return { ...entries, groups: groups.map((group) => cutGroup(group, entries, layout, indexCycles, reading)) };
}
