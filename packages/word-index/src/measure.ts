import { Alphabet, Budget, WordList, type BudgetOptions, type Word } from "@lbl/core";
import type { Metric } from "@lbl/properties";
import { Aligner } from "./near/aligner.js";

/** The distance of two entries, or -1 if it is over `bound` or there is none. */
export type Measure = (first: number, second: number, bound: number) => number;

/** Measures entries by the largest distance over their fields. */
export function measureOf(fields: readonly WordList[], metric: Metric, budget: Budget): Measure {
  const aligners: Aligner[] = fields.map((field) => new Aligner(field, metric, budget));
  return (first, second, bound) => {
    let largest: number = 0;
    for (let i = 0; i < aligners.length; i++) {
      const distance: number = aligners[i].distance(first, second, bound);
      if (distance < 0) return -1;
      largest = Math.max(largest, distance);
    }
    return largest;
  };
}

/**
 * The distance of two words, or `null` for the Hamming distance of words of different lengths.
 * It takes about their length plus the square of the distance.
 */
export function wordDistance(
  first: Word,
  second: Word,
  metric: Metric,
  { budget = new Budget() }: BudgetOptions = {},
): number | null {
  const both: WordList = WordList.fromWords([first, second], Alphabet.open());
  const distance: number = new Aligner(both, metric, budget).distance(0, 1, Infinity);
  return distance < 0 ? null : distance;
}
