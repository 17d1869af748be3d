// The guards of the public functions. Each takes the function's name, for its message.
import { MismatchError, WordList, type Alphabet, type WordText } from "@lbl/core";
import { assertArray, assertGraphOver, describeOperand, isGraph } from "@lbl/core/internal";
import { assertProperty } from "@lbl/properties/internal";
import { isImplicit, type AnyLanguage, type Property } from "@lbl/properties";

/** Refuses all but an array of properties. */
export function assertProperties(operation: string, properties: readonly Property[]): void {
  assertArray(operation, properties, "properties, as is, detects and corrects make them");
  for (const property of properties) assertProperty(operation, property);
}

/** Whether a value is an array of texts. */
export function isTexts(value: unknown): value is readonly WordText[] {
  const isText = (text: unknown): boolean =>
    typeof text === "string" || (Array.isArray(text) && text.every((name) => typeof name === "string"));
  return Array.isArray(value) && value.every(isText);
}

/** A language, which may be given as an array of texts. Those are read over `alphabet`, if there is one. */
export function languageOf(
  operation: string,
  given: AnyLanguage | readonly WordText[],
  alphabet?: Alphabet,
): AnyLanguage {
  if (isTexts(given)) return WordList.of(given, alphabet);
  if (given instanceof WordList || isImplicit(given)) return given;
  if (!isGraph(given)) {
    const expected = "a language: a WordList, an array of texts, or an automaton as thompson makes one";
    throw new MismatchError(operation, expected, describeOperand(given));
  }
  assertGraphOver(operation, given, "set-specs");
  return given;
}
