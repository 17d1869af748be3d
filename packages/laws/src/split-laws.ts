import { edgesFrom, type Graph } from "@lbl/core";
import { defineLaw, demand, type Law } from "./law.js";
import type { Listing, Subject } from "./subject.js";

const LONGEST_SPELLED: number = 4;
const MOST_PLACES: number = 2000;

/** Some elements of a graph. */
interface Spelling<M> {
  /** The elements found, by their text. */
  readonly found: ReadonlyMap<string, M>;
  /** Whether the search would have found the element, if the graph had it. */
  covers(element: M): boolean;
}

/** Spells a graph's paths breadth first. Where elements have a length, the short ones are all found despite cycles. */
function spell<B, M>(graph: Graph<B, M>, { labelSet: { monoid }, list }: Subject<B, M>): Spelling<M> {
  const isShort = (element: M): boolean => (monoid.factorize?.(element).length ?? 0) <= LONGEST_SPELLED;
  const found: Map<string, M> = new Map();
  const places: Map<string, readonly [state: number, spelled: M]> = new Map();
  let isExhaustive: boolean = true;
  const reach = (state: number, spelled: M): void => {
    if (places.size === MOST_PLACES) isExhaustive = false;
    else if (isShort(spelled)) places.set(`${state} ${monoid.format(spelled)}`, [state, spelled]);
  };
  for (const state of graph.initial) reach(state, monoid.neutral);
  for (const [state, spelled] of places.values()) {
    if (graph.final[state] === 1) found.set(monoid.format(spelled), spelled);
    for (const { label, target } of edgesFrom(graph, state)) {
      const steps: Listing<M> = list(label);
      isExhaustive &&= steps.isComplete;
      for (const step of steps.elements) reach(target, monoid.concat(spelled, step));
    }
  }
  return { found, covers: (element) => isExhaustive && isShort(element) };
}

function isAtomicLaw<B, M>({ labelSet, labels, list }: Subject<B, M>): Law {
  const { monoid } = labelSet;
  return defineLaw("isAtomic", labels, (label) => {
    demand(labelSet.isAtomic(labelSet.neutral), () => "the neutral label is not atomic");
    if (!labelSet.isAtomic(label)) return;
    for (const element of list(label).elements) {
      demand(
        (monoid.factorize?.(element).length ?? 0) <= 1,
        () => `${labelSet.format(label)} is called atomic, but its element ${monoid.format(element)} has several steps`,
      );
    }
  });
}

function splitLaw<B, M>(subject: Subject<B, M>, split: (label: B) => Graph<B, M>): Law {
  const { labelSet, labels, list } = subject;
  return defineLaw("split", labels, (label) => {
    if (labelSet.isAtomic(label)) return;
    const graph: Graph<B, M> = split(label);
    const name: string = `the split of ${labelSet.format(label)}`;
    for (const part of graph.labels) {
      demand(labelSet.isAtomic(part), () => `${name} has the label ${labelSet.format(part)}, which is not atomic`);
    }
    const spelling: Spelling<M> = spell(graph, subject);
    for (const [text, element] of spelling.found)
      demand(labelSet.contains(label, element), () => `${name} adds ${text}`);
    for (const element of list(label).elements) {
      const text: string = labelSet.monoid.format(element);
      demand(!spelling.covers(element) || spelling.found.has(text), () => `${name} loses ${text}`);
    }
  });
}

/** The law of `isAtomic`, and that of `split` if the label set has it. */
export function splitLaws<B, M>(subject: Subject<B, M>): Law[] {
  const split: ((label: B) => Graph<B, M>) | undefined = subject.labelSet.split?.bind(subject.labelSet);
  return [isAtomicLaw(subject), ...(split ? [splitLaw(subject, split)] : [])];
}
