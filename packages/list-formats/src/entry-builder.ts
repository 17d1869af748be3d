import type { WordList } from "@lbl/core";
import { countCodePoints, quoted } from "@lbl/core/internal";
import {
  hasGluedBases,
  holdsBases,
  isJoint,
  mayBeDual,
  oddBasesIn,
  runsIn,
  wellIn,
  type BarcodeShape,
  type Run,
} from "./barcode-text.js";
import { GROUP_JOINT, Grouping, noteSimilarGroups } from "./groups.js";
import { ListBuilder } from "./list-builder.js";
import type { LetterCase } from "./list-document.js";
import type { Entries, Reading } from "./reading.js";
import { AS_WRITTEN } from "./remedies.js";

const ONLY_BASES: RegExp = /^[ACGT]{3,}$/;
const BASES_AND_MARKS: RegExp = /^[^\p{L}\p{N}]*(?:[ACGTUN]+[^\p{L}\p{N}]+)+[ACGTUN]*$|^[^\p{L}\p{N}]+[ACGTUN]+$/iu;
const PIECE_OF_BASES: RegExp = /(?<![\p{L}\p{N}])[ACGTUN]+(?![\p{L}\p{N}])/iu;
// Bases among which are full-width ones, or the Greek or Cyrillic letters that look like A, C and T.
const LOOK_ALIKES: RegExp = /^[ACGTUN\u0391\u03a4\u0410\u0421\u0422ＡＣＧＴａｃｇｔ]{4,}$/;
const PLACEHOLDER: RegExp = /^(n\/?a|nan|none|null|noindex|[-.?_0]+)$/i;
const LONGEST_LABELLED: number = 100_000;
const SECTIONS: string = "read each [section] as a group that is checked on its own";
const WELLS: string = 'read the number after each "-" as a well, whose entries are checked on their own';

/** An entry's text, taken apart. */
interface Parts {
  readonly words: readonly string[];
  /** Where the first word starts in the text. */
  readonly start: number;
  readonly label?: string;
  readonly well?: string;
}

function withoutMarks(text: string): string {
  return /[\p{L}\p{N}](?:.*[\p{L}\p{M}\p{N})\]])?/su.exec(text)?.[0] ?? "";
}

/**
 * Builds a list from entries as they are written. Where a text has a {@link BarcodeShape}, only its bases become words:
 * other text becomes the entry's name or group, and what could be either is refused. Any other text is a word as it is.
 */
export class EntryBuilder {
  /** For each field, the text that it comes from. */
  readonly textOfField: readonly number[];
  private readonly builder: ListBuilder;
  private readonly grouping: Grouping = new Grouping();
  private readonly skipped: number[] = [];
  private section: string | undefined;
  // What was guessed, each with the first line on which it was.
  private readonly guesses: Map<string, number> = new Map();
  // The first entry whose label may be a piece of its barcode.
  private doubtful: { text: string; line: number } | undefined;

  /** `shapes` has one item for each text of an entry. `areLines` lets headings and comments stand among the entries. */
  constructor(
    private readonly reading: Reading,
    private readonly shapes: readonly (BarcodeShape | undefined)[],
    private readonly areLines: boolean = false,
    formatCase?: LetterCase,
  ) {
    this.textOfField = shapes.flatMap((shape, text) => new Array<number>(shape?.runs ?? 1).fill(text));
    this.builder = new ListBuilder(reading, this.textOfField.length, formatCase);
  }

  /** The number of entries so far. */
  get count(): number {
    return this.builder.count;
  }

  /** Starts a section, whose entries are a group. */
  startSection(name: string, line: number): void {
    if (this.section === undefined && this.count > 0) {
      throw this.reading.error("the entries above this section are in none; give them one", { line }, AS_WRITTEN);
    }
    if (this.section === undefined) this.guess(SECTIONS, line);
    this.section = name;
  }

  /** Adds an entry. `group` holds its values in the grouping columns. */
  add(texts: readonly string[], line: number, column: number, name?: string, group: readonly string[] = []): void {
    let [words, start, label] = [texts, 0, name];
    let values = this.section === undefined ? group : [this.section, ...group];
    if (!texts.every((text, at) => this.isWhole(text, at))) {
      const parts = texts.map((text, at) => this.partsOf(text, at, line));
      if (parts[0].words.length === 0) {
        this.skipped.push(line);
        return;
      }
      words = parts.length === 1 ? parts[0].words : parts.flatMap((each) => each.words);
      start = parts[0].start;
      for (const each of parts) {
        label ||= each.label;
        if (each.well !== undefined) values = [...values, each.well];
      }
    }
    if (values.length > 0) this.grouping.add(this.count, values);
    this.builder.add(words, line, column + start, label);
  }

