import { Alphabet } from "@lbl/core";
import { pairingSpecs } from "@lbl/pairing-specs";
import { formatExpression, parseExpression } from "@lbl/regex-labels";
import { setSpecs } from "@lbl/set-specs";
import * as fc from "fast-check";

export const abc = Alphabet.of("abc");
export const sets = setSpecs(abc);
export const pairs = pairingSpecs(abc);
export const unicode = setSpecs(Alphabet.unicode());

export const re = (text: string) => parseExpression(sets, text);
export const texts = (expressions) => expressions.map((each) => formatExpression(each));

/** An expression as it was written, before any simplification. */
export type Tree = { atom: string } | { op: "|" | ""; parts: Tree[] } | { body: Tree; min: number; max: number };

const BOUNDS = [
  [0, Infinity],
  [1, Infinity],
  [2, Infinity],
  [0, 1],
  [0, 0],
  [1, 1],
  [2, 2],
  [0, 2],
  [1, 2],
  [2, 3],
];

export function trees(atoms: string[], depth = 4): fc.Arbitrary<Tree> {
  const atom = fc.record({ atom: fc.constantFrom(...atoms) });
  if (depth === 0) return atom;
  const inner = trees(atoms, depth - 1);
  return fc.oneof(
    atom,
    fc.record({ op: fc.constant("|" as const), parts: fc.array(inner, { minLength: 2, maxLength: 3 }) }),
    fc.record({ op: fc.constant("" as const), parts: fc.array(inner, { minLength: 2, maxLength: 3 }) }),
    fc.tuple(inner, fc.constantFrom(...BOUNDS)).map(([body, [min, max]]) => ({ body, min, max })),
  );
}

export const SET_ATOMS = ["a", "b", "c", "a", "b", ".", "[ab]", "[^a]", "(?:)", "[]"];
export const PAIR_ATOMS = ["a", ".", "a/b", "./ε", "ε/[bc]", "./.!=", "[ab]/[bc]", "a/[ab]≠", "ε", "a/a!=", "b/ε"];

/** The tree's text, which JavaScript reads too if its atoms allow. */
export function textOf(tree: Tree): string {
  if ("atom" in tree) return tree.atom;
  if ("op" in tree) return tree.parts.map((part) => `(?:${textOf(part)})`).join(tree.op);
  return `(?:${textOf(tree.body)}){${tree.min},${tree.max === Infinity ? "" : tree.max}}`;
}

/** The short elements of a tree, by the definition of each operator, under their texts. */
export function meaningOf<M>(tree: Tree, monoid, elementsOf: (atom: string) => M[], longest: number): Map<string, M> {
  const collect = (elements: M[]) =>
    new Map(
      elements.filter((each) => monoid.factorize(each).length <= longest).map((each) => [monoid.format(each), each]),
    );
  const times = (left: Map<string, M>, right: Map<string, M>) =>
    collect([...left.values()].flatMap((x) => [...right.values()].map((y) => monoid.concat(x, y))));
  if ("atom" in tree) return collect(elementsOf(tree.atom));
  if ("op" in tree) {
    const parts = tree.parts.map((part) => meaningOf(part, monoid, elementsOf, longest));
    return tree.op === "" ? parts.reduce(times) : new Map(parts.flatMap((part) => [...part]));
  }
  const body = meaningOf(tree.body, monoid, elementsOf, longest);
  let [power, found] = [collect([monoid.neutral]), new Map<string, M>()];
  for (let count = 0; count <= Math.min(tree.max, tree.min + 2 * longest); count++, power = times(power, body)) {
    if (count >= tree.min) found = new Map([...found, ...power]);
  }
  return found;
}

/** The texts of the short elements of a graph, by walking its paths. */
export function spelledBy(graph, longest: number): string[] {
  const { labelSet } = graph;
  const { monoid } = labelSet;
  const places = new Map(graph.initial.map((state) => [`${state} start`, [state, monoid.neutral]]));
  const found = new Set<string>();
  for (const [state, prefix] of places.values()) {
    if (graph.final[state]) found.add(monoid.format(prefix));
    for (let edge = graph.firstEdge[state]; edge < graph.firstEdge[state + 1]; edge++) {
      for (const step of labelSet.elements(graph.labels[graph.edgeLabel[edge]])) {
        const [target, longer] = [graph.edgeTarget[edge], monoid.concat(prefix, step)];
        if (monoid.factorize(longer).length <= longest) places.set(`${target} ${longer.join(";")}`, [target, longer]);
      }
    }
  }
  return [...found].sort();
}

export function wordsUpTo(length: number): string[] {
  return length === 0 ? [""] : ["", ...wordsUpTo(length - 1).flatMap((word) => [..."abc"].map((each) => each + word))];
}
