import { edgesOf, graphOf, pairMonoid, sequenceMonoid, type Graph, type LabelSet, type Monoid } from "@lbl/core";
import * as fc from "fast-check";

/** Strings under concatenation. */
export const strings: Monoid<string> = {
  neutral: "",
  concat: (first, second) => first + second,
  equals: (a, b) => a === b,
  format: (text) => JSON.stringify(text),
  factorize: (text) => [...text],
};

/** A label set without any hint, whose labels list their elements. */
export function finiteSets<M>(name: string, monoid: Monoid<M>): LabelSet<readonly M[], M> {
  const labelSet: LabelSet<readonly M[], M> = {
    name,
    monoid,
    neutral: [monoid.neutral],
    format: (label) => JSON.stringify(label),
    read: (text, start) =>
      text[start] === "[" ? { label: JSON.parse(text.slice(start)), end: text.length } : undefined,
    contains: (label, element) => label.some((each) => monoid.equals(each, element)),
    elements: (label) => label,
    isAtomic: (label) => label.every((element) => monoid.factorize(element).length <= 1),
    singleton: (element) => [element],
    split(label) {
      let states = 2;
      const edges = label.flatMap((element) => {
        const steps = [...monoid.factorize(element), monoid.neutral];
        return steps.map(
          (step, i) => [i === 0 ? 0 : states - 1, [step], i === steps.length - 1 ? 1 : states++] as const,
        );
      });
      return graphOf(labelSet, { initial: [0], final: [1], edges });
    },
  };
  return labelSet;
}

export const stringSets = finiteSets("strings", strings);
export const pairSets = finiteSets("pairs", pairMonoid(strings, strings));
export const sequenceSets = finiteSets("sequences", sequenceMonoid<string>());

export const shortStrings = fc.constantFrom("", "a", "a", "b", "b", "ab");

/** Graphs of up to four states, whose labels may be empty, hold the neutral element, or need splitting. */
export function graphsOver<M>(labelSet: LabelSet<readonly M[], M>, element: fc.Arbitrary<M>, isAcyclic = false) {
  const label = fc.uniqueArray(element, { maxLength: 2, selector: (each) => labelSet.monoid.format(each) });
  const state = fc.nat(3);
  const some = fc.array(state, { minLength: 1, maxLength: 2 });
  return fc.tuple(some, some, fc.array(fc.tuple(state, label, state))).map(([initial, final, edges]) => {
    const upwards = edges.filter(([p, , q]) => p !== q).map(([p, each, q]) => [Math.min(p, q), each, Math.max(p, q)]);
    return graphOf(labelSet, { states: 4, initial, final, edges: isAcyclic ? upwards : edges });
  });
}

/** The elements that a graph spells along paths whose every prefix is `allowed`, each once, sorted by text. */
export function elementsOf<B, M>(graph: Graph<B, M>, allowed: (element: M) => boolean = () => true): M[] {
  const { monoid } = graph.labelSet;
  const edges = [...edgesOf(graph)];
  const reached = new Map<string, [number, M]>();
  const reach = (state: number, element: M) => {
    if (allowed(element)) reached.set(`${state} ${monoid.format(element)}`, [state, element]);
  };
  for (const state of graph.initial) reach(state, monoid.neutral);
  for (const [state, element] of reached.values()) {
    for (const { label, target } of edges.filter((edge) => edge.source === state)) {
      for (const next of graph.labelSet.elements(label)) reach(target, monoid.concat(element, next));
    }
  }
  return distinct(
    monoid,
    [...reached.values()].filter(([state]) => graph.final[state]).map(([, element]) => element),
  );
}

export function distinct<M>(monoid: Monoid<M>, elements: M[]): M[] {
  const byText = new Map(elements.map((element) => [monoid.format(element), element]));
  return [...byText.keys()].sort().map((text) => byText.get(text));
}
