import type { WordText } from "@lbl/core";
import type { LetterCase } from "./list-document.js";
import type { ListOptions } from "./list-options.js";

// Going through both cases joins ß with ss, and the two small sigmas are one letter wherever they stand.
function fold(text: string, letterCase: LetterCase | undefined): string {
  if (letterCase === undefined) return text;
  const upper: string = text.toLowerCase().toUpperCase();
  return letterCase === "upper" ? upper : upper.toLowerCase().replaceAll("ς", "σ");
}

/** The function that turns a word as written into its symbols: split at the separator, folded and normalised. */
export function speller(options: ListOptions, letterCase: LetterCase | undefined): (text: string) => WordText {
  const { normalize = "nfc", separator } = options;
  const form: string = normalize.toUpperCase();
  const normal = (text: string): string => (normalize === "none" ? text : text.normalize(form));
  const spell = (text: string): string =>
    letterCase === undefined ? normal(text) : normal(fold(normal(text), letterCase));
  if (separator === undefined) return spell;
  const splitter: RegExp | string = separator === " " ? /\s+/ : separator;
  return (text) => {
    const trimmed: string = text.trim();
    return trimmed === "" ? [] : trimmed.split(splitter).map((name) => spell(name.trim()));
  };
}

/** Whether a symbol's name is a DNA or RNA base or the unknown base N, in either case. */
export function isBase(name: string): boolean {
  return /^[ACGTUN]$/i.test(name);
}
