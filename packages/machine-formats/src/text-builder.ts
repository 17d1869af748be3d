import { LblError, type Budget } from "@lbl/core";

const LINES_PER_CHUNK: number = 4096;
// A little under the longest string of V8, which no option can raise.
const LONGEST_TEXT: number = 500_000_000;

/** Joins lines as it goes, so that millions of them take little more memory than their text. */
export class TextBuilder {
  private readonly chunks: string[] = [];
  private lines: string[] = [];
  private length: number = 0;

  constructor(private readonly budget?: Budget) {}

  /** Appends a line and its line feed. */
  addLine(line: string): void {
    this.budget?.step();
    this.length += line.length + 1;
    if (this.length > LONGEST_TEXT) {
      throw new LblError(`the text would be longer than ${LONGEST_TEXT} characters, the most that a string can hold`);
    }
    if (this.lines.push(line) === LINES_PER_CHUNK) this.endChunk();
  }

  /** The text so far. */
  toString(): string {
    this.endChunk();
    this.budget?.reserve(this.length);
    return this.chunks.join("");
  }

  private endChunk(): void {
    this.lines.push("");
    this.chunks.push(this.lines.join("\n"));
    this.lines = [];
  }
}
