import { errorAt, type LabelMatch } from "@lbl/core";

const INVISIBLE: RegExp = /[\p{C}\p{Zl}\p{Zp}]/u;
const LAST_CODE_POINT: number = 0x10ffff;

/** One code point as text: `\u{…}` if it cannot be seen, after a backslash if it is `special`, otherwise itself. */
export function formatCharacter(character: string, special: RegExp): string {
  if (INVISIBLE.test(character)) return `\\u{${character.codePointAt(0)?.toString(16).toUpperCase()}}`;
  return special.test(character) ? `\\${character}` : character;
}

/** Reads one code point, as {@link formatCharacter} writes it. */
export function readCharacter(text: string, start: number): LabelMatch<string> {
  const [written, hex, escaped]: readonly (string | undefined)[] =
    /^(?:\\u\{([\dA-Fa-f]{1,6})\}|\\([^A-Za-z\d])|[^\\])/u.exec(text.slice(start, start + "\\u{10FFFF}".length)) ?? [];
  if (written === undefined || parseInt(hex ?? "0", 16) > LAST_CODE_POINT) {
    throw errorAt(text, start, "a backslash must be followed by punctuation, or by u{…} with a code point");
  }
  const label: string = hex === undefined ? (escaped ?? written) : String.fromCodePoint(parseInt(hex, 16));
  return { label, end: start + written.length };
}

/** Any text between angle brackets. */
export function formatBracketed(content: string): string {
  return `<${Array.from(content, (character) => formatCharacter(character, /[\\>]/)).join("")}>`;
}

/** Reads what {@link formatBracketed} writes. `start` is the index of the opening bracket. */
export function readBracketed(text: string, start: number): LabelMatch<string> {
  let content: string = "";
  for (let at = start + 1; at < text.length;) {
    if (text[at] === ">") return { label: content, end: at + 1 };
    const { label, end } = readCharacter(text, at);
    content += label;
    at = end;
  }
  throw errorAt(text, start, "this < is never closed");
}
