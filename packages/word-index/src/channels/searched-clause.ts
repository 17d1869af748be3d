import { Alphabet, type Budget, type Word, type WordList } from "@lbl/core";
import type { Transducer } from "@lbl/pairing-specs";
import { transducerOf, type ErrorKind, type ErrorPattern, type EditMetric } from "@lbl/properties";
import { isReadKind } from "@lbl/properties/internal";
import { Outputs, commonOutput } from "../relations/outputs.js";
import { wordsOf, type PairVisitor } from "../pairs.js";
import { meetingInReads } from "../reads/read-pairs.js";
import { within, type Candidates, type Clause } from "./clause.js";
import { INVARIANT_OF_KIND } from "./invariants.js";
import { MeetingBound } from "./meeting-bound.js";

const SHIFTING: readonly ErrorKind[] = ["ins", "del", "indel", "edit", "osa"];
const SWAPPING: readonly ErrorKind[] = ["swap", "jump-swap"];
const OF_TWO_PLACES: readonly ErrorKind[] = ["swap", "osa", "twin", "jump-swap", "jump-twin", "phonetic"];

/** The most substitutions, insertions and deletions that it takes to do what a pattern does. */
function edits({ kind, count }: ErrorPattern): number {
  return OF_TWO_PLACES.includes(kind) ? 2 * count : count;
}

/** A quick test that all pairs pass that meet when one word suffers `p` and the other `q`. */
function quickTest(list: WordList, p: ErrorPattern, q: ErrorPattern, budget: Budget): PairVisitor {
  if (p.kind === "burst" || q.kind === "burst") {
    const [burst, other] = p.kind === "burst" ? [p, q] : [q, p];
    const bound = new MeetingBound(list, edits(other), budget);
    return (a, b) => bound.withBurst(a, b, burst.count);
  }
  const steps = (pattern: ErrorPattern): number =>
    ["swap", "osa"].includes(pattern.kind) ? pattern.count : edits(pattern);
  const bound = new MeetingBound(list, steps(p) + steps(q), budget);
  return (a, b) => bound.withSwaps(a, b);
}

/**
 * The pairs that may meet under `osa` although they are more than twice the count apart. Each further unit of distance
 * takes a swap and another edit that falls on it. With one error each, that other edit changes the length.
 */
function beyondOsaDistance(list: WordList, count: number, budget: Budget): Candidates {
  const distances = { least: 2 * count + 1, most: 3 * count, byGap: { atZero: 4 * count, slope: -1 } };
  return within(list, "osa", { ...distances, leastGap: count === 1 ? 1 : 0, mostWithSwaps: 2 * count }, budget);
}

/** A neighbourhood that holds all pairs that meet when one word suffers `p` and the other `q`. */
function mayMeet(list: WordList, p: ErrorPattern, q: ErrorPattern, budget: Budget): Candidates {
  if (p.kind === "osa" && q.kind === "osa") return beyondOsaDistance(list, p.count, budget);
  const metric: EditMetric = SHIFTING.includes(p.kind) || SHIFTING.includes(q.kind) ? "levenshtein" : "hamming";
  const invariant = INVARIANT_OF_KIND[p.kind] === INVARIANT_OF_KIND[q.kind] ? INVARIANT_OF_KIND[p.kind] : undefined;
  return within(list, metric, { most: edits(p) + edits(q), invariant }, budget);
}

/** The most symbols, counted with repeats, that one of two words that meet can have and the other lack. */
function strangersAllowed(p: ErrorPattern, q: ErrorPattern): number {
  if (isReadKind(p.kind) || isReadKind(q.kind)) return Infinity;
  // Words that meet under `osa` without a swap are within twice the count, and a formula finds those.
  if (p.kind === "osa" && q.kind === "osa") return 2 * p.count - 1;
  const changes = ({ kind, count }: ErrorPattern): number => (kind.endsWith("twin") || kind === "phonetic" ? 2 : count);
  return [p, q].reduce((sum, pattern) => sum + (SWAPPING.includes(pattern.kind) ? 0 : changes(pattern)), 0);
}

