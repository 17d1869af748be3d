import { Budget, BudgetError, InputError, graphOf, parseLabel, seededRandom } from "@lbl/core";
import {
  ExpressionFactory,
  derivativeGraph,
  derivativesByWord,
  eliminateStates,
  expressionLabels,
  flattenGraph,
  formatExpression,
  linearForm,
  parseExpression,
  sameExpression,
  thompson,
} from "@lbl/regex-labels";
import { describe, expect, test } from "vitest";
import { abc, re, sets } from "./support.js";

const overLimit = (option: string) => expect.objectContaining({ name: "LimitError", option });
const inBase3 = (n: number) => [...n.toString(3).padStart(10, "0")].map((digit) => "abc"[Number(digit)]).join("");

describe("large expressions", () => {
  test.each([
    ["a long concatenation", "abcab".repeat(20_000)],
    ["a big union under a star", `(${Array.from({ length: 3000 }, (_, n) => inBase3(n)).join("|")})*`],
    ["a long count", "a{1,50000}"],
    ["a count of a nullable body", "(a?b?){10000}"],
    ["groups nested to the left", "(".repeat(30_000) + "a" + "b)".repeat(30_000)],
    ["options nested to the right", "(a".repeat(15_000) + ")?".repeat(15_000)],
    ["nested loops", "(a".repeat(1000) + "b)+".repeat(1000)],
  ])("%s goes through everything, with graphs of linear size", (_, text) => {
    const expression = re(text);
    expect(sameExpression(expression, re(formatExpression(expression)))).toBe(true);
    const graph = thompson(expression);
    for (const { edgeCount } of [graph, derivativeGraph(expression)]) {
      expect(edgeCount).toBeLessThanOrEqual(3 * expression.size);
    }
    expect(linearForm(expression).length).toBeGreaterThan(0);
    expect(eliminateStates(graph).size).toBeLessThanOrEqual(8 * expression.size);
  });

  test("a long word is listed, tested and derived by", () => {
    const text = "abcab".repeat(10_000);
    const [expression, word, labels] = [re(text), abc.encode(text), expressionLabels(sets)];
    expect(Array.from(labels.elements(expression), (each) => abc.decode(each))).toEqual([text]);
    expect(labels.contains(expression, word)).toBe(true);
    expect(derivativesByWord(expression, word).map((each) => each.kind)).toEqual(["neutral"]);
  });

  test("30,000 open parentheses give an ordinary error", () => {
    expect(() => re("(".repeat(30_000))).toThrow(InputError);
  });
});

describe("the limits", () => {
  test.each(["((a{1000}){1000}){1000}", `a{0,${"9".repeat(400)}}`, "a{1500000}b{1500000}"])(
    "refuse text %#",
    (text) => {
      expect(() => re(text)).toThrow(overLimit("maxExpressionSize"));
    },
  );

  test("on size can be set", () => {
    expect(parseExpression(sets, "a{3000000}", { maxExpressionSize: 3_000_000 }).size).toBe(3_000_000);
    for (const text of ["abc", "(((a)))"]) {
      expect(() => parseExpression(sets, text, { maxExpressionSize: 2 })).toThrow(overLimit("maxExpressionSize"));
    }
  });

  test("stop a shared expression from being written out", () => {
    const make = new ExpressionFactory(sets);
    let doubled = re("a");
    for (let i = 0; i < 60; i++) doubled = make.star(make.concat([doubled, re("b"), doubled]));
    expect(() => formatExpression(doubled)).toThrow(overLimit("maxExpressionLength"));
    expect(() => thompson(doubled)).toThrow(overLimit("maxEdges"));
    expect(() => derivativeGraph(doubled)).toThrow(overLimit("maxEdges"));
  });

  test("stop a derivative graph of quadratic size", () => {
    expect(() => derivativeGraph(re("a?b?".repeat(1000)), { maxEdges: 10_000 })).toThrow(overLimit("maxEdges"));
  });

  test("stop flattening a label that many edges carry", () => {
    const nested = thompson(parseExpression(expressionLabels(sets), "<(a{1000})>{1000}"));
    expect(() => flattenGraph(nested, { maxEdges: 100_000 })).toThrow(overLimit("maxEdges"));
  });

  test("stop an elimination whose result is exponential", () => {
    const random = seededRandom(1);
    const edges = Array.from(
      { length: 600 },
      (_, i) => [Math.floor(i / 3), parseLabel(sets, "abc"[i % 3]), random.below(200)] as const,
    );
    expect(() => eliminateStates(graphOf(sets, { initial: [0], final: [1, 2, 3], edges }))).toThrow(
      overLimit("maxExpressionSize"),
    );
  });
});

test("long work honours the budget", () => {
  const expression = re("(a|bc){100}");
  const runs = [
    (options) => thompson(expression, options),
    (options) => derivativeGraph(expression, options),
    (options) => eliminateStates(thompson(expression), options),
    (options) => linearForm(re("a?b?".repeat(100)), options),
  ];
  for (const run of runs) {
    expect(() => run({ budget: new Budget({ maxStates: 50 }) })).toThrow(BudgetError);
    expect(() => run({ budget: new Budget({ signal: { aborted: true } }) })).toThrow(BudgetError);
  }
});