  /** The entries and their groups. `titles` are the headings of the grouping columns. */
  finish(titles: readonly string[] = []): Entries {
    const { reading, doubtful } = this;
    const entries = { ...this.builder.finish(), isTakenApart: this.guesses.size > 0 };
    const isEven = ({ starts }: WordList): boolean => starts.every((start, entry) => start === entry * starts[1]);
    if (doubtful !== undefined && !entries.fields.every(isEven)) this.refuse(doubtful.text, doubtful.line);
    // Sections or numbers that each have one entry name it. As groups, they would leave nothing to compare.
    const areNames = titles.length === 0 && this.count > 3 && this.grouping.size === this.count;
    if (areNames) {
      for (const reason of [SECTIONS, WELLS]) this.guesses.delete(reason);
      this.guess("compared all the entries, because each has a section or a number of its own", entries.lineOf(0));
    }
    for (const [reason, line] of this.guesses) reading.note(reason, { line }, AS_WRITTEN);
    reading.noteLines("skipped as a heading or a comment, because it has no bases", this.skipped, AS_WRITTEN);
    if (this.grouping.size === 0 || areNames) return entries;
    const groups = this.grouping.groupsOf(entries.fields, reading);
    noteSimilarGroups(groups, entries, reading);
    const wells = this.shapes.flatMap((shape) => (shape?.hasWells ? "well" : []));
    return {
      ...entries,
      groups,
      groupedBy: [...(this.section === undefined ? [] : ["section"]), ...titles, ...wells].join(GROUP_JOINT),
    };
  }

  private isWhole(text: string, at: number): boolean {
    const shape = this.shapes[at];
    return shape === undefined || (shape.runs === 1 && !shape.hasWells && ONLY_BASES.test(text));
  }

  /** No words if the line is to be skipped. */
  private partsOf(text: string, at: number, line: number): Parts {
    const shape = this.shapes[at];
    if (shape === undefined || this.isWhole(text, at)) return { words: [text], start: 0 };
    if (this.shapes.length > 1 && PLACEHOLDER.test(text)) this.refuse(text, line);
    if (text.length > LONGEST_LABELLED) return this.strayParts(text, shape, line);
    let runs = runsIn(text, shape.least);
    if (runs.length < shape.runs) runs = runsIn(text, shape.least, true);
    if (runs.length === 0) return this.strayParts(text, shape, line);
    const [before, after] = [text.slice(0, runs[0].start), text.slice(runs[runs.length - 1].end)];
    if (runs.length !== shape.runs || !this.areIndexes(text, runs)) this.refuse(text, line);
    const words = runs.map(({ bases }) => bases);
    if (runs.length > 1) this.guess(`read each entry as ${runs.length} fields`, line);
    if (shape.hasWells) {
      const well = wellIn(text, runs);
      if (well === undefined || before !== "") this.refuse(text, line);
      this.guess(WELLS, line);
      return { words, start: 0, well };
    }
    if (before === "" && after === "") return { words, start: 0 };
    const rest = `${before} ${after}`;
    if (hasGluedBases(rest) && runsIn(rest, 4).length === 0) this.refuse(text, line);
    if (PIECE_OF_BASES.test(rest)) this.doubtful ??= { text, line };
    this.guess("read only the bases as the word, and the text beside them as its name", line);
    return {
      words,
      start: countCodePoints(text, 0, before.length),
      label: withoutMarks(before) || withoutMarks(after),
    };
  }

  /** Several runs are indexes if joints join them, or if they follow a name with nothing but marks between them. */
  private areIndexes(text: string, runs: readonly Run[]): boolean {
    if (runs.every((run, at) => at === 0 || isJoint(text, runs[at - 1], run))) return true;
    const hasName = withoutMarks(text.slice(0, runs[0].start)) !== "";
    const isPair = runs.length === 2 && mayBeDual(runs[0].bases, runs[1].bases);
    return hasName && isPair && withoutMarks(text.slice(runs[0].end, runs[1].start)) === "";
  }

  /** A text with no bases of its own stays a word only where that cannot hide a collision. */
  private strayParts(text: string, shape: BarcodeShape, line: number): Parts {
    const isPlain = shape.runs === 1 && !shape.hasWells;
    const isLetters = /^([A-Z]+|[a-z]+)$/.test(text);
    if (isPlain && isLetters && (text.length === shape.length || !/[^ACGTUNRYSWKMBDHV]/i.test(text)))
      return { words: [text], start: 0 };
    const mayHoldBases = text.length > LONGEST_LABELLED || holdsBases(text) || BASES_AND_MARKS.test(text);
    if (mayHoldBases || LOOK_ALIKES.test(text)) this.refuse(text, line);
    if (isPlain && !shape.isLabelled && this.shapes.length === 1) return { words: [text], start: 0 };
    const isHeading = this.count === 0 && !/\b[ACGT]{2,}\b/.test(text) && oddBasesIn(text) === undefined;
    return this.areLines && (isHeading || text.startsWith("#")) ? { words: [], start: 0 } : this.refuse(text, line);
  }

  private guess(reason: string, line: number): void {
    if (!this.guesses.has(reason)) this.guesses.set(reason, line);
  }

  private refuse(text: string, line: number): never {
    const reason = `the entries look like barcodes, but it is not clear which part of ${quoted(text)} is one`;
    throw this.reading.error(
      reason,
      { line },
      ...(this.areLines ? [{ option: "columns", effect: "chooses a column" }] : []),
      AS_WRITTEN,
    );
  }
}
