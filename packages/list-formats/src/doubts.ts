import { symbolsOf, type Place, type Remedy } from "@lbl/core";
import { quoted } from "@lbl/core/internal";
import type { ListFormat } from "./list-document.js";
import { entryAt } from "./packed.js";
import { type Entries, type Reading } from "./reading.js";
import { isBase } from "./spelling.js";
import { AS_TABLE, setting } from "./remedies.js";

// The tab is left to the rule for plain lists.
const INVISIBLE: RegExp = /(?![\t ])[\p{Cc}\p{Cf}\p{Z}\ufffd]/u;
// IUPAC's letters for more than one base.
const CODE: RegExp = /^[NRYSWKMBDHV]$/i;
// Shorter words in mixed case may be English, or a code in which a and A differ.
const LEAST_MIXED_LENGTH: number = 6;
const SIGNS_OF_STRUCTURE: readonly (readonly [RegExp, ...Remedy[]])[] = [
  [
    / /,
    setting("separator", " ", "splits words into named symbols"),
    setting("delimiter", " ", "splits lines into columns"),
  ],
  [/[,;"]/, AS_TABLE],
];

interface Match {
  readonly name: string;
  readonly place: Place;
}

/** The first symbol in the list whose name matches, and its place. The words are searched only if there is one. */
function firstMatch({ fields, placeOf }: Entries, pattern: RegExp): Match | undefined {
  const { alphabet } = fields[0];
  const matching: Set<number> = new Set();
  for (const symbol of symbolsOf(alphabet.symbols)) if (pattern.test(alphabet.nameOf(symbol))) matching.add(symbol);
  if (matching.size === 0) return undefined;
  for (const [field, list] of fields.entries()) {
    const index: number = list.symbols.findIndex((symbol) => matching.has(symbol));
    if (index < 0) continue;
    const { entry, position } = entryAt(list, index);
    return { name: alphabet.nameOf(list.symbols[index]), place: placeOf(entry, field, position) };
  }
  return undefined;
}

/** Whether the words are beyond doubt DNA, and have some letter in both cases. */
export function isDnaInMixedCase({ fields }: Entries): boolean {
  const [{ alphabet, symbols, length }] = fields;
  if (alphabet.size > 2 * "ACGTUNRYSWKMBDHV".length || symbols.length < LEAST_MIXED_LENGTH * length) return false;
  const names = Array.from(symbolsOf(alphabet.symbols), (symbol) => alphabet.nameOf(symbol));
  if (!names.every((name) => isBase(name) || CODE.test(name))) return false;
  const letters = new Set(names.map((name) => name.toUpperCase()));
  if (letters.size === names.length) return false;
  const sample = alphabet.namesOf(Array.from(symbols.subarray(0, 10_000)));
  return 4 * sample.filter(isBase).length >= 3 * sample.length;
}

/** Slips of typing in DNA, each of which makes equal barcodes look different. */
function reportDna(entries: Entries, reading: Reading): void {
  const { alphabet } = entries.fields[0];
  if (alphabet.size > "ACGTUNacgtun -.*".length) return;
  const names: string[] = Array.from(symbolsOf(alphabet.symbols), (symbol) => alphabet.nameOf(symbol));
  const bases: string[] = names.filter((name) => !/^[ .*-]$/.test(name));
  if (bases.length === 0 || !bases.every(isBase)) return;
  if (bases.some((name) => name < "a") && bases.some((name) => name >= "a")) {
    const message: string = "the words look like DNA in mixed case, and a and A are different symbols";
    reading.note(message, firstMatch(entries, /[a-z]/)?.place, setting("ignoreCase", true, "joins them"));
  }
  if ([/T/i, /U/i, /G/i].every((letter) => bases.some((name) => letter.test(name)))) {
    const message = "the words look like a mix of DNA and RNA, and T and U are different symbols";
    reading.note(message, firstMatch(entries, /U/i)?.place, setting("labels", "iupac", "joins them"));
  }
  for (const [pattern, what] of [
    [/ /, "space"],
    [/[-.]/, "gap"],
    [/\*/, "asterisk"],
  ] as const) {
    const place = firstMatch(entries, pattern)?.place;
    if (place !== undefined) reading.note(`the words look like DNA, but this ${what} counts as a symbol`, place);
  }
}

/** A letter that stands for several bases is one more symbol, so it makes barcodes that could be equal look different. */
function reportCodes(entries: Entries, reading: Reading): void {
  const [{ alphabet, length }] = entries.fields;
  if (alphabet.size > 2 * "ACGTUNRYSWKMBDHV".length) return;
  const names = Array.from(symbolsOf(alphabet.symbols), (symbol) => alphabet.nameOf(symbol));
  if (!names.every((name) => isBase(name) || CODE.test(name))) return;
  const code = firstMatch(entries, CODE);
  const [{ symbols }] = entries.fields;
  const sample = alphabet.namesOf(Array.from(symbols.subarray(0, 10_000)));
  const bases = sample.filter((name) => /[ACGTU]/i.test(name));
  const hasOtherCodes = names.some((name) => !isBase(name));
  // Words over a, b, c and d, and English ones, are mostly shorter or have fewer of the four bases.
  const isLong = symbols.length >= length * (names.some((name) => name >= "a") ? 6 : 4);
  const isDna =
    isLong &&
    2 * bases.length >= sample.length &&
    (!hasOtherCodes || bases.some((name) => /[GTU]/i.test(name)) || !names.some((name) => /b/i.test(name)));
  if (code === undefined || !isDna) return;
  const remedy = setting("labels", "iupac", "reads it as any of the bases that it stands for");
  reading.note(
    `the words look like DNA, but ${quoted(code.name)} is compared as a symbol of its own`,
    code.place,
    remedy,
  );
}

/** Signs that the lines of a plain list are more than words. A tab is too strong a sign to go on. */
function reportStructure(entries: Entries, reading: Reading): void {
  const tab: Place | undefined = firstMatch(entries, /\t/)?.place;
  if (tab !== undefined) throw reading.formatError("a tab inside a word", tab, AS_TABLE);
  for (const [pattern, ...remedies] of SIGNS_OF_STRUCTURE) {
    const match: Match | undefined = firstMatch(entries, pattern);
    if (match === undefined) continue;
    reading.note(
      `read ${quoted(match.name)} as part of a word`,
      match.place,
      ...remedies,
      setting("from", "list", "confirms a plain list"),
    );
  }
}

/** Reports the symbols that may not be what the user thinks they are. */
export function reportDoubts(entries: Entries, format: ListFormat, reading: Reading): void {
  if (format === "list" && reading.isGuessed) reportStructure(entries, reading);
  const hidden: Match | undefined = firstMatch(entries, INVISIBLE);
  if (hidden !== undefined) {
    const code: string | undefined = INVISIBLE.exec(hidden.name)?.[0].codePointAt(0)?.toString(16).toUpperCase();
    reading.note(
      `the invisible or damaged character U+${code?.padStart(4, "0")} counts as part of a word`,
      hidden.place,
    );
  }
  reportDna(entries, reading);
  if (format !== "sample-sheet") reportCodes(entries, reading);
}
