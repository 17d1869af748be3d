// Candidates for a greedy search, in any universe: of any lengths, over any alphabet, or endless.
import type { Budget, Word } from "@lbl/core";
import { countWords, sampler, words, type Automaton } from "@lbl/set-specs";
import { lengthFacts } from "../lengths.js";

/** A universe up to this size is also tried word by word. */
const LARGEST_LISTED: bigint = 1n << 22n;
/** Random words are given up after this many in a row were of no use. */
const PATIENCE: number = 50_000;
/** The same in an endless universe, where longer words can take their place. */
const SHORT_PATIENCE: number = 128;
/** In an endless universe, random words are allowed to get this much longer than its shortest. */
const MOST_EXTRA_LENGTH: number = 128;

function* wordsOfCommonestLength(universe: Automaton, budget: Budget): Generator<Word, void> {
  const counts = new Map<number, number>();
  for (const { length } of words(universe, { budget })) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [commonest] = [...counts].reduce((best, entry) => (entry[1] >= best[1] ? entry : best));
  for (const word of words(universe, { budget })) if (word.length === commonest) yield word;
}

/** One greedy attempt: a run of sources of candidates, each with its patience. */
type Attempt = readonly (readonly [candidates: Iterator<Word>, patience: number])[];

/** Random words first. A small universe is then swept for what they missed, and also tried in order alone. */
export function* attempts(
  universe: Automaton,
  count: number,
  seed: number,
  budget: Budget,
): Generator<Attempt, void, void> {
  const random = (maxLength: number): Iterator<Word> => {
    const draw = sampler(universe, { seed, maxLength, budget });
    return { next: (): IteratorResult<Word, void> => ({ value: draw() }) };
  };
  const inOrder = (): Iterator<Word> => words(universe, { budget })[Symbol.iterator]();
  const { shortest, longest } = lengthFacts(universe);
  if (shortest === null) return;
  if (longest === null) {
    const last = shortest + MOST_EXTRA_LENGTH;
    for (let length = shortest; length <= last; length += Math.max(1, (length - shortest) >> 3)) {
      // Longer words are the cheaper remedy, so no length gets long to prove itself.
      yield [[random(length), Math.min(PATIENCE, Math.max(SHORT_PATIENCE, 4 * count))]];
    }
    // A sparse universe, such as a*b, has too few words of those lengths.
    return yield [[inOrder(), SHORT_PATIENCE]];
  }
  const size = countWords(universe, { budget });
  if (size === undefined || size > LARGEST_LISTED) return yield [[random(longest), PATIENCE]];
  yield [
    [random(longest), Math.min(PATIENCE, Number(size))],
    [inOrder(), Infinity],
  ];
  // Words taken in order pack more tightly than random ones: for Hamming distance they give the lexicodes.
  yield [[inOrder(), Infinity]];
  // A short word may rule out many longer ones, as in a prefix code.
  if (shortest < longest) {
    yield [
      [wordsOfCommonestLength(universe, budget), Infinity],
      [inOrder(), Infinity],
    ];
  }
}
