import { detectMachineFormat } from "@lbl/formats";
import { expect, test } from "vitest";

const manyArcs = "0 1 5 7\n".repeat(3000);

test.each([
  ["\uFEFF# note\n\n  @DFA 1\n", "fado"],
  ["@SST\n", "fado"],
  ["(START) |- 0\n", "grail"],
  [`${"0 a 1\n".repeat(100)}(START) |- 0\n`, "grail"],
  ['{"edges": [], "labelSet": "set-specs", "version": 1}', "json"],
  ["0 1 a\n1\n", "att"],
  ["0\t1\t \t \n1\n", "att"],
  ["0\t0\t@0@\t@0@\n", "att"],
  ["0 1 a a\n1 2 b b\n", "att"],
  ["0 1 a b\noops\n1 2 b c\n2\n", "att"],
  [`${manyArcs}1\n${manyArcs}`, "att"],
  ["", undefined],
  ["@DFAs\n@home\n", undefined],
  ["123\n456\n", undefined],
  ["11111\tabacus\n11112\t42\n", undefined],
  ["1\t1\tACGT\n1\t2\tTTGA\n", undefined],
  ['{"labelSet": "a", "version": "1"}', undefined],
  ["a+b", undefined],
])("case %#", (text, format) => expect(detectMachineFormat(text)).toBe(format));

test("a name that ends in .att settles a text of numbers", () => {
  expect(detectMachineFormat("0\n", "empty-word.att")).toBe("att");
  expect(detectMachineFormat("\n", "empty.att")).toBe("att");
});
