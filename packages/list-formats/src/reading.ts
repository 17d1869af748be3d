import { InputError, LimitError, type Place, type WordList } from "@lbl/core";
import type { ListDocument, ListGroup } from "./list-document.js";
import { DEFAULT_MAX_WORDS, DEFAULT_MAX_WORD_LENGTH, type ListOptions } from "./list-options.js";

/** What the reader of one format finds. */
export type Entries = Pick<ListDocument, "fields" | "letterCase" | "lineOf" | "nameOf" | "placeOf"> &
  Partial<Pick<ListDocument, "groups" | "groupedBy">>;

/** The one group of a list that is not grouped. */
export function wholeList(fields: readonly WordList[]): ListGroup {
  return { name: undefined, fields, entryOf: (index) => index };
}

/** The end of a message about a file that may be a plain list after all. */
export const PLAIN_LIST_HINT: string = "if each line is one word, pass --from list";

const LINES_NAMED: number = 5;

/** One reading of one file: its options and limits, and the notices so far. */
export class Reading {
  readonly notices: string[] = [];
  readonly maxWords: number;
  readonly maxWordLength: number;

  constructor(
    readonly options: ListOptions,
    /** Whether the format was recognised from the content, rather than named by the user. */
    readonly isGuessed: boolean,
  ) {
    this.maxWords = options.maxWords ?? DEFAULT_MAX_WORDS;
    this.maxWordLength = options.maxWordLength ?? DEFAULT_MAX_WORD_LENGTH;
  }

  /** An error at a place in the file, for the caller to throw. */
  error(reason: string, place: Place = {}): InputError {
    return new InputError(reason, { ...place, source: this.options.source });
  }

  /** An error for text that does not fit the format. If that was guessed, it says how to read a plain list. */
  formatError(reason: string, place: Place = {}): InputError {
    return this.error(this.isGuessed ? `${reason}; ${PLAIN_LIST_HINT}` : reason, place);
  }

  /** Adds a notice, with its place written as errors write theirs. */
  note(message: string, place: Place = {}): void {
    this.notices.push(this.error(message, place).message);
  }

  /** Adds one notice for all the given lines, if there are any. */
  noteLines(message: string, lines: readonly number[]): void {
    if (lines.length === 0) return;
    const more: string = lines.length > LINES_NAMED ? ` and ${lines.length - LINES_NAMED} more` : "";
    const others: string = lines.length === 1 ? "" : ` (lines ${lines.slice(0, LINES_NAMED).join(", ")}${more})`;
    this.note(message + others, { line: lines[0] });
  }

  /** Throws if an entry passes a limit: by its number, from 1, or by its length. */
  checkLimits(count: number, length: number, line: number): void {
    if (count <= this.maxWords && length <= this.maxWordLength) return;
    const file: string = this.options.source ?? "the list";
    throw count > this.maxWords
      ? new LimitError(`the number of words in ${file}`, "maxWords", this.maxWords)
      : new LimitError(`the length of the word on line ${line} of ${file}`, "maxWordLength", this.maxWordLength);
  }
}
