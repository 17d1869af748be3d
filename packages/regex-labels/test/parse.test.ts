import { InputError, LblError, parseLabel } from "@lbl/core";
import { formatExpression, parseExpression, sameExpression, thompson } from "@lbl/regex-labels";
import { accepts } from "@lbl/set-specs";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { PAIR_ATOMS, SET_ATOMS, abc, pairs, re, sets, textOf, trees, unicode, wordsUpTo } from "./support.js";

function failure(run: () => unknown) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error("no error was thrown");
}

describe("the typed notation", () => {
  test.each([
    ["", "ε"],
    ["^ab$", "ab"],
    ["^a$|^b$", "a|b"],
    ["(?:a|b)c", "(a|b)c"],
    ["(?<first>a)(?P<second>b)", "ab"],
    ["a*?b??c{0,2}?", "a*b?c{0,2}"],
    ["a{2}{3}", "(a{2}){3}"],
    ["a{2,}b{1,}c{0,1}", "a{2,}b+c?"],
    ["a b/c", "a b/c"],
    ["\\(\\*\\ε\\∅⊘", "\\(\\*\\ε\\∅⊘"],
  ])("reads %j as %s", (text, printed) => {
    expect(formatExpression(parseExpression(unicode, text))).toBe(printed);
  });

  test.each([
    ["(a)\\1", 3, /back-reference \\1/],
    ["(?<x>a)\\k<x>", 7, /back-reference \\k<x>/],
    ["(?P<x>a)(?P=x)", 8, /back-reference/],
    ["a(?=b)", 1, /look-around \(look-ahead\)/],
    ["a(?!b)", 1, /look-ahead/],
    ["(?<=a)b", 0, /look-around \(look-behind\)/],
    ["(?<!a)b", 0, /look-behind/],
    ["a\\b", 1, /word boundary/],
    ["(?i)a", 0, /inline flag \(\?i\)/],
    ["(?i:a)", 0, /inline flag/],
    ["(?>a)", 0, /atomic group/],
    ["(?#a)", 0, /group \(\?#/],
    ["a+?", 1, /lazy quantifier \+\?.*write x\+ or \(x\+\)\?/],
    ["a{2}?", 1, /lazy/],
    ["a*+", 1, /possessive/],
    ["a^b", 1, /anchor \^/],
    ["(^a)", 1, /anchor \^/],
    ["a$b", 1, /anchor \$/],
    ["a$*", 1, /anchor \$/],
    ["(a$)b", 2, /anchor \$/],
    ["a(b", 1, /never closed/],
    ["ab)", 2, /has no "\("/],
    ["*a", 0, /nothing before it/],
    ["a|+", 2, /nothing before it/],
    ["a{,3}", 1, /count is written/],
    ["a{3,2}", 1, /larger number first/],
    ["a}", 1, /neither a label nor an operator/],
    ["a[b", 1, /no closing \]/],
  ])("refuses %s at offset %i", (text, offset, reason) => {
    const error = failure(() => parseExpression(unicode, text));
    expect(error).toBeInstanceOf(InputError);
    expect(error).toMatchObject({ place: { offset, column: offset + 1 }, reason: expect.stringMatching(reason) });
  });

  test("counts columns in code points and offsets in UTF-16 units", () => {
    expect(failure(() => parseExpression(unicode, "😀😀)"))).toMatchObject({ place: { offset: 4, column: 3 } });
  });

  test("takes white space that the labels decline as layout", () => {
    expect(formatExpression(parseExpression(pairs, " ( a/b\n| . ) *./ε + "))).toBe("(a/b | .)* ./ε+");
  });
});

describe("the paper's notation", () => {
  const paper = (text: string) => parseExpression(sets, text, { notation: "paper" });

  test.each([
    ["(∃ab + ∀)*·∄a", "([ab]|.)*[^a]"],
    ["a+b c*|e", "(a|bc*)?"],
    ["∃a{1,} ⊘ + ∃b?", "b?"],
  ])("reads %s", (text, typed) => {
    expect(sameExpression(paper(text), re(typed))).toBe(true);
  });

  test.each(["a+", "(a+)b", "+a", "", "a·", "·a", "a·*", "^a"])("refuses %j", (text) => {
    expect(() => paper(text)).toThrow(InputError);
  });

  test("writes the pairs of Hamming distance 1", () => {
    expect(formatExpression(parseExpression(pairs, ".* ./.!= .*"), { notation: "paper" })).toBe("∀/=* ∀/∀≠ ∀/=*");
  });
});

describe("a label syntax given by the caller", () => {
  const syntaxOf = (names: string) => ({
    separator: ",",
    format: (label) => names["abc".indexOf(sets.format(label))],
    read(text: string, start: number) {
      const index = names.indexOf(text[start]);
      return index < 0 ? undefined : { label: parseLabel(sets, "abc"[index]), end: start + 1 };
    },
  });

  test("is used to read and to write, with its separator", () => {
    const syntax = syntaxOf("xyz");
    expect(formatExpression(re("ab*|c"), { syntax })).toBe("x,y*|z");
    expect(sameExpression(parseExpression(sets, "x,y*|z", { syntax }), re("ab*|c"))).toBe(true);
  });

  test("never has one of its labels written for the empty set", () => {
    expect(formatExpression(re("∅"), { syntax: syntaxOf("∅") })).toBe("⊘");
    expect(() => formatExpression(re("∅"), { syntax: syntaxOf("∅⊘") })).toThrow(LblError);
  });
});

describe.each([
  ["set specs", sets, SET_ATOMS],
  ["pairing specs", pairs, PAIR_ATOMS],
  ["awkward symbols", unicode, [..." /e∃∀·⊘-,<:=!😀", "\\+", "\\ε", "\\n", "\\{", "\\^", "[\\]-]"]],
])("over %s", (_, labelSet, atoms) => {
  test.each(["typed", "paper"] as const)("printing then parsing the %s notation changes nothing", (notation) => {
    fc.assert(
      fc.property(trees(atoms), (tree) => {
        const expression = parseExpression(labelSet, textOf(tree));
        const text = formatExpression(expression, { notation });
        expect(sameExpression(expression, parseExpression(labelSet, text, { notation })), text).toBe(true);
      }),
      { numRuns: 300 },
    );
  });
});

describe("any text", () => {
  const pieces = [
    ..."aabbc.()()|*+?^$\\[]{},-/ =≠εe∅∀∃·1",
    "(?:",
    "(?<n>",
    "(?=",
    "{2}",
    "{0,2}",
    "{1,}",
    "!=",
    "\ud800",
  ];
  const soups = fc.array(fc.constantFrom(...pieces), { maxLength: 10 }).map((parts) => parts.join(""));
  const tryParse = (labelSet, text: string, notation) => {
    try {
      return parseExpression(labelSet, text, { notation });
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      expect(error.place.offset).toBeLessThanOrEqual(text.length);
      return undefined;
    }
  };

  test("gives an error with a place, or an expression that prints and reads back", () => {
    const inputs = fc.oneof({ arbitrary: soups, weight: 5 }, fc.string({ unit: "binary" }));
    fc.assert(
      fc.property(
        inputs,
        fc.constantFrom(unicode, pairs),
        fc.constantFrom("typed", "paper"),
        (text, labelSet, notation) => {
          const expression = tryParse(labelSet, text, notation);
          if (!expression) return;
          const again = parseExpression(labelSet, formatExpression(expression, { notation }), { notation });
          expect(sameExpression(expression, again)).toBe(true);
        },
      ),
      { numRuns: 5000 },
    );
  });

  test("that JavaScript reads too means the same there", () => {
    const words = wordsUpTo(3);
    let compared = 0;
    const shared = fc.array(fc.constantFrom(..."aaabbb.()|*+??^$", "{2}", "{0,2}", "[^a]"), { maxLength: 7 });
    fc.assert(
      fc.property(shared, (parts) => {
        const text = parts.join("");
        const expression = tryParse(sets, text, "typed");
        if (!expression || /[*+?}]\??[*{]|[*?}]\?\?/.test(text)) return;
        const [graph, pattern] = [thompson(expression), new RegExp(`^(?:${text})$`, "su")];
        expect(words.filter((word) => accepts(graph, abc.encode(word)))).toEqual(
          words.filter((word) => pattern.test(word)),
        );
        compared++;
      }),
      { numRuns: 3000 },
    );
    expect(compared).toBeGreaterThan(300);
  });
});
