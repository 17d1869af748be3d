import { WordList, seededRandom } from "@lbl/core";
import { detects } from "@lbl/properties";
import { collidingPairs } from "@lbl/word-index";

/** Different random DNA words. That many must exist. */
export function randomDna(count: number, length: number): string[] {
  const random = seededRandom(7);
  const words: Set<string> = new Set();
  while (words.size < count) words.add(Array.from({ length }, () => "ACGT"[random.below(4)]).join(""));
  return [...words];
}

/** Random DNA words that are `distance` or more edits apart, picked from twice as many. */
export function editSpacedDna(count: number, length: number, distance: number): string[] {
  const words = randomDna(2 * count, length);
  const pairs = collidingPairs(WordList.of(words), detects(`edit:${distance - 1}`));
  const dropped: Set<number> = new Set();
  for (let at = 0; at < pairs.length; at += 2) if (!dropped.has(pairs[at])) dropped.add(pairs[at + 1]);
  if (dropped.size > count) throw new Error(`${count} words at distance ${distance} were not found`);
  return words.filter((_, entry) => !dropped.has(entry)).slice(0, count);
}
