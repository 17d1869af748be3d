// Controls, line and paragraph separators, halves of surrogate pairs, and format characters (bidi, zero-width) other
// than the two joiners and the tags, which scripts and emoji need.
import { assertText } from "../guards.js";

const HIDDEN: RegExp = /(?!\u200c|\u200d|[\u{e0020}-\u{e007f}])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };
const LONGEST_QUOTATION: number = 60;

/** The text with its control, bidi and zero-width characters written as `\n` or `\u{202E}`, so it is safe to show. */
export function printable(text: string): string {
  assertText("printable", text);
  return text.replace(
    HIDDEN,
    (character) => SHORT_ESCAPES[character] ?? `\\u{${character.codePointAt(0)?.toString(16).toUpperCase()}}`,
  );
}

/** A user's text as a message quotes it: printable, and cut if long. */
export function quoted(text: string): string {
  return `"${printable(text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}…` : text)}"`;
}
