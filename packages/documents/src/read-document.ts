import { InputError, formatNotice } from "@lbl/core";
import { quoted } from "@lbl/core/internal";
import { LIST_FORMATS, type ListDocument, type ListOptions } from "@lbl/list-formats";
import {
  Reading,
  asksForColumns,
  checkedListOptions,
  openText,
  readOpenList,
  type SourceText,
} from "@lbl/list-formats/internal";
import {
  MACHINE_FORMATS,
  detectMachineFormat,
  type MachineDocument,
  type MachineFormat,
  type MachineReadOptions,
} from "@lbl/machine-formats";
import { readDecodedMachine, withNotes } from "@lbl/machine-formats/internal";

/** What a file holds: a word list, an automaton or a transducer. */
export type Document = ListDocument | MachineDocument;

/** The values of {@link ReadOptions.from}. `csv` and `tsv` are tables, and `json` is a list or a machine. */
export const DOCUMENT_FORMATS = [...LIST_FORMATS, "fado", "fado-regex", "grail", "att"] as const;

/** A format that {@link readDocument} can be told to read. */
export type DocumentFormat = (typeof DOCUMENT_FORMATS)[number];

/** The options of {@link readDocument}. Those for lists do nothing to a machine, and the other way round. */
export interface ReadOptions extends ListOptions, Omit<MachineReadOptions, "format" | "source"> {
  /** The format. Default: recognised from the content. */
  readonly from?: DocumentFormat;
}

function isMachineFormat(format: DocumentFormat): format is MachineFormat {
  return MACHINE_FORMATS.some((known) => known === format);
}

function hasAttName({ source = "" }: ReadOptions): boolean {
  return /\.att(\.gz)?$/i.test(source);
}

/** The machine format that the content shows. Lines of single words are not even decoded. */
function machineFormatOf(text: SourceText, options: ReadOptions): MachineFormat | undefined {
  const [first = ""] = text.head;
  const mayBeMachine: boolean =
    first.startsWith("{") ||
    detectMachineFormat(first, options.source) !== undefined ||
    text.head.some((line) => /[ \t]/.test(line));
  return mayBeMachine ? detectMachineFormat(text.text(), options.source) : undefined;
}

/** Whether a text that looks like a machine could as well be words: rows of numbers, or words such as `@DFA`. */
function mayBeWords({ head }: SourceText, format: MachineFormat, options: ReadOptions): boolean {
  if (format !== "att") return format === "fado" && !head.some((line) => /\s/.test(line));
  const { symbols, outputSymbols, dialect, acceptor, epsilon, machine } = options;
  const isExpected =
    hasAttName(options) || (symbols ?? outputSymbols ?? dialect ?? acceptor ?? epsilon ?? machine) !== undefined;
  return !isExpected && head.every((line) => /^[\d\s]+$/.test(line));
}

function readGuessedMachine(text: SourceText, format: MachineFormat, options: ReadOptions): MachineDocument {
  const reading: Reading = new Reading(options, true);
  const isDoubtful: boolean = mayBeWords(text, format, options);
  const confirmation = { option: "from", value: format, effect: "confirms that" };
  if (isDoubtful) reading.note("read as a machine", {}, confirmation, ...reading.plainListRemedy());
  try {
    const machine: MachineDocument = readDecodedMachine(text.text(), text.bytes(), { ...options, format });
    if (!isDoubtful) return machine;
    return withNotes(machine, [...reading.notes, ...(machine.notes ?? [])]);
  } catch (error) {
    const needsHint: boolean = isDoubtful || (format === "att" && !hasAttName(options));
    throw needsHint && error instanceof InputError
      ? reading.formatError(error.reason, error.place, ...error.remedies)
      : error;
  }
}

async function readGuessed(text: SourceText, options: ReadOptions): Promise<Document> {
  const format: MachineFormat | undefined = machineFormatOf(text, options);
  if (format === undefined) return readOpenList(text, undefined, options);
  // AT&T text has no signature, so options that only a list has outweigh the likeness.
  const asksForList: boolean = asksForColumns(options) || options.separator !== undefined;
  if (format !== "att" || hasAttName(options) || !asksForList) return readGuessedMachine(text, format, options);
  const list: ListDocument = await readOpenList(text, undefined, options);
  const reading: Reading = new Reading(options, true);
  reading.note(
    "read as a word list, although it looks like AT&T text",
    {},
    { option: "from", value: "att", effect: "reads a machine" },
  );
  const notes = [...reading.notes, ...(list.notes ?? [])];
  return { ...list, notes, notices: notes.map((note) => formatNotice(note)) };
}

/**
 * Reads a word list or a machine from a file's bytes or text, in time linear in its size.
 * Whatever is skipped or guessed is in the document's `notes` and `notices`.
 * Rejects with an `InputError` that names the place and the remedy, or with a `LimitError`.
 */
export async function readDocument(input: Uint8Array | string, options: ReadOptions = {}): Promise<Document> {
  const checked: ReadOptions = checkedListOptions(options);
  const { from } = checked;
  if (from !== undefined && !DOCUMENT_FORMATS.includes(from)) {
    throw new InputError(`the format ${quoted(from)} is unknown; the formats are ${DOCUMENT_FORMATS.join(", ")}`);
  }
  const text: SourceText = await openText(input, checked);
  if (from === undefined) return readGuessed(text, checked);
  if (from === "json" && machineFormatOf(text, checked) !== "json") return readOpenList(text, "json", checked);
  if (isMachineFormat(from)) return readDecodedMachine(text.text(), text.bytes(), { ...checked, format: from });
  return readOpenList(text, from, checked);
}
