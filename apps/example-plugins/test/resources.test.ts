import { assertLaws, operationLaws } from "@lbl/laws";
import { parseLabel } from "@lbl/core";
import { product } from "@lbl/product";
import { parseExpression, thompson } from "@lbl/regex-labels";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { resources, together } from "../src/resources.js";

const [CPU, GPU] = ["<1 cpu, 0 gpu>", "<0 cpu, 1 gpu>"];

/** Right on single units, but wrong as a product: cpu·gpu and gpu·cpu are one total and share no step. */
const intersection = {
  ...together,
  name: "intersection",
  isHomomorphism: false,
  onLabels: (a, b) => (resources.contains(a, b.least) ? [b] : []),
  onElements: (x, y) => (resources.monoid.equals(x, y) ? x : undefined),
};

test("a product refuses to intersect totals", () => {
  const [first, second] = [CPU + GPU, GPU + CPU].map((text) => thompson(parseExpression(resources, text)));
  expect(() => product(intersection, first, second)).toThrow(/does not split/);
  expect(product(together, first, second).edgeCount).toBeGreaterThan(0);
});

test("if single units were atomic, the law kit would catch that intersection", () => {
  const careless = { ...resources, isAtomic: ({ most }) => most.cpu + most.gpu <= 1n };
  const units = fc.constantFrom(CPU, GPU).map((text) => parseLabel(resources, text));
  const laws = operationLaws({ ...intersection, left: careless, right: careless }, { left: units, right: units });
  expect(() => assertLaws(laws)).toThrow(/"product" fails: .* gives nothing, but .* gives 1 cpu, 1 gpu/);
});

test("a falling range is an error with its place", () => {
  expect(() => parseExpression(resources, `${CPU} <3..1 cpu, 0 gpu>`)).toThrow(/column 16.*must not fall/);
});
