import { intersectionOf } from "@lbl/automata";
import { checkEmpty, concatenate, edgesFrom, edgesOf, star, union, type Graph } from "@lbl/core";
import { fromJson, toDot, toJson, toSvg } from "@lbl/formats";
import { iupac } from "@lbl/iupac";
import { lazyProduct, product } from "@lbl/product";
import { derivativeGraph, eliminateStates, formatExpression, parseExpression, thompson } from "@lbl/regex-labels";
import { describe, expect, test } from "vitest";
import { intervalIntersection, intervals } from "../src/intervals.js";
import { resources, together } from "../src/resources.js";

/** The elements of a graph that are small enough, found by walking every path. Its labels must be finite. */
function elementsOf<B, M>(graph: Graph<B, M>, isSmall: (element: M) => boolean): Map<string, M> {
  const { monoid } = graph.labelSet;
  const places = new Map<string, [number, M]>();
  const reach = (state: number, element: M) => {
    if (isSmall(element)) places.set(`${state} ${monoid.format(element)}`, [state, element]);
  };
  for (const state of graph.initial) reach(state, monoid.neutral);
  for (const [state, element] of places.values()) {
    for (const { label, target } of edgesFrom(graph, state)) {
      for (const step of graph.labelSet.elements(label)) reach(target, monoid.concat(element, step));
    }
  }
  const ends = [...places.values()].filter(([state]) => graph.final[state] === 1);
  return new Map(ends.map(([, element]) => [monoid.format(element), element]));
}

const isShort = (sequence) => sequence.length <= 3;

describe.each([
  { labelSet: iupac, op: intersectionOf(iupac), isSmall: isShort, labels: ["R", "S", "T"], witness: '"GG"' },
  {
    labelSet: intervals,
    op: intervalIntersection,
    isSmall: isShort,
    labels: ["[-1..1]", "[1..2]", "[7..7]"],
    witness: '["1","1"]',
  },
  {
    labelSet: resources,
    op: together,
    isSmall: ({ cpu, gpu }) => cpu <= 5n && gpu <= 3n,
    labels: ["<1..2 cpu, 0 gpu>", "<0 cpu, 1 gpu>", "<3 cpu, 1 gpu>"],
    witness: "2 cpu, 2 gpu",
  },
])("$labelSet.name", ({ labelSet, op, isSmall, labels: [x, y, z], witness }) => {
  const text = `${x} (${y}|${z})* ${x}?`;
  const expression = parseExpression(labelSet, text);
  const graphOfText = (source: string) => thompson(parseExpression(labelSet, source));
  const meaning = (graph) => [...elementsOf(graph, isSmall).keys()].sort();
  const [X, Y, Z] = [x, y, z].map(graphOfText);
  const graph = concatenate(X, star(union(Y, Z)), union(X, graphOfText("()")));

  test("parses and prints", () => {
    const printed = formatExpression(expression);
    expect(formatExpression(parseExpression(labelSet, printed))).toBe(printed);
    expect(meaning(graphOfText(printed))).toEqual(meaning(graph));
    expect(() => parseExpression(labelSet, `${x} @`)).toThrow(`column ${x.length + 2}`);
  });

  test("Thompson, derivatives and state elimination agree with the rational operations", () => {
    expect(meaning(graph).length).toBeGreaterThan(5);
    expect(meaning(thompson(expression))).toEqual(meaning(graph));
    expect(meaning(derivativeGraph(expression))).toEqual(meaning(graph));
    expect(meaning(thompson(eliminateStates(graph)))).toEqual(meaning(graph));
  });

  test("the product has the operation's values on the elements", () => {
    const other = graphOfText(`${y} (${x}|${z})*`);
    const rights = [...elementsOf(other, isSmall).values()];
    const values = [...elementsOf(graph, isSmall).values()]
      .flatMap((left) => rights.map((right) => op.onElements(left, right)))
      .filter((value) => value !== undefined && isSmall(value));
    expect(values.length).toBeGreaterThan(0);
    expect(new Set(meaning(product(op, graph, other)))).toEqual(new Set(values.map(labelSet.monoid.format)));
  });

  test("a lazy product finds a witness", () => {
    const decision = checkEmpty(lazyProduct(op, graphOfText(`${x}{2,}`), graphOfText(`${y}{2,}`)));
    expect(decision.holds || labelSet.monoid.format(decision.witness.element)).toBe(witness);
  });

  test("JSON keeps the graph", () => {
    const restored = fromJson(toJson(graph), labelSet);
    expect([...edgesOf(restored)]).toEqual([...edgesOf(graph)]);
    expect(meaning(restored)).toEqual(meaning(graph));
  });

  test("a drawing shows the labels as text", async () => {
    const drawn = derivativeGraph(expression);
    expect(toDot(drawn)).toMatch(/^digraph/);
    const texts = [...(await toSvg(drawn)).matchAll(/<text[^>]*>([^<]*)<\/text>/g)].map(([, content]) =>
      content.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&#45;", "-"),
    );
    for (const label of [x, y, z]) expect(texts.join("\n")).toContain(label);
  });
});
