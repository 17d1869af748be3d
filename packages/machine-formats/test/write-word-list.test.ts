import { writeWordList } from "@lbl/machine-formats";
import { expect, test } from "vitest";
import { machineFrom } from "./helpers.js";

test("writes each word once, shortest first", () => {
  expect(writeWordList(machineFrom("re:bc|[ab]c?"))).toBe("a\nb\nac\nbc\n");
  expect(writeWordList(machineFrom("re:\\<GET>a"), { separator: " " })).toBe("GET a\n");
});

test.each([
  ["re:a*", /infinite/],
  ["rel:a/b", /relation/],
  ["re:a?", /blank line/],
  ["re:a\\nb", /white space/],
  ["re:\\<GET>a", /separator/],
  ["re:[ab]{40}", /1099511627776 words is over the limit/],
])("refuses %s", (operand, message) => expect(() => writeWordList(machineFrom(operand))).toThrow(message));
