// A user's transducer often makes only a few edits, and often is a built-in channel in other words. Both can be read
// off it. It makes at most k edits if no path to a final state has more than k edges that do anything but copy. It then
// equals the channel of k such edits if it also accepts every way to make them, which a subset construction decides.
import { alphabetOf, hasSymbol, type Budget } from "@lbl/core";
import type { PairingSpec, Transducer } from "@lbl/pairing-specs";
import type { Channel, ErrorKind, EditMetric } from "@lbl/properties";
import { EPSILON, type SetSpec } from "@lbl/set-specs";

const NO_SYMBOL: number = -1;
// Past these, a transducer is taken to have no bound, or to be no channel.
const MOST_EDITS: number = 64;
const MOST_STEPS: number = 2_000_000;

/** How far a transducer can change a word. */
export interface EditBound {
  /** The narrowest of `sub`, `ins`, `del`, `indel` and `edit` that has all its edits. */
  readonly kind: ErrorKind;
  /** The metric of those edits. */
  readonly metric: EditMetric;
  /** The most edits. */
  readonly count: number;
}

type Edit = "sub" | "ins" | "del";

function editOf({ kind, input, output }: PairingSpec): Edit | undefined {
  if (input === EPSILON) return output === EPSILON ? undefined : "ins";
  return output === EPSILON ? "del" : kind === "copy" ? undefined : "sub";
}

/** The bound on a transducer's edits, if it has a small one. */
export function editBoundOf(transducer: Transducer, budget: Budget): EditBound | undefined {
  const { firstEdge, edgeLabel, edgeTarget, final } = transducer;
  const edits = transducer.labels.map(editOf);
  // By state: the most edits on a way to it, or -1.
  const most = new Int8Array(final.length).fill(-1);
  const pending = [...transducer.initial];
  for (const state of pending) most[state] = 0;
  let count = 0;
  for (let state = pending.pop(); state !== undefined; state = pending.pop()) {
    if (final[state] === 1) count = Math.max(count, most[state]);
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      const reached = most[state] + (edits[edgeLabel[edge]] ? 1 : 0);
      budget.step();
      if (reached > MOST_EDITS) return undefined;
      if (reached <= most[edgeTarget[edge]]) continue;
      most[edgeTarget[edge]] = reached;
      pending.push(edgeTarget[edge]);
    }
  }
  const [inserts, deletes] = [edits.includes("ins"), edits.includes("del")];
  if (!inserts && !deletes) return { kind: "sub", metric: "hamming", count };
  if (edits.includes("sub")) return { kind: "edit", metric: "levenshtein", count };
  return { kind: inserts && deletes ? "indel" : inserts ? "ins" : "del", metric: "indel", count };
}

function joins(label: PairingSpec, input: number, output: number): boolean {
  const has = (side: SetSpec, symbol: number): boolean =>
    side === EPSILON ? symbol === NO_SYMBOL : symbol !== NO_SYMBOL && hasSymbol(side, symbol);
  const isAllowed = label.kind === "any" || (label.kind === "copy") === (input === output);
  return isAllowed && has(label.input, input) && has(label.output, output);
}

/** Two symbols from each range that no label cuts. Between them they show all that the labels do. */
function representativesOf(transducer: Transducer): number[] {
  const { symbols } = alphabetOf(transducer);
  const sets = [symbols, ...transducer.labels.flatMap(({ input, output }) => [input, output])];
  const cuts = [...new Set(sets.flatMap((set) => (set === EPSILON ? [] : set)))];
  return [...new Set(cuts.flatMap((cut) => [cut, cut + 1]))].filter((symbol) => hasSymbol(symbols, symbol));
}

/**
 * The channel that changes words just as the transducer does, if that is the channel of its bound. Whether the
 * transducer also leaves words whole is not asked.
 */
export function equalChannel(transducer: Transducer, { kind, count }: EditBound, budget: Budget): Channel | undefined {
  const { firstEdge, edgeLabel, edgeTarget, labels, final } = transducer;
  const symbols = representativesOf(transducer);
  if (symbols.length ** 2 > MOST_STEPS) return undefined;
  const sides = (isEmptyToo: boolean): number[] => (isEmptyToo ? [NO_SYMBOL, ...symbols] : symbols);
  const [inputs, outputs] = [sides(kind !== "sub" && kind !== "del"), sides(kind !== "sub" && kind !== "ins")];
  const substitutes = kind === "sub" || kind === "edit";
  let steps = 0;
  /** The states that one pair of symbols leads to, with those that edges which read and write nothing lead on to. */
  const after = (
    states: readonly number[],
    input: number,
    output: number,
    reached: Set<number> = new Set(),
  ): number[] => {
    const follow = (state: number, a: number, b: number): void => {
      steps += 1 + firstEdge[state + 1] - firstEdge[state];
      for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
        if (joins(labels[edgeLabel[edge]], a, b)) reached.add(edgeTarget[edge]);
      }
    };
    for (const state of states) follow(state, input, output);
    for (const state of reached) follow(state, NO_SYMBOL, NO_SYMBOL);
    return [...reached].sort((a, b) => a - b);
  };
  // By edits made: the sets of states that ways to make that many lead to. A map is iterated as it grows.
  const seen: Map<string, { edits: number; states: readonly number[] }> = new Map();
  const reach = (edits: number, states: readonly number[]): unknown =>
    seen.set(`${edits} ${states.join()}`, { edits, states });
  reach(0, after([], NO_SYMBOL, NO_SYMBOL, new Set(transducer.initial)));
  for (const { edits, states } of seen.values()) {
    if (edits > 0 && !states.some((state) => final[state] === 1)) return undefined;
    for (const input of inputs) {
      for (const output of outputs) {
        const isShift = input === NO_SYMBOL || output === NO_SYMBOL;
        const isMade = input === output ? !isShift : edits < count && (isShift || substitutes);
        if (isMade) reach(input === output ? edits : edits + 1, after(states, input, output));
        budget.step();
        if (++steps > MOST_STEPS) return undefined;
      }
    }
  }
  return { patterns: [{ kind, count }] };
}
