import { Alphabet, MismatchError } from "@lbl/core";
import { describeOperand } from "@lbl/core/internal";

/** The error for an operand of the wrong kind. A string is quoted, since it may be a mere misspelling. */
export function mismatch(operation: string, expected: string, got: unknown): MismatchError {
  return new MismatchError(operation, expected, typeof got === "string" ? JSON.stringify(got) : describeOperand(got));
}

/** `Array.isArray`, without turning the type of the items into `any`. */
export function isList(value: unknown): boolean {
  return Array.isArray(value);
}

/** Throws unless a value is a string. */
export function assertText(operation: string, text: string, example: string): void {
  if (typeof text !== "string") throw mismatch(operation, `a string such as "${example}"`, text);
}

/** Throws unless a value is an alphabet. */
export function assertAlphabet(operation: string, alphabet: Alphabet): void {
  if (!(alphabet instanceof Alphabet)) throw mismatch(operation, "an alphabet, as Alphabet.of makes one", alphabet);
}
