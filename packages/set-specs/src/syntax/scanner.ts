import { InputError, errorAt } from "@lbl/core";
import { assertText } from "@lbl/core/internal";

const CONTROLS: string = "\t\n\v\f\r";
const CONTROL_LETTERS: string = "tnvfr";
/** The last code point. Numerals and named symbols lie above it. */
export const LAST_CODE_POINT: number = 0x10ffff;

/** Walks a text by code points, and reads the ways to write one symbol. */
export class Scanner {
  constructor(
    private readonly text: string,
    /** The index of what comes next. */
    public at: number,
  ) {}

  /** The next code point, or "" at the end. */
  peek(): string {
    const codePoint: number | undefined = this.text.codePointAt(this.at);
    return codePoint === undefined ? "" : String.fromCodePoint(codePoint);
  }

  /** Whether a literal text comes next. */
  sees(literal: string): boolean {
    return this.text.startsWith(literal, this.at);
  }

  /** Steps over a literal text, if it comes next. */
  skip(literal: string): boolean {
    const isNext: boolean = this.sees(literal);
    if (isNext) this.at += literal.length;
    return isNext;
  }

  /** Steps over a match of a sticky pattern, if one comes next, and gives its first group. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const match: RegExpExecArray | null = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match?.[1];
  }

  /** An error about the text at an index. */
  error(reason: string, offset: number): InputError {
    return errorAt(this.text, offset, reason);
  }

  /** Reads a character, an escape or `\<name>`, and gives the symbol's name. */
  symbolName(): string {
    const start: number = this.at;
    if (!this.skip("\\<")) return this.character();
    let name: string = "";
    while (!this.skip(">")) {
      if (this.peek() === "") throw this.error("this \\< has no closing >", start);
      name += this.character();
    }
    if (name === "") throw this.error("a symbol's name cannot be empty", start);
    return name;
  }

  private next(): string {
    const character: string = this.peek();
    this.at += character.length;
    return character;
  }

  private character(): string {
    const start: number = this.at;
    if (!this.skip("\\")) return this.next();
    const letter: string = this.next();
    if (letter === "") throw this.error("the text ends with a lone \\ (write \\\\ for a backslash)", start);
    if (!/[a-z\d]/i.test(letter)) return letter;
    if (CONTROL_LETTERS.includes(letter)) return CONTROLS[CONTROL_LETTERS.indexOf(letter)];
    const codePoint: number | undefined = this.numericEscape(letter);
    if (codePoint === undefined) throw this.error(whyRefused(letter), start);
    if (codePoint > LAST_CODE_POINT) throw this.error("there is no code point above \\u{10FFFF}", start);
    return String.fromCodePoint(codePoint);
  }

  private numericEscape(letter: string): number | undefined {
    switch (letter) {
      case "0":
        return /\d/.test(this.peek()) ? undefined : 0;
      case "c":
        return this.number(/([a-z])/iy, (control) => control.charCodeAt(0) % 32);
      case "x":
        return this.number(/([\da-f]{2})/iy);
      case "u":
        return this.number(/\{([\da-f]+)\}/iy) ?? this.utf16Escape();
      case "U":
        return this.number(/([\da-f]{8})/iy);
      default:
        return undefined;
    }
  }

  /** Reads XXXX, and a second `\uXXXX` if the two are a surrogate pair. */
  private utf16Escape(): number | undefined {
    const unit: number | undefined = this.number(/([\da-f]{4})/iy);
    if (unit === undefined || unit < 0xd800 || unit > 0xdbff) return unit;
    const trail: number | undefined = this.number(/\\u([dD][c-fC-F][\da-fA-F]{2})/y);
    return trail === undefined ? unit : String.fromCharCode(unit, trail).codePointAt(0);
  }

  private number(pattern: RegExp, value = (digits: string): number => parseInt(digits, 16)): number | undefined {
    const digits: string | undefined = this.match(pattern);
    return digits === undefined ? undefined : value(digits);
  }
}

function whyRefused(letter: string): string {
  if (/[1-9k]/.test(letter)) return `the back-reference \\${letter} is not supported`;
  if (/[bB]/.test(letter)) return `the word boundary \\${letter} is not supported`;
  if (/[AZzG]/.test(letter)) return `the anchor \\${letter} is not supported: an expression always matches whole words`;
  if (/[dDsSwWpP]/.test(letter)) return `the class \\${letter} cannot stand where one symbol is needed`;
  if (letter === "0") return "octal escapes are not supported: write \\xNN";
  if (letter === "c") return "\\c needs a letter, as in \\cJ";
  if (letter === "x") return "\\x needs two hexadecimal digits, as in \\x41";
  if (letter === "u") return "\\u needs hexadecimal digits, as in \\u00E9 or \\u{1F600}";
  if (letter === "U") return "\\U needs eight hexadecimal digits, as in \\U0001F600";
  return `\\${letter} is not a known escape`;
}

/**
 * The name in every `\<name>` of a text, so that an alphabet can be made before the text is read.
 * It stops at a malformed name, which reading the text then reports.
 */
export function namesInText(text: string): string[] {
  assertText("namesInText", text);
  const names: Set<string> = new Set();
  const scanner: Scanner = new Scanner(text, 0);
  try {
    for (let at = text.indexOf("\\"); at >= 0; at = text.indexOf("\\", scanner.at)) {
      scanner.at = at;
      if (scanner.sees("\\<")) names.add(scanner.symbolName());
      else scanner.at += 2;
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return [...names].filter((name) => !/^\p{Surrogate}$/u.test(name));
}

function escapeCharacter(character: string, special: string): string {
  if (CONTROLS.includes(character)) return `\\${CONTROL_LETTERS[CONTROLS.indexOf(character)]}`;
  const isSpecial: boolean = character === "\\" || special.includes(character);
  const isInvisible: boolean =
    character !== " " && /[\p{C}\p{Z}\p{M}\p{Default_Ignorable_Code_Point}]/u.test(character);
  // A backslash would give these another meaning, or leave a space that is easily lost.
  if (!isInvisible && !(isSpecial && /[a-z\d< ]/i.test(character))) return isSpecial ? `\\${character}` : character;
  const codePoint: number = character.codePointAt(0) ?? 0;
  const digits: string = codePoint.toString(16).toUpperCase();
  return codePoint < 0x100 ? `\\x${digits.padStart(2, "0")}` : `\\u{${digits}}`;
}

/** The text that {@link Scanner.symbolName} reads as this name, with `special` and invisible characters escaped. */
export function escapeSymbol(name: string, special: string): string {
  const characters: string[] = [...name];
  if (characters.length === 1) return escapeCharacter(name, special);
  return `\\<${characters.map((character) => escapeCharacter(character, ">")).join("")}>`;
}
