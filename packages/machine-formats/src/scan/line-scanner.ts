import { InputError, type Place } from "@lbl/core";
import { lineAndColumnAt } from "@lbl/core/internal";

const TAB: number = 0x09;
const LF: number = 0x0a;
const CR: number = 0x0d;
const SPACE: number = 0x20;
const BANG: number = 0x21;
const QUOTE: number = 0x22;
const HASH: number = 0x23;
const DOLLAR: number = 0x24;
const STAR: number = 0x2a;
const ZERO: number = 0x30;
const NINE: number = 0x39;
const LONGEST_NUMERAL: number = 9;

/** The value of a field that is not a plain decimal numeral. */
export const NOT_NUMERAL: number = -1;

function isMark(code: number): boolean {
  return code === STAR || code === DOLLAR || code === BANG;
}

function isLineEnd(code: number): boolean {
  return code === LF || code === CR;
}

/** The value of a part of a text that is a numeral of up to nine digits with no leading zero, or `NOT_NUMERAL`. */
export function numeralAt(text: string, start: number, end: number): number {
  if (end - start > (text.charCodeAt(start) === ZERO ? 1 : LONGEST_NUMERAL)) return NOT_NUMERAL;
  let value: number = 0;
  for (let at = start; at < end; at++) {
    const code: number = text.charCodeAt(at);
    if (code < ZERO || code > NINE) return NOT_NUMERAL;
    value = value * 10 + code - ZERO;
  }
  return value;
}

/** The line and column of an index into a text. Linear, so it is meant for errors. */
export function placeAt(text: string, offset: number, source?: string): Place {
  return { source, ...lineAndColumnAt(text, offset), offset };
}

/**
 * What is special in a line. `"bare"`: nothing. `"comment-lines"`: a line that starts with `#` is a comment.
 * `"fado"`: `#` starts a comment anywhere, each of `*`, `$` and `!` is a field of its own, and a field may stand in
 * double quotes. There are no escapes: the closing quote is the first that ends a field.
 */
export type LineSyntax = "bare" | "comment-lines" | "fado";

/** Cuts a text into lines of fields at spaces and tabs, without making a string of any. It skips blank lines. */
export class LineScanner {
  /** Whether a space stands between or around the fields of the line. */
  hasSpace: boolean = false;
  /** Whether a tab does. */
  hasTab: boolean = false;
  /** Where the next line starts. */
  position: number = 0;
  private readonly isFado: boolean;
  private readonly hasComments: boolean;
  // For each field of the line: its start, its end and its value.
  private fields: Int32Array = new Int32Array(3 * 8);
  private fieldCount: number = 0;

  constructor(
    readonly text: string,
    readonly source: string | undefined,
    syntax: LineSyntax,
  ) {
    this.isFado = syntax === "fado";
    this.hasComments = syntax !== "bare";
  }

  /** The number of fields on the line. */
  get count(): number {
    return this.fieldCount;
  }

  /** Moves to the next line that has a field, and says whether there is one. */
  next(): boolean {
    const { text } = this;
    const length: number = text.length;
    let at: number = this.position;
    this.keepFields(0);
    this.hasSpace = this.hasTab = false;
    while (at < length) {
      let code: number = text.charCodeAt(at);
      if (code > STAR || this.startsBareField(code)) {
        const start: number = at;
        const hasLeadingZero: boolean = code === ZERO;
        let value: number = 0;
        while (code >= ZERO && code <= NINE) {
          value = (Math.imul(value, 10) + code - ZERO) | 0;
          code = ++at < length ? text.charCodeAt(at) : LF;
        }
        if (at - start > (hasLeadingZero ? 1 : LONGEST_NUMERAL)) value = NOT_NUMERAL;
        while (code > STAR || (code !== SPACE && !this.endsField(code))) {
          value = NOT_NUMERAL;
          code = ++at < length ? text.charCodeAt(at) : LF;
        }
        this.addField(start, at, value);
      }
      if (code === SPACE) {
        this.hasSpace = true;
        at++;
      } else if (code === TAB) {
        this.hasTab = true;
        at++;
      } else if (isLineEnd(code)) {
        at++;
        if (this.fieldCount > 0) break;
        this.hasSpace = this.hasTab = false;
      } else at = this.readSpecial(at);
    }
    this.position = at;
    return this.fieldCount > 0;
  }

