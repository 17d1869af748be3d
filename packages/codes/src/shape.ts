import { WordList, type Budget } from "@lbl/core";
import { sortEntries } from "@lbl/core/internal";
import type { AnyLanguage } from "@lbl/properties";
import { alphabetOfLanguage, automatonOf } from "@lbl/properties/internal";
import { countWords, minimize } from "@lbl/set-specs";
import { kraftSum, lengthFacts, type KraftSum, type LengthFacts } from "./lengths.js";

/** The size of a language and the lengths of its words. */
export interface Shape extends LengthFacts {
  /** The number of different words; `null` if it is infinite. */
  readonly words: bigint | null;
  /** The Kraft sum; `null` over an open alphabet. */
  readonly kraft: KraftSum | null;
}

function sharedPrefixLength(list: WordList, first: number, second: number): number {
  const { symbols, starts } = list;
  const most = Math.min(list.lengthOf(first), list.lengthOf(second));
  let shared = 0;
  while (shared < most && symbols[starts[first] + shared] === symbols[starts[second] + shared]) shared++;
  return shared;
}

/** Builds no automaton: in dictionary order, the words that share the most are neighbours. */
function shapeOfList(list: WordList, budget: Budget): Shape {
  const countByLength = new Map<number, number>();
  let identifyingPrefix = 0;
  let previous: number | undefined;
  for (const entry of sortEntries(list, budget)) {
    const length = list.lengthOf(entry);
    if (previous !== undefined) {
      const shared = sharedPrefixLength(list, previous, entry);
      budget.step(1 + shared);
      if (shared === length) continue;
      identifyingPrefix = Math.max(identifyingPrefix, shared + 1);
    }
    countByLength.set(length, (countByLength.get(length) ?? 0) + 1);
    previous = entry;
  }
  const counts = [...countByLength].sort(([a], [b]) => a - b);
  const { size, isOpen } = list.alphabet;
  const sum = counts.reduce((total, [length, count]) => total + count / size ** length, 0);
  return {
    shortest: counts.at(0)?.[0] ?? null,
    longest: counts.at(-1)?.[0] ?? null,
    identifyingPrefix,
    words: BigInt(counts.reduce((total, [, count]) => total + count, 0)),
    kraft: isOpen ? null : { sum, isLowerBound: false },
  };
}

/** The shape of a language. All but a list are minimised for it, which can take exponential time. */
export function shapeOf(language: AnyLanguage, budget: Budget): Shape {
  if (language instanceof WordList) return shapeOfList(language, budget);
  const minimal = minimize(automatonOf(language, { budget }), { budget });
  const lengths = lengthFacts(minimal);
  const { size, isOpen } = alphabetOfLanguage(language);
  const kraft = isOpen ? null : kraftSum(minimal, size, lengths.longest !== null, budget);
  return { ...lengths, words: countWords(minimal, { budget }) ?? null, kraft };
}
