import { Alphabet, alphabetOf, edgesOf, expand, graphOf, parseLabel, symbolSetOf, symbolsOf } from "@lbl/core";
import type { Word } from "@lbl/core";
import { EPSILON, setSpecs, type Automaton, type SetSpec } from "@lbl/set-specs";
import * as fc from "fast-check";

/** Alphabets of 1 to 5 symbols, with neighbours, gaps, a numeral and a name. */
export const ALPHABETS = [1, 2, 3, 4, 5].map((size) => Alphabet.of(["a", "b", "d", "12", "go"].slice(0, size)));

export const symbolsOfAlphabet = (alphabet: Alphabet) => [...symbolsOf(alphabet.symbols)];

export function everySpec(alphabet: Alphabet): SetSpec[] {
  const symbols = symbolsOfAlphabet(alphabet);
  const subset = (mask: number) => symbolSetOf(symbols.filter((_, i) => mask & (1 << i)));
  return [EPSILON, ...Array.from({ length: 2 ** symbols.length }, (_, mask) => subset(mask))];
}

function automataOver(alphabet: Alphabet): fc.Arbitrary<Automaton> {
  const label = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(...everySpec(alphabet)) },
    { weight: 1, arbitrary: fc.constant<SetSpec>(EPSILON) },
  );
  return fc.integer({ min: 1, max: 6 }).chain((states) => {
    const state = fc.nat(states - 1);
    const some = fc.oneof(
      { weight: 9, arbitrary: fc.array(state, { minLength: 1, maxLength: 2 }) },
      { weight: 1, arbitrary: fc.constant([]) },
    );
    const edges = fc.array(fc.tuple(state, label, state), { maxLength: 3 * states, size: "max" });
    return fc.tuple(some, some, edges, fc.boolean()).map(([initial, final, edges, isAcyclic]) => {
      const kept = edges.filter(([source, , target]) => !isAcyclic || source < target);
      return graphOf(setSpecs(alphabet), { states, initial, final, edges: kept });
    });
  });
}

export const automata = fc.constantFrom(...ALPHABETS).chain(automataOver);
export const automatonPairs = fc
  .constantFrom(...ALPHABETS)
  .chain((alphabet) => fc.tuple(automataOver(alphabet), automataOver(alphabet)));

/** The textbook subset construction on the expansion. A state is the sorted list of the automaton's states. */
export function naive(automaton: Automaton) {
  const edges = [...edgesOf(expand(automaton))];
  const close = (states: Iterable<number>) => {
    const reached = new Set(states);
    for (const state of reached) {
      for (const { source, label, target } of edges) if (source === state && label === EPSILON) reached.add(target);
    }
    return [...reached].sort();
  };
  const start = close(automaton.initial);
  const step = (states: number[], symbol: number) =>
    close(edges.filter((edge) => edge.label[0] === symbol && states.includes(edge.source)).map((edge) => edge.target));
  const isFinal = (states: number[]) => states.some((state) => automaton.final[state] === 1);
  return { start, step, isFinal, accepts: (word: Word) => isFinal(word.reduce(step, start)) };
}

/** The length of a shortest word on whose verdicts `test` is true, or `undefined` if there is none at all. */
export function shortestWhere(machines: Automaton[], test: (...verdicts: boolean[]) => boolean) {
  const runs = machines.map(naive);
  const queue = [{ length: 0, states: runs.map((run) => run.start) }];
  const seen = new Set<string>();
  for (const { length, states } of queue) {
    if (test(...runs.map((run, i) => run.isFinal(states[i])))) return length;
    for (const symbol of symbolsOfAlphabet(alphabetOf(machines[0]))) {
      const next = runs.map((run, i) => run.step(states[i], symbol));
      if (!seen.has(JSON.stringify(next))) queue.push({ length: length + 1, states: next });
      seen.add(JSON.stringify(next));
    }
  }
  return undefined;
}

export const sameLanguage = (a: Automaton, b: Automaton) => shortestWhere([a, b], (x, y) => x !== y) === undefined;

/** Every word of at most that length, the shortest first and then in symbol order. */
export function wordsUpTo(alphabet: Alphabet, length: number): Word[] {
  const words: Word[] = [[]];
  for (const word of words) {
    if (word.length < length) for (const symbol of symbolsOfAlphabet(alphabet)) words.push([...word, symbol]);
  }
  return words;
}

export const acceptedUpTo = (automaton: Automaton, length: number) =>
  wordsUpTo(alphabetOf(automaton), length).filter(naive(automaton).accepts);

/** An automaton that starts in state 0, with its labels as text. */
export function machine(alphabet: Alphabet, final: number[], edges: [number, string, number][]): Automaton {
  const labelSet = setSpecs(alphabet);
  return graphOf(labelSet, {
    initial: [0],
    final,
    edges: edges.map(([source, text, target]) => [source, parseLabel(labelSet, text), target] as const),
  });
}

/** The automaton of `.*a.{n}`, which needs 2^(n+1) states to be deterministic. */
export function nthFromEnd(n: number, alphabet = Alphabet.of("ab")): Automaton {
  const tail = Array.from({ length: n }, (_, i): [number, string, number] => [i + 1, ".", i + 2]);
  return machine(alphabet, [n + 1], [[0, ".", 0], [0, "a", 1], ...tail]);
}

export function take<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}
