import {
  Budget,
  BudgetError,
  InputError,
  LblError,
  WordList,
  assertSameLabelSet,
  type Alphabet,
  type BudgetOptions,
  type BudgetReason,
  type Word,
} from "@lbl/core";
import type { Language, Property } from "@lbl/properties";
import { alphabetOfLanguage, automatonOf } from "@lbl/properties/internal";
import { countWords, matcher, minimize, sampler, setSpecs, words, type Automaton } from "@lbl/set-specs";
import { findRepeats } from "@lbl/word-index";
import { firstBroken, type BrokenProperty } from "./addable.js";
import { GrowingCode } from "./growing-code.js";
import { lengthFacts } from "./lengths.js";

/** The options of {@link generate}. */
export interface GenerateOptions extends BudgetOptions {
  /** The words to choose from. */
  readonly within: Language;
  /** The size of the code that is wanted, the words of `extend` included. */
  readonly count: number;
  /** The same seed gives the same code. Default 0. */
  readonly seed?: number;
  /** A finite code to start from. Its words come first in the result, and need not be in the universe. */
  readonly extend?: Language;
}

/** A code that was built. */
export interface Generated {
  /** Its words, which have been checked to have every property. None if `broken` is set. */
  readonly words: readonly Word[];
  /** Whether the count was reached. If not, a larger code may exist all the same: the search is greedy. */
  readonly complete: boolean;
  /** What ran out, if that ended the search. */
  readonly stoppedBy?: BudgetReason;
  /** The property that the code to extend already lacks. */
  readonly broken?: BrokenProperty;
}

/** A universe up to this size is also tried word by word. */
const LARGEST_LISTED: bigint = 1n << 22n;
/** Random words are given up after this many in a row were of no use. */
const PATIENCE: number = 50_000;
/** The same in an endless universe, where longer words can take their place. */
const SHORT_PATIENCE: number = 128;
/** In an endless universe, random words are allowed to get this much longer than its shortest. */
const MOST_EXTRA_LENGTH: number = 128;

function startingWords(extend: Language, budget: Budget): Word[] {
  if (extend instanceof WordList) {
    const repeated: Set<number> = new Set(findRepeats(extend).flatMap((entries) => entries.slice(1)));
    return Array.from({ length: extend.length }, (_, entry) => entry).flatMap((entry) =>
      repeated.has(entry) ? [] : [extend.word(entry)],
    );
  }
  const automaton = automatonOf(extend, { budget });
  const size: bigint | undefined = countWords(automaton, { budget });
  if (size === undefined) throw new InputError("the code to extend must be finite");
  budget.addStates(Number(size));
  return [...words(automaton, { budget })];
}

function* wordsOfCommonestLength(universe: Automaton, budget: Budget): Generator<Word, void> {
  const counts: Map<number, number> = new Map();
  for (const { length } of words(universe, { budget })) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [commonest] = [...counts].reduce((best, entry) => (entry[1] >= best[1] ? entry : best));
  for (const word of words(universe, { budget })) if (word.length === commonest) yield word;
}

/** One greedy attempt: a run of sources of candidates, each with its patience. */
type Attempt = readonly (readonly [candidates: Iterator<Word>, patience: number])[];

/** Random words first. A small universe is then swept for what they missed, and also tried in order alone. */
function* attempts(universe: Automaton, count: number, seed: number, budget: Budget): Generator<Attempt, void, void> {
  const random = (maxLength: number): Iterator<Word> => {
    const draw: () => Word = sampler(universe, { seed, maxLength, budget });
    return { next: (): IteratorResult<Word, void> => ({ value: draw() }) };
  };
  const inOrder = (): Iterator<Word> => words(universe, { budget })[Symbol.iterator]();
  const { shortest, longest } = lengthFacts(universe);
  if (shortest === null) return;
  if (longest === null) {
    const last: number = shortest + MOST_EXTRA_LENGTH;
    for (let length = shortest; length <= last; length += Math.max(1, (length - shortest) >> 3)) {
      // Longer words are the cheaper remedy, so no length gets long to prove itself.
      yield [[random(length), Math.min(PATIENCE, Math.max(SHORT_PATIENCE, 4 * count))]];
    }
    // A sparse universe, such as a*b, has too few words of those lengths.
    return yield [[inOrder(), SHORT_PATIENCE]];
  }
  const size: bigint | undefined = countWords(universe, { budget });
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

/**
 * Builds a code that has all the properties, greedily, from words of a universe.
 * If it cannot reach the count, or the budget runs out, it returns the largest code that it found.
 */
export function generate(properties: readonly Property[], options: GenerateOptions): Generated {
  const { within, count, seed = 0, extend, budget = new Budget() } = options;
  if (!Number.isSafeInteger(count) || count < 0) throw new InputError(`the count must be a whole number, not ${count}`);
  const alphabet: Alphabet = alphabetOfLanguage(within);
  if (extend) assertSameLabelSet("generate", setSpecs(alphabet), setSpecs(alphabetOfLanguage(extend)));
  const broken: BrokenProperty | undefined = extend && firstBroken(extend, properties, budget);
  if (broken) return { words: [], complete: false, broken };
  const start: Word[] = extend ? startingWords(extend, budget) : [];
  const universe: Automaton = minimize(automatonOf(within, { budget }), { budget });

  let [best, current] = [start, start];
  let stoppedBy: BudgetReason | undefined;
  try {
    for (const attempt of attempts(universe, count, seed, budget)) {
      const code: GrowingCode = new GrowingCode(start, count, properties, alphabet, budget);
      current = code.words;
      for (const [candidates, patience] of attempt) code.grow(candidates, patience);
      if (current.length > best.length) best = current;
      if (code.isFull) break;
    }
  } catch (error) {
    if (!(error instanceof BudgetError) || error.reason === "aborted") throw error;
    stoppedBy = error.reason;
    if (current.length > best.length) best = current;
  }

  const list: WordList = WordList.fromWords(best, alphabet);
  const isInUniverse: (word: Word) => boolean = matcher(universe);
  const isSound: boolean =
    best.slice(start.length).every((word) => isInUniverse(word)) &&
    findRepeats(list).length === 0 &&
    !firstBroken(list, properties, budget.renewed({ timeoutMs: undefined }));
  if (!isSound) throw new LblError("internal error: the generated code failed its own check");
  return { words: best, complete: best.length >= count, ...(stoppedBy && { stoppedBy }) };
}
