// The guards of the public functions. Each takes the function's name, for its message.
import { Alphabet, InputError, MismatchError, WordList, type Word, type WordText } from "@lbl/core";
import { describeOperand, wordOver } from "@lbl/core/internal";
import { type FieldList, type PairProperty, type Property } from "@lbl/properties";
import { assertProperty } from "@lbl/properties/internal";

/** Refuses all but a list of one field. */
export function assertList(list: WordList, operation: string): void {
  if (list instanceof WordList) return;
  throw new MismatchError(operation, "a word list, as WordList.of makes one", describeOperand(list));
}

/** The fields of a list, checked to be of one length and alphabet. A plain list is its own only field. */
export function fieldsOf(list: WordList | FieldList, operation: string): readonly WordList[] {
  const given: unknown = list instanceof Object && "fields" in list ? list.fields : undefined;
  // Each is checked below.
  const fields = (Array.isArray(given) ? given : [list]) as readonly WordList[];
  if (fields.length === 0) throw new InputError("a list needs at least one field");
  for (const field of fields) {
    assertList(field, operation);
    const [{ length, alphabet }] = fields;
    if (field.length !== length) {
      throw new MismatchError("a list of fields", `${length} entries in each`, `one with ${field.length}`);
    }
    if (!field.alphabet.equals(alphabet)) {
      throw new MismatchError("a list of fields", `the alphabet ${alphabet.toString()}`, field.alphabet.toString());
    }
  }
  return fields;
}

/** One property of pairs for each of `count` fields. */
export function propertiesOf(
  given: PairProperty | readonly PairProperty[],
  count: number,
  operation: string,
): readonly PairProperty[] {
  const properties: readonly Property[] = Array.isArray(given) ? given : Array.from({ length: count }, () => given);
  if (properties.length !== count) {
    throw new MismatchError(operation, `one property for each field, ${count} in all`, String(properties.length));
  }
  const checked = properties.map((property) => {
    assertProperty(operation, property);
    if (property.kind !== "uniquely-decodable") return property;
    throw new MismatchError(operation, "a property of pairs of words", "unique decodability, which check decides");
  });
  if (new Set(checked.map(({ kind }) => kind === "theta")).size === 1) return checked;
  throw new MismatchError(operation, "an involution for all fields or for none", "one for some");
}

/** The list of some words that come without an alphabet. */
export function listOfWords(words: readonly (Word | WordText)[], operation: string): WordList {
  const symbols: unknown[] = words.filter((word) => Array.isArray(word)).flat();
  const alphabet = Alphabet.open(symbols.filter((symbol) => typeof symbol === "string"));
  // A name's number depends on its alphabet, so it cannot be compared with a symbol that is a number already.
  if (alphabet.names.length > 0 && symbols.some((symbol) => typeof symbol === "number")) {
    throw new MismatchError(operation, "two encoded words or two texts", "one of each; call alphabet.encode");
  }
  return WordList.fromWords(
    words.map((word) => wordOver(operation, word, alphabet)),
    alphabet,
  );
}
