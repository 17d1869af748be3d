// Codes that are closed under addition. A symbol is `width` digits modulo a prime, so the alphabet of four is two bits.
// Linear codes over a field are among them. A code is the span of its rows, which have `width` digits for each place.
import { upTo, type Effort } from "../effort.js";
import { addDigits } from "./field.js";

/** The words that codes are made of. */
export interface Shape {
  /** The modulus of a digit. */
  readonly prime: number;
  /** The digits in a symbol. */
  readonly width: number;
  /** The symbols in a word. */
  readonly length: number;
}

/** Rows of digits. */
export type Matrix = readonly (readonly number[])[];

/** A distance is not confirmed if that takes more code words than this. */
const MOST_WORDS_TESTED: number = 1 << 20;

/** A basis of the span of some rows, in reduced echelon form. */
export function echelon(matrix: Matrix, prime: number, effort: Effort): number[][] {
  const rows = matrix.map((row) => [...row]);
  const columns = rows.at(0)?.length ?? 0;
  let rank = 0;
  for (let column = 0; column < columns && rank < rows.length; column++) {
    let found = rank;
    while (found < rows.length && rows[found][column] === 0) found++;
    if (found === rows.length) continue;
    let inverse = 1;
    while ((inverse * rows[found][column]) % prime !== 1) inverse++;
    const pivot = inverse === 1 ? rows[found] : rows[found].map((digit) => (digit * inverse) % prime);
    rows[found] = rows[rank];
    rows[rank++] = pivot;
    for (const row of rows) {
      const factor = prime - row[column];
      if (row === pivot || factor === prime) continue;
      if (prime === 2) for (let i = column; i < columns; i++) row[i] ^= pivot[i];
      else for (let i = column; i < columns; i++) row[i] = (row[i] + factor * pivot[i]) % prime;
    }
    effort.spend(rows.length * (columns - column));
  }
  return rows.slice(0, rank);
}

/** The matrix whose rows are the columns of another. */
export function transposed(matrix: Matrix): number[][] {
  return (matrix.at(0) ?? []).map((_, column) => matrix.map((row) => row[column]));
}

/** The rows of the code whose check matrix has these columns, one for each digit of a word. */
export function codeOfChecks(columns: Matrix, prime: number, effort: Effort): number[][] {
  const checks = echelon(transposed(columns), prime, effort);
  const pivots = checks.map((check) => check.indexOf(1));
  return upTo(columns.length)
    .filter((column) => !pivots.includes(column))
    .map((free) => {
      const row = columns.map((_, column) => Number(column === free));
      checks.forEach((check, i) => (row[pivots[i]] = (prime - check[free]) % prime));
      return row;
    });
}

/** A row with one number for each symbol. */
export function symbolsOfRow(row: readonly number[], { prime, width }: Shape): number[] {
  const symbols: number[] = [];
  for (let place = 0; place < row.length; place += width) {
    let symbol = 0;
    for (let i = width - 1; i >= 0; i--) symbol = symbol * prime + row[place + i];
    symbols.push(symbol);
  }
  return symbols;
}

/**
 * Whether every nonzero word of a code in reduced echelon form has at least `distance` nonzero symbols.
 * A sum of rows is nonzero wherever one of them has its pivot, so only sums with pivots in fewer places are tried.
 */
export function hasDistance(rows: Matrix, shape: Shape, distance: number, effort: Effort): boolean {
  const { prime, width, length } = shape;
  const byPlace = new Map<number, number[][]>();
  for (const row of rows) {
    const [place, symbols] = [Math.floor(row.indexOf(1) / width), symbolsOfRow(row, shape)];
    const span = byPlace.get(place) ?? [symbols.map(() => 0)];
    for (let i = 0, size = span.length; i < size * (prime - 1); i++)
      span.push(span[i].map((symbol, at) => addDigits(symbol, symbols[at], prime)));
    byPlace.set(place, span);
    effort.spend(4 * span.length * length);
  }
  const spans = [...byPlace.values()];
  const sums = upTo(distance).map(() => new Uint8Array(length));
  let tested = 0;
  const allHeavy = (depth: number, last: number, first: number): boolean => {
    const [before, sum] = [sums[depth - 1], sums[depth]];
    for (let place = first; place < spans.length; place++) {
      for (let i = 1; i < spans[place].length; i++) {
        const added = spans[place][i];
        let weight = 0;
        for (let at = 0; at < length; at++) if ((sum[at] = addDigits(before[at], added[at], prime)) !== 0) weight++;
        effort.spend(length);
        if (weight < distance || ++tested > MOST_WORDS_TESTED) return false;
        if (depth < last && !allHeavy(depth + 1, last, place + 1)) return false;
      }
    }
    return true;
  };
  // Light words mostly come from few rows, so those are tried first.
  return [...new Set([1, 2, 3, distance - 1])].every((last) => last >= distance || allHeavy(1, last, 0));
}
