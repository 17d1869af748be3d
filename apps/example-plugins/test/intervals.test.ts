import { acceptsSequence, checkEmpty } from "@lbl/core";
import { check, detects, distance } from "@lbl/independence";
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

test("an endless domain has every property decided", () => {
  expect(check(graph("[..-1] [0..]"), detects("swap:1"))).toEqual({ holds: true });
  expect(check(graph("[..0] [0..]"), detects("twin"))).toEqual({ holds: true });
  expect(check(graph("[..1] [0..]"), detects("twin")).witness.words.flat().sort()).toEqual([0n, 0n, 1n, 1n]);
  expect(distance(graph("[5..5] [7..7] | [6..6] [8..8]"), "hamming").distance).toBe(2);
});
