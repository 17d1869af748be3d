import { Alphabet, InputError, printable } from "@lbl/core";
import { mismatch } from "@lbl/core/internal";
import type { Document } from "@lbl/documents";
import type { AutomatonDocument } from "@lbl/machine-formats";
import { isScheme, scheme, type Scheme } from "@lbl/schemes";
import { withAlphabet, type Automaton } from "@lbl/set-specs";
import { shortened } from "./text/phrases.js";

/** A scheme as a document. Reports use the scheme itself; the automaton is built only if something reads it. */
export interface SchemeDocument extends AutomatonDocument {
  /** The scheme. */
  readonly scheme: Scheme;
}

/** Makes a document of a scheme, or of an operand such as `scheme:luhn:16`. */
export function readScheme(operand: Scheme | string): SchemeDocument {
  if (typeof operand !== "string" && !isScheme(operand)) throw mismatch("readScheme", "a scheme or its text", operand);
  const source = typeof operand === "string" ? shortened(operand) : operand.name;
  try {
    const read = typeof operand === "string" ? scheme(operand) : operand;
    let automaton: Automaton | undefined;
    return {
      kind: "automaton",
      format: "expression",
      source,
      notices: [],
      symbols: read.alphabet,
      declaresAlphabet: true,
      usesAny: false,
      isLazy: true,
      scheme: read,
      get automaton(): Automaton {
        return (automaton ??= withAlphabet(read.automaton(), Alphabet.open(read.symbols)));
      },
    };
  } catch (error) {
    throw error instanceof InputError ? error.at({ source }) : error;
  }
}

/** The scheme of a document over the settled alphabet, and a report's title for it. Other documents have none. */
export function schemeIn(
  document: Document,
  alphabet: Alphabet,
  name: string,
): { words: Scheme; title: string } | undefined {
  if (!isSchemeDocument(document)) return undefined;
  return { words: document.scheme.over(alphabet), title: printable(`${name}: ${document.scheme.toString()}`) };
}

function isSchemeDocument(document: Document): document is SchemeDocument {
  return "scheme" in document;
}
