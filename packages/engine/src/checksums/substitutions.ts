import type { Budget } from "@lbl/core";
import type { LazyTransducer } from "@lbl/properties/internal";
import { EPSILON } from "@lbl/set-specs";
import type { PreparedLanguages } from "../prepared-languages.js";
import { UNKNOWN } from "./checksum.js";
import type { Group } from "./group.js";

/** The work allowed for each edge of the language. */
const WORK_PER_EDGE: number = 32;

/** What replacing one letter by another can add to the sum. */
function changesAt(weight: Int32Array, group: Group, budget: Budget): number[] {
  const known = weight.filter((each) => each !== UNKNOWN);
  const distinct = Int32Array.from(new Set(known));
  const isChange = new Uint8Array(group.size);
  for (const old of distinct) {
    const subtracting = group.adding(group.negative(old));
    for (let i = 0; i < distinct.length; i++) isChange[subtracting[distinct[i]]] = 1;
    budget.step(distinct.length);
  }
  isChange[0] = distinct.length < known.length ? 1 : 0;
  const changes: number[] = [];
  for (let change = 0; change < group.size; change++) if (isChange[change] === 1) changes.push(change);
  return changes;
}

/**
 * Whether a relation only substitutes, and always changes the checksum of a finite language when it changes a word.
 * It follows the differences that the two sums can have, where the search would follow all pairs of states.
 * The sets in the relation's labels are ignored, so `false` proves nothing.
 */
export function alwaysChangesSum(languages: PreparedLanguages, relation: LazyTransducer): boolean {
  const { budget, input } = languages;
  const keepsLength = (state: number): boolean =>
    [...relation.edgesFrom(state)].every(({ label }) => label.input !== EPSILON && label.output !== EPSILON);
  const checksum = relation.initial.every(keepsLength) ? languages.checksum : undefined;
  if (!checksum || checksum.repeats) return false;
  const { group, weights, hasLength } = checksum;
  const { size } = group;
  /** A difference of 0 is that of two different words. This one is that of equal words. */
  const EQUAL = size;
  let work = WORK_PER_EDGE * input.target.length;

  // By state of the relation, then by difference: 1 if it can occur after the places so far.
  let reached = new Map(relation.initial.map((state) => [state, new Uint8Array(size + 1).fill(1, EQUAL)]));
  for (const [place, weight] of weights.entries()) {
    const changes = changesAt(weight, group, budget);
    const next: typeof reached = new Map();
    for (const [state, differences] of reached) {
      if (!keepsLength(state)) return false;
      for (const { label, target } of relation.edgesFrom(state)) {
        const cost = size * (label.kind === "copy" ? 1 : 1 + changes.length);
        if ((work -= cost) < 0) return false;
        budget.step(cost);
        const after = next.get(target) ?? new Uint8Array(size + 1);
        next.set(target, after);
        if (label.kind !== "differ") for (let x = 0; x <= EQUAL; x++) after[x] |= differences[x];
        if (label.kind === "copy") continue;
        const wereApart = differences.indexOf(1) < EQUAL;
        for (const change of changes) {
          after[change] |= differences[EQUAL];
          if (!wereApart) continue;
          const adding = group.adding(change);
          for (let x = 0; x < size; x++) after[adding[x]] |= differences[x];
        }
      }
    }
    reached = next;
    if (hasLength[place + 1] && [...reached].some(([state, after]) => after[0] === 1 && relation.isFinal(state)))
      return false;
  }
  // An empty move could still lead to a final state.
  return [...reached.keys()].every(keepsLength);
}
