import { InputError, type Alphabet } from "@lbl/core";
import { parseAlphabet } from "@lbl/set-specs";

/** The alphabet that the user typed, if any. */
export function givenAlphabet(text: string): Alphabet | undefined {
  try {
    return text.trim() === "" ? undefined : parseAlphabet(text.trim());
  } catch (error) {
    throw error instanceof InputError ? error.at({ source: "Alphabet" }) : error;
  }
}
