import { Alphabet, InputError, setSize, symbolsOf, type LabelMatch, type SymbolSet } from "@lbl/core";
import { assertAlphabet, assertText } from "@lbl/core/internal";
import { symbolsIn, type SetSpec } from "../set-spec.js";
import { namesInText } from "./scanner.js";
import { formatClass, typedSyntax } from "./typed.js";

function standardAlphabets(): Map<string, Alphabet> {
  return new Map([
    ["ascii", Alphabet.ascii()],
    ["bytes", Alphabet.bytes()],
    ["unicode", Alphabet.unicode()],
    ["open", Alphabet.open()],
  ]);
}

/**
 * The alphabet that a text describes: a class such as `[ACGT]` or `\p{L}`, numerals such as `0..999`, or one of
 * `ascii`, `bytes`, `unicode` and `open`. A negated class leaves its symbols out of Unicode.
 */
export function parseAlphabet(text: string): Alphabet {
  assertText("parseAlphabet", text);
  const standard: Alphabet | undefined = standardAlphabets().get(text);
  if (standard) return standard;
  const numerals: RegExpExecArray | null = /^(\d+)\.\.(\d+)$/.exec(text);
  if (numerals) return Alphabet.integers(Number(numerals[1]), Number(numerals[2]));

  const open: Alphabet = Alphabet.open(namesInText(text));
  const match: LabelMatch<SetSpec> | undefined = /^[[\\]/.test(text) ? typedSyntax(open).read(text, 0) : undefined;
  if (match?.end !== text.length) {
    throw new InputError(
      `${JSON.stringify(text)} is not an alphabet: ` +
        "write a class such as [ACGT], a range such as 0..999, or ascii, bytes, unicode or open",
    );
  }
  const set: SymbolSet = symbolsIn(match.label);
  if (setSize(set) < Infinity) return open.restrictedTo(set);
  const known: Alphabet = Alphabet.unicode().union(Alphabet.of(namesInText(text)));
  return known.restrictedTo(known.adopt(set, open));
}

/** The text `first..last`, if the alphabet is such a range and reaches beyond the digits. */
function asNumerals(alphabet: Alphabet): string | undefined {
  const [least] = symbolsOf(alphabet.symbols);
  const greatest: number = (alphabet.symbols.at(-1) ?? 1) - 1;
  if (alphabet.names.length > 0 || alphabet.size === 0) return undefined;
  const text: string = `${alphabet.nameOf(least)}..${alphabet.nameOf(greatest)}`;
  return /^\d+\.\.\d\d+$/.test(text) && parseAlphabet(text).equals(alphabet) ? text : undefined;
}

/** The text that {@link parseAlphabet} reads as this alphabet. Any open one is `open`: keep its `names` apart. */
export function formatAlphabet(alphabet: Alphabet): string {
  assertAlphabet("formatAlphabet", alphabet);
  if (alphabet.isOpen) return "open";
  for (const [name, standard] of standardAlphabets()) if (standard.equals(alphabet)) return name;
  return asNumerals(alphabet) ?? formatClass(alphabet.symbols, alphabet);
}
