import type { Budget, WordList } from "@lbl/core";
import type { Channel, ErrorPattern } from "../../channel.js";
import type { Metric } from "../../metric.js";
import { Aligner } from "../near/aligner.js";
import { differInWindow, firstDifference, someBurstPair } from "../near/burst-pairs.js";
import { widestPatterns, within, type Candidates, type Clause } from "./clause.js";
import { Swapper } from "./swaps.js";

/** The metric whose edits a kind of error makes. */
export const METRIC_OF_KIND = {
  sub: "hamming",
  edit: "levenshtein",
  osa: "osa",
  indel: "indel",
  ins: "indel",
  del: "indel",
} as const satisfies Record<string, Metric>;

function windowClause(list: WordList, width: number, budget: Budget): Clause {
  return {
    holds: (a, b) => list.lengthOf(a) === list.lengthOf(b) && differInWindow(list, a, b, width),
    candidates: (first, second, visit) => someBurstPair(list, first, second, width, budget, visit),
  };
}

/** The errors that change two symbols, `apart` places from each other: twins (xx→yy) or else a swap (xy→yx). */
function twoPlaceClause(list: WordList, apart: number, isTwin: boolean, budget: Budget): Clause {
  const { symbols, starts } = list;
  const window: Clause = windowClause(list, apart + 1, budget);
  const holds = (first: number, second: number): boolean => {
    if (!window.holds(first, second)) return false;
    const place: number = firstDifference(list, first, second);
    if (place === list.lengthOf(first)) return true;
    if (place + apart >= list.lengthOf(first) || firstDifference(list, first, second, place + 1) !== place + apart) {
      return false;
    }
    const u: number = starts[first] + place;
    const v: number = starts[second] + place;
    return isTwin
      ? symbols[u] === symbols[u + apart] && symbols[v] === symbols[v + apart]
      : symbols[u] === symbols[v + apart] && symbols[v] === symbols[u + apart];
  };
  // Over a large alphabet many words share a window, but few of them are anagrams.
  const candidates: Candidates = isTwin
    ? window.candidates
    : within(list, "hamming", { most: 2, onlyAnagrams: true }, budget);
  return { holds, candidates };
}

/** The pairs in which a pattern turns the first word into the second. */
export function detectionClause(list: WordList, { kind, count }: ErrorPattern, budget: Budget): Clause {
  switch (kind) {
    case "burst":
      return windowClause(list, count, budget);
    case "twin":
      return twoPlaceClause(list, 1, true, budget);
    case "jump-twin":
      return twoPlaceClause(list, 2, true, budget);
    case "jump-swap":
      return twoPlaceClause(list, 2, false, budget);
    case "swap": {
      const swapper: Swapper = new Swapper(list, budget);
      return {
        holds: (first, second) => swapper.reaches(first, second, count),
        candidates: within(list, "hamming", { most: 2 * count, onlyAnagrams: true }, budget),
      };
    }
    case "ins":
    case "del": {
      const aligner: Aligner = new Aligner(list, "indel", budget);
      const holds = (first: number, second: number): boolean => {
        const gap: number = (list.lengthOf(first) - list.lengthOf(second)) * (kind === "del" ? 1 : -1);
        return gap >= 0 && gap <= count && aligner.distance(first, second, gap) >= 0;
      };
      return { holds, candidates: within(list, "indel", { most: count, mostAt: (gap) => gap }, budget) };
    }
    default: {
      const aligner: Aligner = new Aligner(list, METRIC_OF_KIND[kind], budget);
      return {
        holds: (first, second) => aligner.distance(first, second, count) >= 0,
        candidates: within(list, METRIC_OF_KIND[kind], { most: count }, budget),
      };
    }
  }
}

/** The ways in which a channel turns one word into another: one for each of its patterns. */
export function detectionClauses(list: WordList, channel: Channel, budget: Budget): Clause[] {
  return widestPatterns(channel).map((pattern) => detectionClause(list, pattern, budget));
}
