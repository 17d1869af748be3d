import { WordList, type Alphabet, type Budget, type Word } from "@lbl/core";
import { automatonOver, listOver, type Document, type ListDocument, type ListFormat } from "@lbl/formats";
import type { FieldList, AnyLanguage } from "@lbl/independence";
import type { Automaton } from "@lbl/set-specs";
import { counted, spelled } from "../../phrases.js";
import type { Entry } from "../evidence.js";

/** Words that are checked against each other: one group of a list, or all of an automaton. */
export interface Part {
  readonly alphabet: Alphabet;
  /** The group with its heading, such as `Lane 2`. */
  readonly group?: string;
  /** One language for each field. */
  readonly languages: readonly AnyLanguage[];
  /** The same words, if they are a list. */
  readonly list?: ListPart;
}

/** The entries of a part that is a list. */
interface ListPart extends FieldList {
  entryAt(index: number): Entry;
}

/** The code that is checked. */
export interface Subject {
  readonly description: string;
  readonly parts: readonly Part[];
}

const FORMAT_NAMES: Readonly<Record<ListFormat, string>> = {
  list: "a plain list",
  dice: "a dice list",
  table: "a table",
  fasta: "FASTA",
  fastq: "FASTQ",
  json: "JSON",
  "sample-sheet": "a sample sheet",
};

/** The fields of one entry as one text. */
export function joinFields(alphabet: Alphabet, fields: readonly Word[]): string {
  const texts: string[] = fields.map((field) => spelled(alphabet.decode(field)));
  while (texts.at(-1) === "") texts.pop();
  return texts.join("+");
}

/** A word of a part of one field, with its place if it has one. Linear in the list. */
export function entryOfWord({ alphabet, languages: [words], list }: Part, word: Word): Entry {
  const index: number = words instanceof WordList ? words.indexOf(word) : -1;
  return list && index >= 0 ? list.entryAt(index) : { word: joinFields(alphabet, [word]) };
}

function listSubject(document: ListDocument, alphabet: Alphabet): Subject {
  const { fields, groups, groupedBy = "group", format } = document;
  const parts: Part[] = groups.map((group) => ({
    alphabet,
    group: group.name === undefined ? undefined : `${groupedBy} ${group.name}`,
    languages: group.fields,
    list: {
      fields: group.fields,
      entryAt: (index) => ({
        word: joinFields(
          alphabet,
          group.fields.map((field) => field.word(index)),
        ),
        line: document.lineOf(group.entryOf(index)),
        name: document.nameOf(group.entryOf(index)),
      }),
    },
  }));
  const inFields: string = fields.length > 1 ? ` of ${fields.length} fields` : "";
  const inGroups: string = groups.length > 1 ? ` in ${groups.length} groups` : "";
  return {
    description: `${counted(fields[0].length, "word")}${inFields}${inGroups}, from ${FORMAT_NAMES[format]}`,
    parts,
  };
}

/** A document over the settled alphabet. */
export function subjectOf(document: Document, alphabet: Alphabet, budget: Budget): Subject {
  if (document.kind === "list") return listSubject(listOver(document, alphabet), alphabet);
  const automaton: Automaton = automatonOver(document, alphabet, { budget });
  return {
    description: `An automaton of ${counted(automaton.stateCount, "state")} and ${counted(automaton.edgeCount, "edge")}`,
    parts: [{ alphabet, languages: [automaton] }],
  };
}
