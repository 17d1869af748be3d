import type { Budget, WordList } from "@lbl/core";
import type { CodeClass } from "@lbl/properties";
import type { Collisions, PairVisitor } from "../pairs.js";
import type { WordTable } from "../word-table.js";
import { isCutOut, someCutOut } from "./cut-outs.js";
import { isInfix, someInfix } from "./infixes.js";
import { isSubsequence, someSubsequence } from "./subsequences.js";

/** The lengths of the entries, each once and in increasing order. */
function lengthsOf(list: WordList, entries: Int32Array): Int32Array {
  const lengths: Set<number> = new Set();
  entries.forEach((entry) => lengths.add(list.lengthOf(entry)));
  return Int32Array.from(lengths).sort();
}

/** The pairs of a word and a shorter one that is such a part of it as a class of codes forbids. */
export function classCollisions(list: WordList, table: WordTable, name: CodeClass, budget: Budget): Collisions {
  const collide = (longer: number, shorter: number): boolean => {
    if (list.lengthOf(longer) <= list.lengthOf(shorter)) return false;
    if (name === "infix") return isInfix(list, longer, shorter, budget);
    return name === "hypercode" ? isSubsequence(list, longer, shorter) : isCutOut(list, name, longer, shorter);
  };
  const some = (visit: PairVisitor): boolean => {
    const lengths = lengthsOf(list, table.distinct);
    if (lengths.length < 2) return false;
    if (name !== "infix" && name !== "hypercode") return someCutOut(list, table, lengths, name, budget, visit);
    const words = table.distinct.filter((entry) => list.lengthOf(entry) > lengths[0]);
    const parts = table.distinct.filter((entry) => list.lengthOf(entry) < lengths[lengths.length - 1]);
    return (name === "infix" ? someInfix : someSubsequence)(list, words, parts, budget, visit);
  };
  return { collide, some };
}
