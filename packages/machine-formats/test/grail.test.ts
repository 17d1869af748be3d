import { Alphabet, LimitError } from "@lbl/core";
import { writeMachine } from "@lbl/formats";
import { expect, test } from "vitest";
import { documentOf, languageOf, machineFrom } from "./helpers.js";

test("reads lines in any order, with several starts and finals", () => {
  const text = "1 -| (FINAL)\r\n0 a 1\r\n(START) |- 2\r\n2 # 3\r\n3 -| (FINAL)\r\n(START) |- 0\r\n3 @epsilon 0";
  expect(languageOf(machineFrom(text), "a#")).toEqual(["a", "#", "#a"]);
});

test.each([
  ["(START) |- 0\n0 a\n", /^m:2:4: expected/],
  ["(START) |- 0\n0 -| FINAL\n", /^m:2:1: expected/],
  ["0 a 1\n1 -| (FINAL)\n", /no line of the form \(START\)/],
])("refuses %j", (text, message) => expect(() => documentOf(text)).toThrow(message));

test("writes sets out, and says what it cannot write", () => {
  const write = (operand, options = {}) => writeMachine(machineFrom(operand, options), "grail", options);
  expect(write("re:[ab]")).toBe("(START) |- 0\n0 a 1\n0 b 1\n1 -| (FINAL)\n");
  expect(() => write("rel:a/b")).toThrow(/no transducers/);
  expect(() => write("re:a b")).toThrow(/cannot write the symbol " "/);
  expect(() => write("re:.", { alphabet: Alphabet.open() })).toThrow(/alphabet is open/);
  expect(() => write("re:.", { alphabet: Alphabet.integers(0, 1e9) })).toThrow(LimitError);
});
