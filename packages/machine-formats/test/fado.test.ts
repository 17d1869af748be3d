import { LimitError } from "@lbl/core";
import { readMachine, writeMachine } from "@lbl/formats";
import { describe, expect, test } from "vitest";
import { documentOf, languageOf, machineFrom, relationOf } from "./helpers.js";

describe("automata", () => {
  test.each([
    ["the first transition's source is initial", "@DFA 1\n7\n0 a 1\n1 b 0\n", ["a", "aba"]],
    ["several initial states", "@NFA f * p r\np a f\nr @epsilon s\ns b f", ["a", "b"]],
    ["comments and line ends", "\uFEFF\n# top\r\n@NFA 1 # final\r0 a 1# arc\r\n\r\n\t1\tb  1 \n", ["a", "ab", "abb"]],
    ["quotes do not make another name", '@NFA "1" * "p #"\n"p #" "a" 1\n', ["a"]],
    ["07 and 7 are two states", "@NFA 7\n0 a 7\n0 b 07\n", ["a"]],
    ["large numerals", "@NFA 99999999999\n20000000 a 99999999999\n20000000 b 1215752191\n", ["a"]],
    ["names of Object's members", '@NFA constructor\n"__proto__" a constructor\n', ["a"]],
    ["marks need no space", "@NFA 1*0$a b\n1 b 1\n0 a 1\n", ["a", "ab", "abb"]],
    ["no transition", "@NFA 0\n0\n", [""]],
    ["no initial state", "@NFA 0 *\n0 a 0\n", []],
    ["set specs", "@SSFA 2 $ a b c\n0 @o a b 1\n1 @n a b 2\n0 @epsilon 2\n", ["", "ac", "bc"]],
    ["the last name is the target", "@SSFA b $ a b\n0 @o a b\n", ["a"]],
    ["@a is any symbol, declared or used", "@SSFA 1 $ a\n0 @a 1\n2 @o b 2\n", ["a", "b"]],
  ])("%s", (_, text, words) => expect(languageOf(machineFrom(text), "abc")).toEqual(words));

  test("a label of several characters is one symbol, and a quoted keyword is a name", () => {
    const automaton = machineFrom('@DFA 1\n0 ab 1\n0 "@epsilon" 1\n0 """ 1\n0 "\\" 1\n');
    expect(languageOf(automaton, ["ab", "@epsilon", '"', "\\"], 2)).toEqual(["ab", "@epsilon", '"', "\\"]);
  });

  test("thousands of names stay apart", () => {
    const lines = Array.from({ length: 5000 }, (_, i) => `q${i} s${i % 700} q${(i * 7 + 1) % 5000}`);
    const automaton = machineFrom(`@DFA q0\n${lines.join("\n")}`);
    expect([automaton.stateCount, automaton.edgeCount, automaton.labels.length]).toEqual([5000, 5000, 700]);
  });
});

describe("transducers", () => {
  test("a label of several characters is a word", () => {
    const text = "@Transducer 1 * 0 $ a $ c\n0 ab 😀 1\n0 @epsilon ba 1\n";
    expect(relationOf(machineFrom(text), "ab😀", 2)).toEqual([":ba", "ab:😀"]);
    expect(documentOf(text).notices).toEqual(['m: in a @Transducer, a label such as "ab" is a word, not one symbol']);
  });

  test.each([
    ["@a @=", ["a:a", "b:b", "c:c"]],
    ["@o a @n a !", ["a:b", "a:c"]],
    ["@o a b @o a b !", ["a:b", "b:a"]],
    ["@o a b @o c", ["a:c", "b:c"]],
    ["@n a b @epsilon", ["c:"]],
    ["@epsilon @o b", [":b"]],
    ["@o a @o a !", []],
  ])("the pair %s", (pair, pairs) => {
    expect(relationOf(machineFrom(`@SST 1 * 0 $ a b c\n0 ${pair} 1\n`), "abc")).toEqual(pairs);
  });
});

