import { Alphabet, LimitError, edgesOf, graphOf, sequenceMonoid } from "@lbl/core";
import { toDot, toSvg } from "@lbl/formats";
import { expect, test } from "vitest";
import { machineFrom } from "../../machine-formats/test/helpers.js";

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'", "#45": "-" };
const textsIn = (svg) =>
  [...svg.matchAll(/<text[^>]*>([^<]*)<\/text>/g)].map(([, text]) =>
    text.replace(/&([#\w]+);/g, (_, name) => ENTITIES[name]),
  );

test("draws the paper's notation, the marks and the alphabet", () => {
  const dot = toDot(machineFrom("rel:.* ./.!= | a/ε", { alphabet: Alphabet.of("abc") }));
  expect(dot).toMatch(/label="∀\/∀≠, ∃a\/e"|label="∃a\/e, ∀\/∀≠"/);
  expect(dot).toContain("start0 -> 0;");
  expect(dot).toContain("shape=doublecircle");
  expect(dot).toContain('label="alphabet: {a, b, c}"');
});

test("calls states by their names, as text, and the rest by their numbers", async () => {
  const automaton = machineFrom("re:a", { alphabet: Alphabet.of("a") });
  const texts = textsIn(await toSvg(automaton, { stateName: (state) => ['<b> "\\N" &lt;'][state] }));
  expect(texts).toEqual(expect.arrayContaining(['<b> "\\N" &lt;', "1"]));
  expect(texts).not.toContain("0");
});

test("lights the edges of a path, and not those parallel to them", async () => {
  const automaton = machineFrom("re:a|b", { alphabet: Alphabet.of("abc") });
  const highlight = [...edgesOf(automaton)].slice(0, 1);
  const lit = toDot(automaton, { highlight })
    .split("\n")
    .filter((line) => line.includes("highlight"));
  expect(lit.map((line) => /^ *(.*?) \[/.exec(line)[1])).toEqual(["0", "1", "0 -> 1"]);
  expect(lit[2]).toContain('label="∃a"');
  expect(await toSvg(automaton, { highlight })).toContain('class="edge highlight"');
});

test("text stays text", async () => {
  const labels = ['"];x[', "<script>", "&lt;", "&#60;", "\\N\\n", "end\\", "a\u0000\u202e\uffff"];
  const plain = { name: "plain", monoid: sequenceMonoid(), format: (label) => label, isEmpty: () => false };
  const graph = graphOf(plain, { initial: [0], final: [], edges: labels.map((label, i) => [i, label, i + 1]) });
  const svg = await toSvg(graph);
  expect(svg).toMatch(/^<svg/);
  expect(textsIn(svg).filter((text) => !/^\d$/.test(text))).toEqual([
    ...labels.slice(0, -1),
    "a\\u{0}\\u{202E}\\u{FFFF}",
  ]);
});

test("cuts a long label but keeps its kind", () => {
  const [, label] = /0 -> 1 \[label="(.*)"/.exec(toDot(machineFrom("rel:\\p{L}/.!=")));
  expect(label).toMatch(/^.{10,80}….{5,80}\/∀≠$/u);
});

test.each([200, 1000])("draws every one of %i edges", async (edges) => {
  const lines = Array.from({ length: edges }, (_, i) => `${Math.floor(i / 10)} ${i % 10} ${Math.floor(i / 10) + 1}`);
  const svg = await toSvg(machineFrom(`@DFA 1\n${lines.join("\n")}`));
  expect(svg.match(/∃\d/g)).toHaveLength(edges);
});

test("draws a graph with no state, and refuses a large one", async () => {
  const { labelSet } = machineFrom("re:a");
  expect(await toSvg(graphOf(labelSet, { initial: [], final: [], edges: [] }))).toMatch(/^<svg/);
  await expect(toSvg(machineFrom("re:a{1600}"))).rejects.toThrow(LimitError);
  await expect(toSvg(machineFrom("re:aa"), { maxEdges: 1 })).rejects.toThrow(/a drawing of 2 edges/);
});
