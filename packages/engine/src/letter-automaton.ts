import { trim, type Budget, type ReadonlyInts } from "@lbl/core";
import { EPSILON, removeEpsilon, type Automaton } from "@lbl/set-specs";
import type { Letters } from "./letter-transducer.js";
import { NO_LETTER, lowerBound, type Representatives } from "./representatives.js";

/** Edges on letters, grouped by source and sorted by letter, so that two states' edges can be merged. */
export interface LetterEdges {
  /** By state: its first edge. One more entry ends the last state's. */
  readonly first: Int32Array;
  readonly letter: Int32Array;
  readonly target: Int32Array;
}

/** An automaton on letters, trim and without empty moves. */
export interface LetterAutomaton extends LetterEdges {
  readonly initial: readonly number[];
  readonly final: ReadonlyInts;
}

/** Moves each edge from under its source to under its `key`, keeping their order. `value` goes along with it. */
function regroup(
  first: Int32Array,
  key: Int32Array,
  value: Int32Array,
  keyCount: number,
): [first: Int32Array, source: Int32Array, value: Int32Array] {
  const newFirst = new Int32Array(keyCount + 1);
  for (let edge = 0; edge < key.length; edge++) newFirst[key[edge] + 1]++;
  for (let group = 0; group < keyCount; group++) newFirst[group + 1] += newFirst[group];
  const next = newFirst.slice();
  const [sources, values] = [new Int32Array(key.length), new Int32Array(key.length)];
  for (let source = 0; source + 1 < first.length; source++) {
    for (let edge = first[source], end = first[source + 1]; edge < end; edge++) {
      const place = next[key[edge]]++;
      sources[place] = source;
      values[place] = value[edge];
    }
  }
  return [newFirst, sources, values];
}

/** The same edges, or with `direction` "backwards" each turned round, sorted by two counting passes. Linear. */
export function sortEdges(edges: LetterEdges, letterCount: number, direction: "forwards" | "backwards"): LetterEdges {
  const [byLetter, sources, targets] = regroup(edges.first, edges.letter, edges.target, letterCount);
  const [from, to] = direction === "forwards" ? [sources, targets] : [targets, sources];
  const [first, letter, target] = regroup(byLetter, from, to, edges.first.length - 1);
  return { first, letter, target };
}

/** The automaton restricted to the representatives. Linear in the result, apart from removing empty moves. */
export function letterAutomaton(
  automaton: Automaton,
  representatives: Representatives,
  budget: Budget,
): LetterAutomaton {
  const { stateCount, edgeCount, labels, initial, final, firstEdge, edgeLabel, edgeTarget } = trim(
    removeEpsilon(automaton, { budget }),
  );
  const lettersOf: number[][] = labels.map((label) => {
    const letters = label === EPSILON ? [] : representatives.lettersOf(label);
    budget.step(letters.length);
    return letters;
  });
  let count = 0;
  for (let edge = 0; edge < edgeCount; edge++) count += lettersOf[edgeLabel[edge]].length;

  const edges = {
    first: new Int32Array(stateCount + 1),
    letter: new Int32Array(count),
    target: new Int32Array(count),
  };
  const { first, letter, target } = edges;
  let isSorted = true;
  for (let state = 0, place = 0; state < stateCount; state++) {
    for (let edge = firstEdge[state], end = firstEdge[state + 1], previous = 0; edge < end; edge++) {
      const letters = lettersOf[edgeLabel[edge]];
      if (letters[0] < previous) isSorted = false;
      for (let i = 0; i < letters.length; i++, place++) {
        letter[place] = previous = letters[i];
        target[place] = edgeTarget[edge];
      }
    }
    first[state + 1] = place;
    budget.step(1 + place - first[state]);
  }
  return { ...(isSorted ? edges : sortEdges(edges, representatives.symbols.length, "forwards")), initial, final };
}

/**
 * Visits each pair of an edge out of `p` and an edge out of `q` that have the same letter, by merging the two lists,
 * until `visit` returns true. Returns whether it did.
 */
export function someEqualLetters(
  left: LetterEdges,
  p: number,
  right: LetterEdges,
  q: number,
  visit: (letter: number, nextP: number, nextQ: number) => boolean,
): boolean {
  const leftEnd = left.first[p + 1];
  const rightEnd = right.first[q + 1];
  for (let i = left.first[p], from = right.first[q]; i < leftEnd && from < rightEnd; i++) {
    const letter = left.letter[i];
    while (from < rightEnd && right.letter[from] < letter) from++;
    for (let j = from; j < rightEnd && right.letter[j] === letter; j++) {
      if (visit(letter, left.target[i], right.target[j])) return true;
    }
  }
  return false;
}

/** The first edge out of a state whose letter is at least `letter`, or the end of its edges. */
export function edgeAt(edges: LetterEdges, state: number, letter: number): number {
  const from = edges.first[state];
  const to = edges.first[state + 1];
  if (from === to || letter <= edges.letter[from]) return from;
  return letter > edges.letter[to - 1] ? to : lowerBound(edges.letter, letter, from, to);
}

/** The one letter that can follow in a state, or NO_LETTER if there are several or the word may end. */
export function forcedLetter({ final, first, letter }: LetterAutomaton, state: number): number {
  return final[state] === 0 && letter[first[state]] === letter[first[state + 1] - 1] ? letter[first[state]] : NO_LETTER;
}

/** Whether a letter within the bounds of `letters` is one of them. */
export function allows({ mask }: Letters, letter: number): boolean {
  return mask === undefined || mask[letter] === 1;
}

/** Whether all the words have the same length, which in a trim automaton gives every state one depth. Linear. */
export function hasOneLength({ initial, final, first, target }: LetterAutomaton): boolean {
  const depth = new Int32Array(final.length).fill(-1);
  const queue: number[] = [...initial];
  for (const state of initial) depth[state] = 0;
  for (const state of queue) {
    for (let edge = first[state]; edge < first[state + 1]; edge++) {
      if (depth[target[edge]] === depth[state] + 1) continue;
      if (depth[target[edge]] >= 0) return false;
      depth[target[edge]] = depth[state] + 1;
      queue.push(target[edge]);
    }
  }
  return new Set(depth.filter((_, state) => final[state] === 1)).size <= 1;
}
