import { countCodePoints, quoted } from "@lbl/core/internal";
import { ListBuilder } from "./list-builder.js";
import type { Entries, Reading } from "./reading.js";

// A comment or a Markdown fence is not JSON, but what follows it must not pass for a plain list.
const LEAD_IN: RegExp = /^(\/\/|\/\*|```)/;
const OPENS_STRINGS: RegExp = /^\[\s*[[{]?\s*"|^\{\s*"[^\n]*"\s*:/;
const OPENS_NUMBERS: RegExp = /^\[\s*-?[\d.]+\s*,/;

/** Whether the first lines open a JSON array or object, rather than being words in brackets such as `[CLS]`. */
export function isJson(head: readonly string[]): boolean {
  const lines: string[] = head.filter((line) => !LEAD_IN.test(line));
  const start: string = lines.slice(0, 3).join("\n");
  if (OPENS_STRINGS.test(start)) return lines[1] !== '"';
  if (OPENS_NUMBERS.test(start)) return lines.length === 1 || !lines[0].endsWith("]");
  return /^(\[\s*\]|\{\s*\})$/.test(start);
}

/** Steps through JSON's tokens. `JSON.parse` alone would lose the lines, the order of numeric keys and repeated keys. */
class Cursor {
  line: number = 1;
  column: number = 1;
  private at: number = 0;

  constructor(
    private readonly text: string,
    private readonly reading: Reading,
  ) {
    this.advanceTo(0);
  }

  /** Steps over a punctuation mark if it comes next. The empty string is the end of the text. */
  skip(mark: string): boolean {
    if (this.text.charAt(this.at) !== mark) return false;
    this.advanceTo(this.at + mark.length);
    return true;
  }

  expect(mark: string, expected: string): void {
    if (!this.skip(mark)) this.fail(expected);
  }

  string(): string {
    const { text, at } = this;
    if (text[at] !== '"') this.fail("a string in double quotes");
    let end: number = at + 1;
    while (end < text.length && text[end] !== '"') end += text[end] === "\\" ? 2 : 1;
    let value: unknown;
    try {
      value = JSON.parse(text.slice(at, end + 1));
    } catch {
      this.fail("a well-formed string");
    }
    this.advanceTo(end + 1);
    return String(value);
  }

  private advanceTo(offset: number): void {
    this.column += countCodePoints(this.text, this.at, offset);
    for (this.at = offset; /\s/.test(this.text.charAt(this.at)); this.at++) {
      if (this.text[this.at] === "\n") [this.line, this.column] = [this.line + 1, 1];
      else this.column++;
    }
  }

  private fail(expected: string): never {
    const rest: string = this.text.slice(this.at, this.at + 20).split("\n")[0];
    const found: string = rest === "" ? "the end" : quoted(rest);
    const reason: string = `expected ${expected}, but found ${found}: a list in JSON is an array of strings, or an object whose values are strings`;
    throw this.reading.formatError(reason, { line: this.line, column: this.column });
  }
}

/** An array of strings, or an object whose keys name its strings. Strings are taken whole, even if empty or padded. */
export function readJsonList(text: string, reading: Reading): Entries {
  const builder: ListBuilder = new ListBuilder(reading);
  const cursor: Cursor = new Cursor(text, reading);
  const isObject: boolean = cursor.skip("{");
  if (!isObject) cursor.expect("[", '"[" or "{"');
  const closer: string = isObject ? "}" : "]";
  const items: string[] = [];
  while (!cursor.skip(closer)) {
    if (builder.count > 0) cursor.expect(",", `"," or "${closer}"`);
    const name: string | undefined = isObject ? cursor.string() : undefined;
    if (isObject) cursor.expect(":", '":"');
    const { line, column } = cursor;
    const word = cursor.string();
    builder.add([word], line, column + 1, name);
    items.push(`  ${isObject ? `${JSON.stringify(name)}: ` : ""}${JSON.stringify(word)}`);
  }
  cursor.expect("", "the end");
  const write = (isChosen: Uint8Array): string =>
    `${isObject ? "{" : "["}\n${items.filter((_, entry) => isChosen[entry]).join(",\n")}\n${closer}\n`;
  return { ...builder.finish(), write };
}