  /** Where a field starts, inside its quotes if it has any. */
  start(field: number): number {
    return this.fields[3 * field];
  }

  /** The index just past a field. */
  end(field: number): number {
    return this.fields[3 * field + 1];
  }

  /** The value of a field, as {@link numeralAt} gives it. */
  numeral(field: number): number {
    return this.fields[3 * field + 2];
  }

  /** The text of a field. */
  field(field: number): string {
    return this.text.slice(this.start(field), this.end(field));
  }

  /** Whether the field that starts at an index stands in quotes. */
  isQuotedAt(start: number): boolean {
    return this.isFado && start > 0 && this.text.charCodeAt(start - 1) === QUOTE;
  }

  /** Whether the line has the field, and it is the given word outside quotes. */
  is(field: number, word: string): boolean {
    if (field >= this.fieldCount) return false;
    const start: number = this.start(field);
    return this.end(field) - start === word.length && this.text.startsWith(word, start) && !this.isQuotedAt(start);
  }

  /** The index of the line end at or after an index. */
  lineEndFrom(start: number): number {
    let at: number = start;
    while (at < this.text.length && !isLineEnd(this.text.charCodeAt(at))) at++;
    return at;
  }

  /** Drops the later fields of the line, for a reader that cuts it in another way. */
  keepFields(count: number): void {
    this.fieldCount = count;
  }

  /** Appends a field to the line. */
  addField(start: number, end: number, value: number): void {
    const index: number = 3 * this.fieldCount++;
    if (index === this.fields.length) this.growFields();
    const { fields } = this;
    fields[index] = start;
    fields[index + 1] = end;
    fields[index + 2] = value;
  }

  /** An error at a field, or at the end of the line if it has no such field. */
  error(field: number, reason: string): InputError {
    return this.errorAt(field < this.fieldCount ? this.start(field) : this.end(this.fieldCount - 1), reason);
  }

  /** An error at an index into the text. */
  errorAt(offset: number, reason: string): InputError {
    return new InputError(reason, placeAt(this.text, offset, this.source));
  }

  private growFields(): void {
    const larger: Int32Array = new Int32Array(2 * this.fields.length);
    larger.set(this.fields);
    this.fields = larger;
  }

  private endsField(code: number): boolean {
    return code === SPACE || code === TAB || isLineEnd(code) || (this.isFado && (code === HASH || isMark(code)));
  }

  private startsBareField(code: number): boolean {
    const startsComment: boolean = code === HASH && this.hasComments && this.fieldCount === 0;
    return !this.endsField(code) && !startsComment && !(code === QUOTE && this.isFado);
  }

  /** Reads a comment, a quoted field or a mark, and returns the index past it. */
  private readSpecial(start: number): number {
    const code: number = this.text.charCodeAt(start);
    if (code === HASH) return this.lineEndFrom(start);
    if (code === QUOTE) return this.readQuoted(start);
    this.addField(start, start + 1, NOT_NUMERAL);
    return start + 1;
  }

  private readQuoted(opening: number): number {
    const { text } = this;
    for (let at = opening + 1; at < text.length && !isLineEnd(text.charCodeAt(at)); at++) {
      if (text.charCodeAt(at) !== QUOTE || (at + 1 < text.length && !this.endsField(text.charCodeAt(at + 1)))) continue;
      if (at === opening + 1) throw this.errorAt(opening, "a name cannot be empty");
      this.addField(opening + 1, at, numeralAt(text, opening + 1, at));
      return at + 1;
    }
    throw this.errorAt(opening, "this quote is not closed on its line");
  }
}
