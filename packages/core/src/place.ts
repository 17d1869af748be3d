/** Where in a text something is. Lines and columns count from 1. */
export interface Place {
  /** The file, or another name for the text. */
  readonly source?: string;
  /** The line. */
  readonly line?: number;
  /** The column, in code points. */
  readonly column?: number;
  /** The index into the text, in UTF-16 units from 0. */
  readonly offset?: number;
}

/** A place as the start of a message, such as `words.txt:3: `. Empty if nothing is known. */
export function placePrefix({ source, line, column }: Place): string {
  const parts: (string | number | undefined)[] =
    source !== undefined && line !== undefined
      ? [source, line, column]
      : [source, line && `line ${line}`, column && `column ${column}`];
  const text: string = parts.filter((part) => part !== undefined).join(source !== undefined && line ? ":" : ", ");
  return text === "" ? "" : `${text}: `;
}
