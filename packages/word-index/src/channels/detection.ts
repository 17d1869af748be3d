import type { Budget, WordList } from "@lbl/core";
import type { Channel, ErrorPattern, EditMetric } from "@lbl/properties";
import { mishearings } from "@lbl/properties/internal";
import { Aligner } from "../near/aligner.js";
import { differInWindows, firstDifference, someBurstPair, type Windows } from "../near/burst-pairs.js";
import { readClause } from "../reads/read-pairs.js";
import { widestPatterns, within, type Clause } from "./clause.js";
import { INVARIANT_OF_KIND } from "./invariants.js";
import { Swapper } from "./swaps.js";

/** The metric whose edits a kind of error makes. */
export const METRIC_OF_KIND = {
  sub: "hamming",
  edit: "levenshtein",
  osa: "osa",
  indel: "indel",
  ins: "indel",
  del: "indel",
} as const satisfies Record<string, EditMetric>;

/** The pairs that differ only within the windows. */
export function windowsClause(list: WordList, windows: Windows, budget: Budget): Clause {
  return {
    holds: (first, second) => differInWindows(list, first, second, windows),
    candidates: (first, second, visit) => someBurstPair(list, first, second, windows, budget, visit),
  };
}

/** The errors that change two symbols: twins (xx→yy) or a swap (xy→yx), side by side or across a third. */
function twoPlaceClause(list: WordList, kind: "twin" | "jump-twin" | "jump-swap", budget: Budget): Clause {
  const { symbols, starts } = list;
  const apart = kind === "twin" ? 1 : 2;
  const window: Windows = { count: 1, width: apart + 1 };
  const holds = (first: number, second: number): boolean => {
    if (!differInWindows(list, first, second, window)) return false;
    const place = firstDifference(list, first, second);
    if (place === list.lengthOf(first)) return true;
    if (place + apart >= list.lengthOf(first) || firstDifference(list, first, second, place + 1) !== place + apart) {
      return false;
    }
    const u = starts[first] + place;
    const v = starts[second] + place;
    return kind === "jump-swap"
      ? symbols[u] === symbols[v + apart] && symbols[v] === symbols[u + apart]
      : symbols[u] === symbols[u + apart] && symbols[v] === symbols[v + apart];
  };
  return { holds, candidates: within(list, "hamming", { most: 2, invariant: INVARIANT_OF_KIND[kind] }, budget) };
}

/** The pairs that differ by one misheard number, such as 13 for 30. */
function phoneticClause(list: WordList, budget: Budget): Clause {
  const { symbols, starts } = list;
  const possible = mishearings(list.alphabet.symbols);
  const holds = (first: number, second: number): boolean => {
    if (!differInWindows(list, first, second, { count: 1, width: 2 })) return false;
    const place = firstDifference(list, first, second);
    if (place === list.lengthOf(first)) return true;
    const spells = (entry: number, digits: readonly number[]): boolean =>
      digits.every((digit, i) => symbols[starts[entry] + place + i] === digit);
    return (
      place + 1 < list.lengthOf(first) && possible.some(([said, heard]) => spells(first, said) && spells(second, heard))
    );
  };
  return { holds, candidates: within(list, "hamming", { most: 2 }, budget) };
}

/** The pairs in which a pattern turns the first word into the second. */
export function detectionClause(list: WordList, { kind, count }: ErrorPattern, budget: Budget): Clause {
  switch (kind) {
    case "burst":
      return windowsClause(list, { count: 1, width: count }, budget);
    case "twin":
    case "jump-twin":
    case "jump-swap":
      return twoPlaceClause(list, kind, budget);
    case "phonetic":
      return phoneticClause(list, budget);
    case "free":
    case "seqlev":
      return readClause(list, kind, count, budget);
    case "swap": {
      const swapper = new Swapper(list, budget);
      return {
        holds: (first, second) => swapper.reaches(first, second, count),
        candidates: within(list, "hamming", { most: 2 * count, invariant: INVARIANT_OF_KIND.swap }, budget),
      };
    }
    case "ins":
    case "del": {
      const aligner = new Aligner(list, "indel", budget);
      const holds = (first: number, second: number): boolean => {
        const gap = (list.lengthOf(first) - list.lengthOf(second)) * (kind === "del" ? 1 : -1);
        return gap >= 0 && gap <= count && aligner.distance(first, second, gap) >= 0;
      };
      return { holds, candidates: within(list, "indel", { most: count, byGap: { atZero: 0, slope: 1 } }, budget) };
    }
    default: {
      const aligner = new Aligner(list, METRIC_OF_KIND[kind], budget);
      return {
        holds: (first, second) => aligner.distance(first, second, count) >= 0,
        candidates: within(list, METRIC_OF_KIND[kind], { most: count }, budget),
        isExact: true,
      };
    }
  }
}

/** The ways in which a channel turns one word into another: one for each of its patterns. */
export function detectionClauses(list: WordList, channel: Channel, budget: Budget): Clause[] {
  return widestPatterns(channel).map((pattern) => detectionClause(list, pattern, budget));
}
