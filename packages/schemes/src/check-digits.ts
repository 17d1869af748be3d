import { InputError, type WordText } from "@lbl/core";
import { assertOptions, quoted } from "@lbl/core/internal";
import type { Lengths } from "./lengths.js";
import type { Rule } from "./rule.js";
import { checkedSymbols, schemeOf, type Scheme, type SchemeOptions } from "./scheme.js";

/** What the constructors of check-digit schemes take. */
export interface CheckDigitOptions extends SchemeOptions {
  /** The symbols, in the order of their values from 0. Default: the ten digits. */
  readonly symbols?: WordText;
}

/** The options of {@link weightedSum}. */
export interface WeightedSumOptions extends CheckDigitOptions {
  /** The weights as they stand over the end of a word: the last is the check symbol's. They repeat to the left. */
  readonly weights: readonly number[];
  /** The modulus. */
  readonly modulus: number;
  /** What the sum of a valid word leaves. Default 0. */
  readonly remainder?: number;
  /** Symbols that only the last place may hold, such as ISBN's `X`. Their values follow those of `symbols`. */
  readonly checkOnly?: WordText;
}

/** The options of {@link quasigroup}. */
export interface QuasigroupOptions extends CheckDigitOptions {
  /** A Latin square: by the value so far and the next symbol's value, the new value. A row may be a string of symbols. */
  readonly table: readonly (readonly number[] | string)[];
}

export const DIGITS: string = "0123456789";
const LARGEST_MODULUS: number = 2 ** 26;

/** A scheme over a rule with a small register. Unless `allowed` says otherwise, it needs one symbol of data. */
export function smallScheme(
  name: string,
  symbols: WordText,
  rule: Rule<number>,
  options: SchemeOptions,
  allowed: Lengths = { shortest: rule.checkLength + 1, longest: Infinity },
): Scheme {
  return schemeOf({ name, symbols: checkedSymbols(symbols), unit: "symbols", allowed, rule }, options);
}

/** The rule of a weighted sum. Values from `dataRadix` up may stand in the last place only. */
export function sumRule(weights: readonly number[], modulus: number, dataRadix: number, remainder = 0): Rule<number> {
  const reduced = (value: number): number => ((value % modulus) + modulus) % modulus;
  const byPlace = weights.map(reduced).reverse();
  return {
    checkLength: 1,
    period: byPlace.length,
    start: 0,
    step: (sum, value, place) =>
      place > 0 && value >= dataRadix ? undefined : (sum + value * byPlace[place % byPlace.length]) % modulus,
    accepts: (sum) => sum === reduced(remainder),
  };
}

/** The words whose values, each times its weight, add up to the remainder. EAN has the weights 3, 1 modulo 10. */
export function weightedSum(options: WeightedSumOptions): Scheme {
  const {
    symbols = DIGITS,
    weights,
    modulus,
    remainder = 0,
    checkOnly = [],
  }: Partial<WeightedSumOptions> = options ?? {};
  if (modulus === undefined || !Number.isInteger(modulus) || modulus < 2 || modulus > LARGEST_MODULUS) {
    throw new InputError(`the modulus must be a whole number from 2 to 2^26, but got ${modulus}`);
  }
  if (!Array.isArray(weights) || weights.length === 0 || !weights.every(Number.isSafeInteger)) {
    throw new InputError("the weights must be an array of one or more whole numbers");
  }
  if (!Number.isSafeInteger(remainder))
    throw new InputError(`the remainder must be a whole number, but got ${remainder}`);
  const data = checkedSymbols(symbols);
  const rule = sumRule(weights, modulus, data.length, remainder);
  return smallScheme("weighted sum", data.concat(Array.from(checkOnly)), rule, options);
}

/** Luhn's rule in base N: every second value from the right is doubled, and all the digits add up to a multiple of N. */
export function luhnModN(options: CheckDigitOptions = {}): Scheme {
  assertOptions("luhnModN", options);
  const symbols = checkedSymbols(options.symbols ?? DIGITS);
  const base = symbols.length;
  const doubled = (value: number): number => (2 * value < base ? 2 * value : 2 * value - base + 1);
  const rule: Rule<number> = {
    checkLength: 1,
    period: 2,
    start: 0,
    step: (sum, value, place) => (sum + (place % 2 === 1 ? doubled(value) : value)) % base,
    accepts: (sum) => sum === 0,
  };
  return smallScheme(`Luhn mod ${base}`, symbols, rule, options);
}

function latinSquare(table: QuasigroupOptions["table"] | undefined, symbols: readonly string[]): number[][] {
  const size = symbols.length;
  if (table?.length !== size) {
    throw new InputError(`the table needs a row for each of the ${size} symbols, but has ${table?.length ?? "none"}`);
  }
  const rows = Array.from(table, (row, index) => {
    const entries = Array.from<number | string>(row ?? []);
    if (entries.length !== size) {
      throw new InputError(`row ${index + 1} of the table needs ${size} entries, but has ${entries.length}`);
    }
    return entries.map((entry) => {
      const value = typeof entry === "string" ? symbols.indexOf(entry) : entry;
      if (Number.isInteger(value) && value >= 0 && value < size) return value;
      throw new InputError(`row ${index + 1} of the table holds ${quoted(String(entry))}, which is no symbol's value`);
    });
  });
  rows.forEach((row, index) => {
    for (const [what, line] of [["row", row] as const, ["column", rows.map((each) => each[index])] as const]) {
      if (new Set(line).size === size) continue;
      const repeated = line.find((value, at) => line.indexOf(value) < at);
      throw new InputError(`the table is no quasigroup: ${what} ${index + 1} holds ${repeated} twice`);
    }
  });
  return rows;
}

/** Damm's kind of scheme: the value starts at 0, each symbol moves it by the table, and a valid word ends at 0. */
export function quasigroup(options: QuasigroupOptions): Scheme {
  const symbols = checkedSymbols(options?.symbols ?? DIGITS);
  const rows = latinSquare(options?.table, symbols);
  const step = (soFar: number, value: number): number => rows[soFar][value];
  const rule = { checkLength: 1, period: 1, start: 0, step, accepts: (soFar: number) => soFar === 0 };
  return smallScheme("quasigroup", symbols, rule, options);
}
