import { InputError, type WordList } from "@lbl/core";
import { readDocument, type ListDocument, type ReadOptions } from "@lbl/formats";
import { withFlags } from "../../../apps/cli/src/notices.js";

/** Errors and notices are worded as on the command line, so that a test also sees their remedies. */
export async function readAsList(input: string | Uint8Array, options: ReadOptions = {}): Promise<ListDocument> {
  const document = await readDocument(input, { source: "f", ...options }).catch((error: unknown) => {
    throw error instanceof InputError ? Object.assign(error, { message: withFlags(error) }) : error;
  });
  if (document.kind !== "list") throw new Error(`read as ${document.format}`);
  return document;
}

export const textsOf = (list: WordList) =>
  Array.from({ length: list.length }, (_, entry) => list.alphabet.decode(list.word(entry)));

const perEntry = <T>(document: ListDocument, get: (entry: number) => T) =>
  Array.from({ length: document.fields[0].length }, (_, entry) => get(entry));

/** A list in plain values. The fields of an entry in a group are joined by `+`. */
export async function read(input: string | Uint8Array, options: ReadOptions = {}) {
  const document = await readAsList(input, options);
  const joined = (fields: WordList[] | readonly WordList[]) => {
    const texts = fields.map(textsOf);
    return texts[0].map((_, entry) => texts.map((field) => field[entry]).join("+"));
  };
  return {
    format: document.format,
    words: textsOf(document.fields[0]),
    lines: perEntry(document, document.lineOf),
    names: perEntry(document, document.nameOf),
    groups: Object.fromEntries(document.groups.map(({ name = "", fields }) => [name, joined(fields)])),
    notices: document.notes.map(withFlags).join("\n"),
  };
}

export const wordsOf = async (input: string | Uint8Array, options: ReadOptions = {}) =>
  (await read(input, options)).words;
