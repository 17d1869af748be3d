import type { Place } from "../place.js";

/** A line that is not blank. */
export interface Line {
  /** The line without the white space around it. */
  readonly text: string;
  /** Its number, from 1. */
  readonly line: number;
  /** The column at which `text` starts. */
  readonly column: number;
}

/** The text with CRLF and bare CR turned into LF. The other functions here expect that. */
export function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

/** Where the line that holds an offset ends: at its line feed, or at the end of the text. */
export function endOfLine(text: string, offset: number): number {
  const end: number = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

/** The lines that are not blank, lazily. */
export function* linesOf(text: string): Generator<Line, void> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const end: number = endOfLine(text, start);
    const content: string = text.slice(start, end).trimStart();
    if (content !== "") yield { text: content.trimEnd(), line, column: end - start - content.length + 1 };
    start = end + 1;
  }
}

/** The number of line feeds in a text. */
export function countLineFeeds(text: string): number {
  let count: number = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** The number of code points in a part of a text. */
export function countCodePoints(text: string, start: number, end: number): number {
  let count: number = 0;
  for (let at = start; at < end; at++) if ((text.charCodeAt(at) & 0xfc00) !== 0xdc00) count++;
  return count;
}

/** The line and column of an offset, whatever the line ends. Linear in the offset, so it is meant for errors. */
export function lineAndColumnAt(text: string, offset: number): Place {
  let line: number = 1;
  let column: number = 1;
  for (let at = 0; at < offset; at++) {
    const code: number = text.charCodeAt(at);
    if (text[at] === "\n" || (text[at] === "\r" && text[at + 1] !== "\n")) [line, column] = [line + 1, 1];
    else if (code < 0xdc00 || code > 0xdfff) column++;
  }
  return { line, column };
}

/** The text with its first lines emptied, so that the others keep their numbers. */
export function blankLinesUpTo(text: string, lastLine: number): string {
  let start: number = 0;
  for (let line = 1; line <= lastLine; line++) start = endOfLine(text, start) + 1;
  return "\n".repeat(lastLine) + text.slice(start);
}