/** An error in a read can make anything of a word once it may strike every symbol. */
function cappedFor({ starts }: WordList, pattern: ErrorPattern): ErrorPattern {
  if (!isReadKind(pattern.kind)) return pattern;
  const longest = starts.reduce((most, end, entry) => Math.max(most, end - starts[Math.max(0, entry - 1)]), 0);
  return { ...pattern, count: Math.min(pattern.count, longest) };
}

/** The symbols of two entries, and how many the longer has, counted with repeats, that the other lacks. */
function compareSymbols(list: WordList, first: number, second: number): { symbols: number[]; strangers: number } {
  const surplus: Map<number, number> = new Map();
  const add = (entry: number, amount: number): void => {
    for (let at = list.starts[entry]; at < list.starts[entry + 1]; at++) {
      surplus.set(list.symbols[at], (surplus.get(list.symbols[at]) ?? 0) + amount);
    }
  };
  add(first, 1);
  add(second, -1);
  let unmatched = Math.abs(list.lengthOf(first) - list.lengthOf(second));
  for (const amount of surplus.values()) unmatched += Math.abs(amount);
  return { symbols: [...surplus.keys()], strangers: unmatched / 2 };
}

/**
 * The pairs that meet when one word suffers `p` and the other `q`, found by running both transducers. A channel treats
 * all symbols alike and two words can meet without a new one, so the alphabet is just the symbols of the two.
 * The exception is `phonetic`, under which the digits are there too, and stay themselves.
 */
export function searchedClause(list: WordList, p: ErrorPattern, q: ErrorPattern, budget: Budget): Clause {
  const bySize: Map<number, readonly Transducer[]> = new Map();
  const allowed = strangersAllowed(p, q);
  const [base] = Alphabet.integers(10, 10).symbols;
  const digits = list.alphabet.restrictedTo(
    [p.kind, q.kind].includes("phonetic") ? Alphabet.integers(0, 9).symbols : [],
  );
  const meeting = (first: number, second: number): Word | undefined => {
    const { symbols: used, strangers } = compareSymbols(list, first, second);
    if (strangers > allowed) return undefined;
    const symbols = used.filter((symbol) => !digits.has(symbol));
    const ranks: Map<number, number> = new Map(symbols.map((symbol, rank) => [symbol, rank]));
    const size = Math.max(symbols.length, 1);
    const transducers =
      bySize.get(size) ??
      [p, q].map((pattern) =>
        transducerOf({ patterns: [cappedFor(list, pattern)] }, Alphabet.integers(10, 9 + size).union(digits), {
          budget,
        }),
      );
    bySize.set(size, transducers);
    const [u, v] = wordsOf(list, first, second, budget).map((word) =>
      word.map((symbol) => (digits.has(symbol) ? symbol : base + (ranks.get(symbol) ?? 0))),
    );
    const outputs = (side: number, word: Word): Outputs => new Outputs(transducers[side], word);
    const found =
      commonOutput(outputs(0, u), outputs(1, v), budget) ??
      (p === q ? undefined : commonOutput(outputs(1, u), outputs(0, v), budget));
    return found?.map((symbol) => (digits.has(symbol) ? symbol : symbols[symbol - base]));
  };
  const isInReads = isReadKind(p.kind) || isReadKind(q.kind);
  const [passes, near] = isInReads
    ? meetingInReads(list, { ...p, count: edits(p) }, { ...q, count: edits(q) }, budget)
    : [quickTest(list, p, q, budget), mayMeet(list, p, q, budget)];
  const isExact = isInReads && p === q;
  return {
    isExact,
    holds: (a, b) => passes(a, b) && (isExact || meeting(a, b) !== undefined),
    candidates: (first, second, visit) => near(first, second, (a, b) => passes(a, b) && visit(a, b)),
    received: meeting,
  };
}
