import { acceptsSequence, checkEmpty } from "@lbl/core";
import { lazyProduct } from "@lbl/product";
import { parseExpression, thompson } from "@lbl/regex-labels";
import { expect, test } from "vitest";
import { intervalIntersection, intervals } from "../src/intervals.js";

const graph = (text: string) => thompson(parseExpression(intervals, text));
const search = (a: string, b: string) => checkEmpty(lazyProduct(intervalIntersection, graph(a), graph(b)));

test("endless labels are searched without being listed", () => {
  const huge = 10n ** 30n;
  expect(search(`[..]* [${huge}..] [..-1]`, "[0..]+ [..]")).toMatchObject({ witness: { element: [huge, -1n] } });
  expect(acceptsSequence(graph("[..-1] [0..]*"), [-huge, 0n, huge])).toBe(true);
});

test("intervals that do not overlap leave no edge", () => {
  expect(search("[..]* [..-1] [..]*", "[0..]*")).toEqual({ holds: true });
});
