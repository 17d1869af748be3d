import { sameWord, type Alphabet, type Word, type WordList, type WordText } from "@lbl/core";
import { printable, type ListDocument, type ListGroup } from "@lbl/formats";
import type { FieldList, Language } from "@lbl/independence";
import type { Automaton } from "@lbl/set-specs";
import { counted } from "../text/phrases.js";

/** Where a word stands in its file. */
export interface Origin {
  /** Its line. */
  readonly line: number;
  /** Its name, or `null`. */
  readonly name: string | null;
}

/** Words that are checked against each other: one group of a list, or all of an automaton. */
export interface Part {
  /** The group's name, if the list has groups. */
  readonly group?: string;
  /** The words. */
  readonly words: Language | FieldList;
  /** Where an entry stands. An automaton has no entries. */
  originOf?(index: number): Origin;
}

/** A part that is a list. */
export interface ListPart extends Part {
  readonly words: WordList | FieldList;
  originOf(index: number): Origin;
  /** For a sample sheet, whose indexes are cut: whether two entries were the same before that. */
  readonly wereEqual?: (first: number, second: number) => boolean;
}

/** A part that is a language: it has one field. */
export interface WholeLanguage extends Part {
  readonly words: Language;
}

/** The language that `check`, `audit` or `distance` reports on. */
export interface Subject {
  /** The first line of a report: its name and size. */
  readonly title: string;
  /** Its alphabet. */
  readonly alphabet: Alphabet;
  /** What its groups are called, such as `Lane`. */
  readonly groupedBy: string;
  /** At least one. */
  readonly parts: readonly Part[];
  /** The same parts, if it is a list. */
  readonly listParts?: readonly ListPart[];
}

/** One group of a list. */
export function partOf(list: ListDocument, group: ListGroup): ListPart {
  const { name, fields } = group;
  const wereEqual = (first: number, second: number): boolean =>
    list.fields.every((field) => sameWord(field.word(group.entryOf(first)), field.word(group.entryOf(second))));
  return {
    wereEqual: list.format === "sample-sheet" ? wereEqual : undefined,
    group: name,
    words: fields.length === 1 ? fields[0] : { fields },
    originOf: (index) => ({ line: list.lineOf(group.entryOf(index)), name: list.nameOf(group.entryOf(index)) ?? null }),
  };
}

/** The groups of a list. */
export function listPartsOf(list: ListDocument): ListPart[] {
  return list.groups.map((group) => partOf(list, group));
}

/** A list or an automaton as the subject of a report. */
export function subjectOf(name: string, language: ListDocument | Automaton, alphabet: Alphabet): Subject {
  if (!("fields" in language)) {
    const size: string = `${counted(language.stateCount, "state")} and ${counted(language.edgeCount, "edge")}`;
    return {
      title: `${printable(name)}: an automaton of ${size}`,
      alphabet,
      groupedBy: "group",
      parts: [{ words: language }],
    };
  }
  const { fields, groups, groupedBy } = language;
  const size: string =
    counted(fields[0].length, "word") +
    (fields.length > 1 ? ` of ${fields.length} fields` : "") +
    (groupedBy === undefined ? "" : ` in ${counted(groups.length, "group")} by ${groupedBy}`);
  const parts: ListPart[] = listPartsOf(language);
  return { title: printable(`${name}: ${size}`), alphabet, groupedBy: groupedBy ?? "group", parts, listParts: parts };
}

/** The lists that hold a part's fields. */
export function fieldsOf({ words }: ListPart): readonly WordList[] {
  return "fields" in words ? words.fields : [words];
}

/** The text of a word of one or more fields, with `+` between them. Empty fields at the end are left out. */
export function joinedFields(alphabet: Alphabet, fields: readonly Word[]): WordText {
  const used: readonly Word[] = fields.slice(0, Math.max(1, fields.findLastIndex((field) => field.length > 0) + 1));
  const texts: WordText[] = used.map((field) => alphabet.decode(field));
  if (texts.every((text) => typeof text === "string")) return texts.join("+");
  return texts.flatMap((text, index) => (index === 0 ? [] : ["+"]).concat(Array.from(text)));
}
