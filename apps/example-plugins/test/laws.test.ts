import { labelSetLaws, operationLaws } from "@lbl/laws";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { intervalIntersection, intervals } from "../src/intervals.js";
import { DNA, iupac, iupacIntersection } from "../src/iupac.js";
import { resources, together } from "../src/resources.js";

const masks = fc.nat(15);
const sequences = fc.array(fc.constantFrom(...DNA.encode("ACGT")), { maxLength: 3 });

const integers = fc.bigInt(-5n, 5n);
const bounds = fc.option(fc.oneof(integers, integers, fc.bigInt()), { nil: undefined });
const steps = fc.record({ low: bounds, high: bounds });

const usages = fc.record({ cpu: fc.bigInt(0n, 2n), gpu: fc.bigInt(0n, 2n) });
const estimates = fc
  .tuple(usages, usages)
  .map(([least, more]) => ({ least, most: resources.monoid.concat(least, more) }));

describe.each([
  ["iupac", labelSetLaws(iupac, { labels: masks, elements: sequences })],
  ["iupacIntersection", operationLaws(iupacIntersection, { left: masks, right: masks })],
  ["intervals", labelSetLaws(intervals, { labels: steps, elements: fc.array(integers, { maxLength: 2 }) })],
  ["intervalIntersection", operationLaws(intervalIntersection, { left: steps, right: steps, maxElements: 16 })],
  ["resources", labelSetLaws(resources, { labels: estimates, elements: usages })],
  ["together", operationLaws(together, { left: estimates, right: estimates })],
])("%s", (_, laws) => {
  test.each(laws)("$name", (law) => expect(() => law.check()).not.toThrow());
});