test.each([
  ["@NFA 1\n0 a 1\n0 b\n", /^m:3:4: expected a transition of @NFA/],
  ["@NFA 1\r\n0 😀 1 2\r\n", /^m:2:7: expected a transition/],
  ["@Transducer 1\n0 a 1\n", /^m:2:6: .*source input output target/],
  ["@NFA 1,2\n0 a 1\n", /^m:1:6: "1,2" is not a name/],
  ["@NFA 1\n0 a,b 1\n", /^m:2:3: "a,b" is not a name/],
  ["@NFA 1\n0 a-z 1\n", /^m:2:3: "a-z" is not a name/],
  ["@NFA 1\n0 @a 1\n", /^m:2:3: expected a symbol or @epsilon/],
  ['@NFA 1\n0 "a 1\n', /^m:2:3: this quote is not closed/],
  ['@NFA 1\n0 "" 1\n', /^m:2:3: a name cannot be empty/],
  ["@NFA 1 $ a * 0\n", /^m:1:12: a header is/],
  ["@NFA 1 $ a $ b\n", /^m:1:12: one \$ too many/],
  ["@NFA 1\n0 a 1\n@DFA 2\n", /^m:3:1: a second machine/],
  ["@TDFA 1\n", /^m:1:1: expected a header/],
  ["title\n@DFA 1\n", /^m:1:1: expected a header/],
  ["@SSFA 1\n0 @o 1\n", /^m:2:3: @o needs a symbol/],
  ["@SSFA 1\n0 @a b 1\n", /^m:2:6: expected a transition/],
  ["@SST 1\n0 @o a b 1\n", /^m:2:10: expected a transition/],
  ["@SST 1\n0 @a @epsilon ! 1\n", /^m:2:15: a differing pair/],
])("refuses %j", (text, message) => expect(() => documentOf(text)).toThrow(message));

test("tells of what is more likely a slip than meant", () => {
  expect(documentOf("@DFA 1\n0 a 1\n0 a 1\n1 a 0\n").notices).toEqual([]);
  expect(documentOf("@DFA 1\n0 a 1\n0 a 0\n").notices).toEqual([expect.stringMatching(/not deterministic/)]);
  expect(documentOf("@DFA 1\n1\n0 a 1\n").notices).toEqual([expect.stringMatching(/first transition's source/)]);
  expect(documentOf("@DFA q2\nq0 a q1\n").notices).toEqual([expect.stringMatching(/"q2" of the header/)]);
  expect(documentOf("@DFA\n0 a 1\n").notices).toEqual([expect.stringMatching(/no state is final/)]);
});

test("stops at maxEdges", () => {
  const text = "@DFA 0\n0 a 0\n0 b 0\n";
  expect(readMachine(text, { maxEdges: 2 }).kind).toBe("automaton");
  expect(() => readMachine(text, { maxEdges: 1 })).toThrow(LimitError);
});

test.each([
  ["re:ab*", "@DFA 1 $ a b\n0 a 1\n1 b 1\n"],
  ["re:[a-]", '# lbl: U002D is "-"\n@SSFA 1 * 0 $ U002D a\n0 @o U002D a 1\n'],
  ["re:[^a].", "@SSFA 2 * 0\n0 @n a 1\n1 @a 2\n"],
  ["rel:a/ε", "@Transducer 1 * 0 $ a $ a\n0 a @epsilon 1\n"],
  ["rel:\\<ab>", "@SST 1 * 0 $ ab ab\n0 @o ab ab @= 1\n"],
  ["rel:./.!=", "@SST 1 * 0\n0 @a @a ! 1\n"],
])("writes %s as the plainest type", (operand, text) => expect(writeMachine(machineFrom(operand), "fado")).toBe(text));

test.each([
  ["the start's edges come first", "@SSFA 0 * 1\n0 @o a b 0\n1 @o a 0\n", "@SSFA 0 * 1 $ a b\n1 @o a 0\n0 @o a b 0\n"],
  ["a start with no edge", "@NFA 1 * 1\n0 a 1\n", "@NFA 1 * 1 $ a\n1 @epsilon 1\n0 a 1\n"],
  ["no start", "@NFA 0 *\n0 a 0\n", "@NFA 0 * 2 $ a\n2 @epsilon 2\n0 a 0\n"],
  ["an isolated state", "@NFA 0\n0 a 0\n1\n", "@NFA 0 * 0 $ a\n0 a 0\n1 @epsilon 1\n"],
  ["an unused symbol", "@DFA 0 $ a b\n0 a 0\n", "@DFA 0 $ a b\n0 a 0\n1 b 1\n"],
  ["a space", '@DFA 0\n0 " " 0\n', '# lbl: U0020 is " "\n@DFA 0 $ U0020 U0020\n0 U0020 0\n'],
])("writes for FAdo's own reader: %s", (_, given, text) => expect(writeMachine(machineFrom(given), "fado")).toBe(text));

describe("expressions", () => {
  const read = (text) => machineFrom(text, { format: "fado-regex" });

  test.each([
    ["a+b", ["a", "b"]],
    ["# two letters\n(a + @epsilon) b?\n", ["", "a", "b", "ab"]],
    ["@empty_set + e*", ["", "e", "ee"]],
    ["@epsilona", ["a"]],
  ])("%j", (text, words) => expect(languageOf(read(text), "abe", 2)).toEqual(words));

  test.each([
    ["\n  a{2}", /^m:2:4: expected a letter/],
    ["a+", /^m:1:3: an operand is missing/],
    ["a\nb", /^m:2:1: a second expression/],
    ["", /empty/],
  ])("refuses %j", (text, message) => expect(() => read(text)).toThrow(message));
});
