import { InputError, WordList, printable, type Alphabet, type BudgetOptions, type Notice, type Word } from "@lbl/core";
import { assertMembers } from "@lbl/core/internal";
import { automatonOver, type Document, type SettledAlphabet } from "@lbl/documents";
import { listOver, type ListDocument } from "@lbl/list-formats";
import { assertSubject } from "./guards.js";
import { listPartOf, type ListPart, type Part, type PartOptions } from "./part.js";
import { schemeIn } from "./schemes.js";
import { counted } from "./text/phrases.js";
import type { ComparedList } from "./labels/label-list.js";
import type { LabelAlphabet, SettledLabels } from "./labels/label-reader.js";

/** The options of {@link subjectOf}. */
export interface SubjectOptions extends PartOptions, BudgetOptions {
  /** What reports call the document. Default: its source. */
  readonly name?: string;
}

/** A document as it is really compared: its groups, with their fields cut. */
export interface Subject {
  /** What reports call it. */
  readonly name: string;
  /** The first line of a report: its name and size. */
  readonly title: string;
  /** Its alphabet. */
  readonly alphabet: Alphabet;
  /** Why it is that alphabet. */
  readonly origin: SettledAlphabet["origin"];
  /** The label set that the alphabet represents, if it was read under one. */
  readonly labels?: SettledLabels;
  /** What its groups are called, such as `Lane`. */
  readonly groupedBy: string;
  /** At least one. */
  readonly parts: readonly Part[];
  /** The same parts, if it is a list. */
  readonly listParts?: readonly ListPart[];
  /** The list, as it was read. */
  readonly list?: ComparedList;
  /** The options that made the parts. */
  readonly options: PartOptions;
  /** What the options changed, or failed to. */
  readonly notices: readonly Notice[];
}

/** Throws an `InputError` unless an option is absent or one of its choices. */
export function assertChoice(option: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new InputError(`${option} is one of ${choices.join(", ")}, not ${JSON.stringify(value)}`);
}

function sizeOf({ fields, groups, groupedBy }: ListDocument): string {
  return (
    counted(fields[0].length, "word") +
    (fields.length > 1 ? ` of ${fields.length} fields` : "") +
    (groupedBy === undefined ? "" : ` in ${counted(groups.length, "group")} by ${groupedBy}`)
  );
}

/** Turns a document into the groups and fields that are compared, over the alphabet that `settleAlphabet` gave. */
export function subjectOf(document: Document, settled: LabelAlphabet, options: SubjectOptions = {}): Subject {
  assertMembers("subjectOf", document, "a document, as readDocument makes one", "kind", "notices");
  if (!settled?.alphabet) {
    throw new InputError("subjectOf needs a document from readDocument, and what settleAlphabet gives for it");
  }
  const { name = document.source ?? "the input", budget, unique, cut, collide, take } = options;
  assertChoice("cut", cut, ["start", "end"]);
  assertChoice("collide", collide, ["both", "either"]);
  const { alphabet, origin, labels } = settled;
  const notices: Notice[] = [];
  const note = (reason: string): void => void notices.push({ reason, place: { source: name }, remedies: [] });
  const common = { name, alphabet, origin, labels, notices, options: { unique, cut, collide, take } };
  if (document.kind !== "list") {
    if (cut) throw new InputError("only the words of a list can be cut, and this is an automaton", { source: name });
    const ofScheme = schemeIn(document, alphabet, name);
    if (ofScheme) return { ...common, title: ofScheme.title, groupedBy: "group", parts: [{ words: ofScheme.words }] };
    const words = automatonOver(document, alphabet, { budget });
    const { stateCount, edgeCount } = labels?.graphOf(document) ?? words;
    const size = `${counted(stateCount, "state")} and ${counted(edgeCount, "edge")}`;
    return { ...common, title: `${printable(name)}: an automaton of ${size}`, groupedBy: "group", parts: [{ words }] };
  }
  const list = labels?.listOf(document) ?? listOver(document, alphabet);
  const parts = list.groups.map((group) => listPartOf(list, group, options, note));
  const title = printable(`${name}: ${sizeOf(list)}`);
  return { ...common, title, groupedBy: list.groupedBy ?? "group", parts, listParts: parts, list };
}

/** One index of every sample of a sheet, as it is cut in the sample's first lane. */
function cutInLanes({ groups, fields }: ListDocument, field: number): WordList {
  const words = new Array<Word>(fields[field].length).fill([]);
  for (const group of groups.toReversed()) {
    const cut = group.fields[field];
    for (let index = 0; index < cut.length; index++) words[group.entryOf(index)] = cut.word(index);
  }
  return WordList.fromWords(words, fields[field].alphabet);
}

/**
 * A list as one part, whatever its groups, for work that knows nothing of them, such as decoding a read. A sample that
 * has a row in each of several groups, with one name and one word, is one entry.
 */
export function wholeOf(subject: Subject): ListPart {
  assertSubject("wholeOf", subject);
  const { list, listParts, options, name } = subject;
  if (!list || !listParts) throw new InputError("expected a list, but this is an automaton", { source: name });
  if (listParts.length === 1) return listParts[0];
  const fields = list.fields.map((field, number) => (list.sampleSheet ? cutInLanes(list, number) : field));
  const group = { name: undefined, fields, entryOf: (entry: number) => entry };
  return listPartOf(list, group, options, () => {}, true);
}

/** The subject with no repeats folded by `unique`. It is the same object if none were. */
export function withEveryEntry(subject: Subject): Subject {
  const { list } = subject;
  if (!list || !subject.options.unique) return subject;
  const options = { ...subject.options, unique: false };
  const parts = list.groups.map((group) => listPartOf(list, group, options, () => {}));
  return { ...subject, options, parts, listParts: parts };
}

/** Throws an `InputError` unless the subject's symbols are all the elements, and each entry is one word. */
export function assertCountable({ labels, list, name }: Subject, work: string): void {
  if (list?.meaning)
    throw new InputError(`${work} takes entries of one word each, and these stand for many`, { source: name });
  if (labels?.isComplete === false)
    throw new InputError(`${work} needs every element of ${labels.name}, and there are too many`);
}
