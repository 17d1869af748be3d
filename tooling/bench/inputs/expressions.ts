import { seededRandom, type Random } from "@lbl/core";

/** An expression and one of its words. */
export type Sample = readonly [expression: string, word: string];

const LABELS: readonly Sample[] = [
  ...Array.from("abcdefghijkl", (letter): Sample => [letter, letter]),
  ["[a-f]", "c"],
  ["[^a-c]", "x"],
  ["\\d", "7"],
  [".", "é"],
];

/** Splits the labels evenly enough that the depth is logarithmic in their number. */
function sampleOf(random: Random, labelCount: number): Sample {
  if (labelCount === 1) return LABELS[random.below(LABELS.length)];
  const leftCount: number = Math.ceil(labelCount / 4) + random.below(Math.floor(labelCount / 2));
  const [left, leftWord] = sampleOf(random, leftCount);
  const [right, rightWord] = sampleOf(random, labelCount - leftCount);
  const choice: number = random.below(10);
  if (choice < 3) return [`(${left}|${right})`, leftWord];
  if (choice < 5) return [`${left}(${right})*`, leftWord + rightWord];
  return [left + right, leftWord + rightWord];
}

/** A random expression with this many labels, nested under unions, stars and concatenations. */
export function randomExpression(labelCount: number): Sample {
  return sampleOf(seededRandom(8), labelCount);
}
