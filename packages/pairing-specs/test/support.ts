import { Alphabet, graphOf, parseLabel, symbolSetOf, symbolsOf, type Edge, type Word } from "@lbl/core";
import { EPSILON, setSpecs, type SetSpec } from "@lbl/set-specs";
import * as fc from "fast-check";
import { expect } from "vitest";
import { anyPair, copyOf, differing, pairingSpecs, type PairingSpec, type Transducer } from "../src/index.js";

export const digits = (size: number) => Alphabet.integers(0, size - 1);
export const textOf = (word: Word) => String.fromCodePoint(...word);

/** Every subset of the alphabet, the empty one included. */
export function allSets(alphabet: Alphabet) {
  const symbols = [...symbolsOf(alphabet.symbols)];
  return Array.from({ length: 2 ** symbols.length }, (_, mask) =>
    symbolSetOf(symbols.filter((_, i) => (mask >> i) & 1)),
  );
}

export const allSides = (alphabet: Alphabet): SetSpec[] => [EPSILON, ...allSets(alphabet)];

/** Every way to spell a label, without the constructors' simplifications. */
export function allSpellings(alphabet: Alphabet): PairingSpec[] {
  const [sets, sides] = [allSets(alphabet), allSides(alphabet)];
  return [
    ...sides.flatMap((input) => sides.map((output) => ({ kind: "any" as const, input, output }))),
    ...sets.map((set) => ({ kind: "copy" as const, input: set, output: set })),
    ...sets.flatMap((input) => sets.map((output) => ({ kind: "differ" as const, input, output }))),
  ];
}

export function canonical(spec: PairingSpec) {
  if (spec.kind === "any") return anyPair(spec.input, spec.output);
  return spec.kind === "copy" ? copyOf(spec.input) : differing(spec.input, spec.output);
}

export const membersOf = (side: SetSpec) => (side === EPSILON ? [""] : [...symbolsOf(side)].map((x) => textOf([x])));

/** A label's pairs, straight from the definition. */
export function meaningOf({ kind, input, output }: PairingSpec) {
  const pairs = membersOf(input).flatMap((x) => membersOf(output).map((y) => [x, y]));
  return pairs.filter(([x, y]) => kind === "any" || (kind === "copy" ? x === y : x !== y));
}

/** Pairs as a sorted list of texts without repeats, to compare them as sets. */
export const asSet = (pairs: string[][]) => [...new Set(pairs.map((pair) => pair.join("/")))].sort();

export const composePairs = (first: string[][], second: string[][]) =>
  first.flatMap(([x, y]) => second.filter(([read]) => read === y).map(([, z]) => [x, z]));

/** A transducer from edges such as `0 ./ε 1`. State 0 is initial. */
export function machine(alphabet: Alphabet, final: number[], ...edges: string[]): Transducer {
  const labelSet = pairingSpecs(alphabet);
  const parts = edges.map((edge) => edge.split(" "));
  return graphOf(labelSet, {
    initial: [0],
    final,
    edges: parts.map(([source, label, target]) => [Number(source), parseLabel(labelSet, label), Number(target)]),
  });
}

export const chain = (alphabet: Alphabet, ...labels: string[]) =>
  machine(alphabet, [labels.length], ...labels.map((label, i) => `${i} ${label} ${i + 1}`));

function graphParts<B>(label: fc.Arbitrary<B>, states: number, acyclic: boolean) {
  const state = fc.nat(states - 1);
  const edge = fc.tuple(state, label, state);
  const rising = edge.filter(([p, , q]) => p !== q).map(([p, l, q]) => [Math.min(p, q), l, Math.max(p, q)] as const);
  return fc.record({
    states: fc.constant(states),
    initial: fc.array(state, { maxLength: 1 }).map((others) => [0, ...others]),
    final: fc.array(state, { minLength: 1, maxLength: 2 }),
    edges: fc.array(acyclic ? rising : edge, { minLength: 2, maxLength: 7 }),
  });
}

const oneOf = <T>(items: T[]) => fc.nat(items.length - 1).map((i) => items[i]);

/** Random transducers. Most labels are copies or single pairs, so that many are identities or functions. */
export function transducers(alphabet: Alphabet, { acyclic = false } = {}) {
  const all = allSpellings(alphabet);
  const narrow = all.filter((spec) => spec.kind !== "differ" && meaningOf(spec).length === 1);
  const label = fc.oneof(oneOf(all), oneOf(narrow), oneOf(narrow), oneOf(allSets(alphabet).map(copyOf)));
  return graphParts(label, 4, acyclic).map((parts) => graphOf(pairingSpecs(alphabet), parts));
}

export const acyclicAutomata = (alphabet: Alphabet) =>
  graphParts(oneOf(allSides(alphabet)), 4, true).map((parts) => graphOf(setSpecs(alphabet), parts));

/** Cases over 1 to 5 symbols, the smaller alphabets more often. */
export function overSmallAlphabets<T>(cases: (alphabet: Alphabet) => fc.Arbitrary<T>) {
  return fc.oneof(...[1, 2, 2, 2, 3, 3, 4, 5].map((size) => cases(digits(size))));
}

/** Asserts that a path is an accepting path of the transducer that can spell the pair. */
export function expectPath(transducer: Transducer, path: Edge<PairingSpec>[], input: Word, output: Word) {
  const { labelSet, labels, firstEdge, edgeLabel, edgeTarget } = transducer;
  let places = new Set(["0 0"]);
  path.forEach(({ source, label, target }, step) => {
    const edges = Array.from({ length: firstEdge[source + 1] - firstEdge[source] }, (_, i) => firstEdge[source] + i);
    expect(edges.some((edge) => edgeTarget[edge] === target && labels[edgeLabel[edge]] === label)).toBe(true);
    if (step > 0) expect(source).toBe(path[step - 1].target);
    const next = new Set<string>();
    for (const place of places) {
      const [i, j] = place.split(" ").map(Number);
      const [toI, toJ] = [label.input === EPSILON ? i : i + 1, label.output === EPSILON ? j : j + 1];
      if (labelSet.contains(label, [input.slice(i, toI), output.slice(j, toJ)])) next.add(`${toI} ${toJ}`);
    }
    places = next;
  });
  expect([...places]).toEqual([`${input.length} ${output.length}`]);
  const isAccepting = (first: number, last: number) =>
    transducer.initial.includes(first) && transducer.final[last] === 1;
  if (path.length > 0) expect(isAccepting(path[0].source, path[path.length - 1].target)).toBe(true);
  else expect(transducer.initial.some((state) => isAccepting(state, state))).toBe(true);
}
