import { Alphabet } from "@lbl/core";
import { automatonOver, readDocument, readExpression, settleAlphabet, toJson, transducerOver } from "@lbl/formats";
import { EPSILON, parseAlphabet } from "@lbl/set-specs";
import { describe, expect, test } from "vitest";
import { documentOf, languageOf, machineFrom, relationOf } from "../../machine-formats/test/helpers.js";

const settle = (texts, options = {}) =>
  settleAlphabet(
    texts.map((text) => documentOf(text)),
    options,
  );
const stored = (operand, alphabet) => toJson(machineFrom(operand, { alphabet: parseAlphabet(alphabet) }));

test.each([
  [["re:a[b-c]", "re:\\<up>"], {}, "{a, b, c, up}", "named"],
  [["re:a{0}b∅"], {}, "{a, b}", "named"],
  [["re:ε"], {}, "{}", "named"],
  [["re:a."], {}, "unicode", "unicode-default"],
  [["re:\\D"], {}, "unicode", "unicode-default"],
  [["rel:./a"], {}, "unicode", "unicode-default"],
  [["rel:.* [^b]/c", "re:a"], {}, "{a, b, c}", "named"],
  [["re:a*"], { words: ["ab", ["up"]], extraSymbols: ["c"] }, "{a, b, c, up}", "named"],
  [["re:."], { alphabet: Alphabet.of("xy"), words: ["a"] }, "{x, y}", "given"],
  [["@SSFA 1\n0 @a 1\n"], {}, "unicode", "unicode-default"],
  [["@SSFA 1 $ a b\n0 @n c 1\n"], {}, "{a, b, c}", "named"],
  [["@SSFA 1 $ a b\n0 @a 1\n", "re:."], {}, "unicode", "unicode-default"],
  [[stored("re:.", "[ab]")], {}, "{a, b}", "named"],
  [[stored("re:a", "open"), "re:."], {}, "open", "named"],
  [[], {}, "unicode", "unicode-default"],
  [["rel:a/b"], { hasChannel: true }, "unicode", "unicode-default"],
  [["re:a"], { hasChannel: true }, "{a}", "named"],
  [["@Transducer 0 $ a b\n0 a a 0\n"], { hasChannel: true }, "{a, b}", "named"],
])("alphabet %#", (texts, options, description, origin) => {
  const settled = settle(texts, options);
  expect([settled.alphabet.toString(), settled.origin]).toEqual([description, origin]);
});

test("Unicode is added to the named symbols, and any symbol matches those too", () => {
  const documents = [documentOf("re:[^\\<down>]"), documentOf("re:\\<up>\\<12>")];
  const automaton = automatonOver(documents[0], settleAlphabet(documents).alphabet);
  expect(languageOf(automaton, ["a", "up", "down", "12"], 1)).toEqual(["a", "up", "12"]);
});

describe("a declared alphabet that is widened", () => {
  const widened = (text) => {
    const { alphabet, notices } = settle([text, "re:c"]);
    return [languageOf(automatonOver(documentOf(text), alphabet), "abc", 1), notices.join()];
  };

  test("FAdo's @a grows with it", () => {
    expect(widened("@SSFA 1 $ a b\n0 @a 1\n")).toEqual([
      ["a", "b", "c"],
      expect.stringMatching(/^m: .*match the further/),
    ]);
    expect(widened("@NFA 1 $ a b\n0 a 1\n")).toEqual([["a"], ""]);
  });

  test("JSON keeps its sets", () => {
    expect(widened(stored("re:.", "[ab]"))).toEqual([["a", "b"], expect.stringMatching(/none of the further/)]);
    expect(widened(stored("re:a", "[ab]"))).toEqual([["a"], ""]);
  });
});

describe("a given alphabet", () => {
  const alphabet = Alphabet.of("ab");

  test("clips a class, with a notice", () => {
    expect(languageOf(machineFrom("re:[a-d]", { alphabet }), "abcd", 1)).toEqual(["a", "b"]);
    expect(settle(["re:[a-d]"], { alphabet }).notices).toEqual([expect.stringMatching(/lose \{c, d\}/)]);
    expect(settle(["re:[^c].", "@NFA 1 $ c\n0 a 1"], { alphabet }).notices).toEqual([]);
  });

  test("joins labels that it makes equal, and drops those that it empties", () => {
    const automaton = machineFrom("re:[ac]|[ad]|[cd]|[^ab]", { alphabet });
    expect([automaton.labels.length, languageOf(automaton, "ab")]).toEqual([1, ["a"]]);
    expect(relationOf(machineFrom("rel:[^a]/[^a]!=", { alphabet }), "ab")).toEqual([]);
  });

  test.each([
    ["re:aN", /^"re:aN": the symbol "N" is not in the alphabet \{a, b\}/],
    ["rel:a/\\<up>", /the symbol "up" is not/],
    ["@NFA 1\n0 a 1\n0 N 1\n", /^m:3:3: the symbol "N"/],
    ["0 1 a @_SPACE_@\n1\n", /^m:1:7: the symbol " "/],
  ])("refuses the literal in %j", (text, message) => expect(() => machineFrom(text, { alphabet })).toThrow(message));
});

test("a list is a language, and its symbols are named", async () => {
  const list = await readDocument("ab\nb\n", { source: "l" });
  const { alphabet } = settleAlphabet([list, documentOf("rel:./c")]);
  expect([alphabet.toString(), languageOf(automatonOver(list, alphabet), "abc")]).toEqual(["{a, b, c}", ["b", "ab"]]);
  expect(() => transducerOver(list, alphabet)).toThrow(/^l: expected a relation, but this is a list/);
});

test("a table of several fields or groups is not one language", async () => {
  const table = "lane,x,y\n1,a,b\n2,b,a\n";
  const over = async (options) => automatonOver(await readDocument(table, options), Alphabet.of("ab"));
  await expect(over({ columns: ["x", "y"] })).rejects.toThrow(/2 fields/);
  await expect(over({ columns: ["x"], groupBy: "lane" })).rejects.toThrow(/2 groups/);
});

test("only AT&T text is both a language and a relation", () => {
  const alphabet = Alphabet.of("ab");
  expect(relationOf(transducerOver(documentOf("0 1 a a\n1\n"), alphabet), "ab")).toEqual(["a:a"]);
  expect(() => transducerOver(documentOf("re:a"), alphabet)).toThrow(/start it with rel:/);
  expect(() => automatonOver(documentOf("rel:a"), alphabet)).toThrow(/expected a language/);
});

describe("readExpression", () => {
  const hasEmptyMove = (operand, options = {}) => readExpression(operand, options).automaton.labels.includes(EPSILON);

  test("takes derivatives unless the expression is large, or told otherwise", () => {
    expect(hasEmptyMove("re:(a*b*)*")).toBe(false);
    expect(hasEmptyMove("re:(a*b*)*", { construction: "thompson" })).toBe(true);
    expect(readExpression(`re:${"a?b?".repeat(5000)}`).automaton.edgeCount).toBeLessThan(50_000);
  });

  test("names the operand and the column in an error", () => {
    expect(() => readExpression("re:a(b")).toThrow(/^"re:a\(b", column 2: /);
    expect(() => readExpression("a*")).toThrow(/does not start with re: or rel:/);
    expect(() => readExpression("re:a{9}", { maxExpressionSize: 8 })).toThrow(/over the limit of 8/);
  });
});
