import type { WordText } from "@lbl/core";

const LONGEST_SHOWN: number = 48;

/** A number with grouped digits. One too large to be exact is rounded, and says so. */
export function numeral(value: number | bigint): string {
  if (value === Infinity) return "infinitely many";
  if (value <= Number.MAX_SAFE_INTEGER) return value.toLocaleString("en");
  const digits: string = BigInt(value).toString();
  const exponent: string = String(digits.length - 1).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]);
  return `about ${digits[0]}.${digits[1]} × 10${exponent}`;
}

/** A number and a noun with a regular plural. */
export function counted(count: number, noun: string): string {
  return `${numeral(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A word as one string. Named symbols get spaces between them. */
export function spelled(word: WordText): string {
  return typeof word === "string" ? word : word.join(" ");
}

/** A word for reading: `ε` if it is empty, and cut if it is long. */
export function abridged(word: string): string {
  const start: string[] = [...word.slice(0, 2 * LONGEST_SHOWN + 2)];
  return start.length > LONGEST_SHOWN ? `${start.slice(0, LONGEST_SHOWN).join("")}…` : word || "ε";
}

/** A word inside a sentence. */
export function inQuotes(word: string): string {
  return word === "" ? "the empty word" : `“${abridged(word)}”`;
}
