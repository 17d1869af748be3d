import { setSize, usefulStates, type Budget } from "@lbl/core";
import { EPSILON, shortestWord, type Automaton } from "@lbl/set-specs";

/** What the minimal automaton of a language tells about the lengths of its words. */
export interface LengthFacts {
  /** The length of a shortest word; `null` if there is no word. */
  readonly shortest: number | null;
  /** The length of a longest word; `null` if there is no word or no longest. */
  readonly longest: number | null;
  /** The least n such that no two words agree in their first n symbols; `null` if there is none. */
  readonly identifyingPrefix: number | null;
}

/** The states in an order in which every edge leads forwards, or `undefined` if there is a cycle. */
function forwardOrder({ stateCount, firstEdge, edgeTarget }: Automaton): number[] | undefined {
  const incoming: Int32Array = new Int32Array(stateCount);
  for (const target of edgeTarget) incoming[target]++;
  const order: number[] = [...incoming.keys()].filter((state) => incoming[state] === 0);
  for (const state of order) {
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++)
      if (--incoming[edgeTarget[edge]] === 0) order.push(edgeTarget[edge]);
  }
  return order.length === stateCount ? order : undefined;
}

function labelSizes(automaton: Automaton): number[] {
  return automaton.labels.map((label) => (label === EPSILON ? 0 : setSize(label)));
}

/** The length facts of a trim, deterministic automaton. Linear. */
export function lengthFacts(minimal: Automaton): LengthFacts {
  const { stateCount, final, firstEdge, edgeLabel, edgeTarget } = minimal;
  const shortest: number | null = shortestWord(minimal)?.length ?? null;
  const order: number[] | undefined = forwardOrder(minimal);
  if (!order) return { shortest, longest: null, identifyingPrefix: null };
  const sizes: number[] = labelSizes(minimal);
  const deepest: Int32Array = new Int32Array(stateCount);
  let [longest, identifyingPrefix] = [0, 0];
  for (const state of order) {
    let ways: number = final[state];
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      ways += sizes[edgeLabel[edge]];
      deepest[edgeTarget[edge]] = Math.max(deepest[edgeTarget[edge]], deepest[state] + 1);
    }
    longest = Math.max(longest, deepest[state]);
    if (ways > 1) identifyingPrefix = Math.max(identifyingPrefix, deepest[state] + 1);
  }
  return { shortest, longest: shortest === null ? null : longest, identifyingPrefix };
}

/** The sum of |Γ|^−|w| over the words w. It is at most 1 for every uniquely decodable code. */
export interface KraftSum {
  /** The sum, in floating point. */
  readonly sum: number;
  /** The true sum is larger: it is infinite, or had not settled by length 10,000. */
  readonly isLowerBound: boolean;
}

const LONGEST_SUMMED: number = 10_000;
const NEGLIGIBLE: number = 1e-15;

/** Whether some word leads to states that never again refuse a symbol. The Kraft sum is then infinite. */
function neverThinsOut(minimal: Automaton, sizes: readonly number[], base: number): boolean {
  const { stateCount, firstEdge, edgeLabel } = minimal;
  const refuses: Uint8Array = new Uint8Array(stateCount).map((_, state) => {
    let accepted: number = 0;
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) accepted += sizes[edgeLabel[edge]];
    return accepted < base ? 1 : 0;
  });
  return usefulStates({ ...minimal, final: refuses }).includes(0);
}

/** The Kraft sum of a trim, deterministic automaton over `base` symbols, a finite number. */
export function kraftSum(minimal: Automaton, base: number, isFinite: boolean, budget: Budget): KraftSum {
  const { initial, final, firstEdge, edgeLabel, edgeTarget } = minimal;
  const sizes: number[] = labelSizes(minimal);
  let weights: Map<number, number> = new Map(initial.map((state) => [state, 1]));
  let sum: number = 0;
  for (let length = 0; isFinite || length <= LONGEST_SUMMED; length++) {
    const next: Map<number, number> = new Map();
    let remaining: number = 0;
    for (const [state, weight] of weights) {
      sum += weight * final[state];
      for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
        const share: number = (weight * sizes[edgeLabel[edge]]) / base;
        next.set(edgeTarget[edge], (next.get(edgeTarget[edge]) ?? 0) + share);
        remaining += share;
      }
      budget.step(1 + firstEdge[state + 1] - firstEdge[state]);
    }
    if (remaining <= NEGLIGIBLE * sum) return { sum, isLowerBound: !isFinite && neverThinsOut(minimal, sizes, base) };
    weights = next;
  }
  return { sum, isLowerBound: true };
}
