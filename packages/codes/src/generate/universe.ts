import { InputError, alphabetOf, graphOf, type Alphabet, type Budget } from "@lbl/core";
import type { AnyLanguage } from "@lbl/properties";
import { automatonOf } from "@lbl/properties/internal";
import { difference, fromSteps, intersect, minimize, setSpecs, type Automaton } from "@lbl/set-specs";
import { upTo } from "../effort.js";
import { lengthFacts } from "../lengths.js";

/** Conditions on each single word. All that are given must hold. */
export interface Filters {
  /** The length of the words. */
  readonly length?: number;
  /** The least and the greatest share of G and C in a word, in percent. Both ends are allowed. */
  readonly gc?: readonly [low: number, high: number];
  /** The most times that a symbol may occur in a row. */
  readonly maxRun?: number;
  /** The longest stem of a hairpin: a stretch of bases whose reverse complement comes later in the same word. */
  readonly maxStem?: number;
}

const STRONG_BASES: readonly string[] = ["G", "C", "g", "c"];
/** A limit on runs has to remember the last symbol, which takes the square of the alphabet's size. */
const MOST_REMEMBERED: number = 4096;

function assertWhole(value: number, least: number, subject: string): void {
  if (!Number.isSafeInteger(value) || value < least)
    throw new InputError(`${subject} must be a whole number, ${least} or more, not ${String(value)}`);
}

function ofLength(alphabet: Alphabet, length: number, budget: Budget): Automaton {
  assertWhole(length, 0, "the length");
  budget.addStates(length);
  const edges = upTo(length).map((place) => [place, alphabet.symbols, place + 1] as const);
  return graphOf(setSpecs(alphabet), { initial: [0], final: [length], edges });
}

function withShortRuns(alphabet: Alphabet, maxRun: number, budget: Budget): Automaton {
  assertWhole(maxRun, 1, "the longest run");
  if (alphabet.size > MOST_REMEMBERED) {
    throw new InputError(
      `runs can be limited over ${MOST_REMEMBERED} symbols at most, not over ${alphabet.toString()}`,
      {},
      [{ option: "alphabet", effect: "sets a smaller alphabet" }],
    );
  }
  const step = ([last, run]: readonly [string, number], name: string): [string, number] | undefined =>
    name !== last ? [name, 1] : run < maxRun ? [name, run + 1] : undefined;
  return fromSteps<readonly [string, number]>(
    { alphabet, start: ["", 0], step, accepts: () => true, key: String },
    { budget },
  );
}

function withGcShare(universe: Automaton, gc: readonly [number, number], budget: Budget): Automaton {
  const [low, high] = Array.isArray(gc) ? gc : [NaN, NaN];
  if (!(low >= 0 && low <= high && high <= 100))
    throw new InputError(`the share of G and C must be two percentages, the lower first, not ${String(gc)}`);
  const alphabet = alphabetOf(universe);
  const { shortest, longest } = lengthFacts(universe);
  if (shortest === null) return universe;
  if (longest === null)
    throw new InputError("the share of G and C needs words of bounded length", {}, [
      { option: "length", effect: "sets one" },
    ]);
  if (alphabet.size > MOST_REMEMBERED || STRONG_BASES.every((name) => alphabet.symbolOf(name) === undefined)) {
    throw new InputError(`the share of G and C needs an alphabet of bases, not ${alphabet.toString()}`, {}, [
      { option: "alphabet", value: "[ACGT]", effect: "sets one" },
    ]);
  }
  return fromSteps<readonly [length: number, strong: number]>(
    {
      alphabet,
      start: [0, 0],
      step: ([length, strong], name) =>
        length < longest ? [length + 1, strong + Number(STRONG_BASES.includes(name))] : undefined,
      accepts: ([length, strong]) => 100 * strong >= low * length && 100 * strong <= high * length,
      key: String,
    },
    { budget },
  );
}

/** The minimal automaton of the words of `within` that pass the filters, `maxStem` aside, and are not to be avoided. */
export function universeOf(
  within: AnyLanguage,
  { length, gc, maxRun }: Filters,
  avoid: readonly AnyLanguage[],
  budget: Budget,
): Automaton {
  let universe = automatonOf(within, { budget });
  const alphabet = alphabetOf(universe);
  const narrow = (filter: Automaton): Automaton => minimize(intersect(universe, filter, { budget }), { budget });
  universe = length === undefined ? minimize(universe, { budget }) : narrow(ofLength(alphabet, length, budget));
  if (gc !== undefined) universe = narrow(withGcShare(universe, gc, budget));
  if (maxRun !== undefined) universe = narrow(withShortRuns(alphabet, maxRun, budget));
  for (const language of avoid)
    universe = minimize(difference(universe, automatonOf(language, { budget }), { budget }), { budget });
  return universe;
}
