import { Alphabet, InputError, hasSymbol, parseLabel, setSize, subtractSets, symbolsOf } from "@lbl/core";
import {
  EPSILON,
  formatAlphabet,
  namesInText,
  noneOf,
  oneOf,
  parseAlphabet,
  setSpecs,
  typedSyntax,
} from "@lbl/set-specs";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ALPHABETS, everySpec } from "./oracle.js";

const unicode = Alphabet.unicode();
const overUnicode = setSpecs(unicode);
const AWKWARD = [..."\\[]^-.ε∅∀∃∄⊘e/=!≠ <>|*+?(){}$,·:01ab\n\t\0\x7f\u00a0\u0301\u202e\ufeff😀\u{10ffff}"];
const character = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: "binary", minLength: 1, maxLength: 1 }));
const name = fc.oneof(
  { weight: 3, arbitrary: character },
  { weight: 1, arbitrary: fc.string({ unit: character, minLength: 2, maxLength: 3 }) },
  { weight: 1, arbitrary: fc.constantFrom("9", "10", "11", "12", "13", "007", "1999999999", "2000000000") },
);

describe("round trips", () => {
  it.each(ALPHABETS)("of every spec over $size symbols", (alphabet) => {
    const labelSet = setSpecs(alphabet);
    for (const syntax of [labelSet, labelSet.paper]) {
      for (const spec of everySpec(alphabet)) expect(parseLabel(syntax, syntax.format(spec))).toEqual(spec);
    }
  });

  it("of awkward symbols, in a row and with nothing invisible", () => {
    fc.assert(
      fc.property(fc.array(name), fc.array(name), fc.boolean(), fc.boolean(), (names, more, isOpen, isNegated) => {
        const alphabet = (isOpen ? Alphabet.open : Alphabet.of)([...names, ...more]);
        const spec = (isNegated ? noneOf : oneOf)(names, alphabet);
        const labelSet = setSpecs(alphabet);
        for (const syntax of [labelSet, labelSet.paper, typedSyntax(alphabet, { reserved: " /=!a<" })]) {
          const text = syntax.format(spec);
          expect(syntax.read(text + (syntax.separator ?? " ") + text, 0)).toEqual({ label: spec, end: text.length });
          expect(text).not.toMatch(/[\p{C}\p{M}\u00a0]/u);
        }
      }),
      { numRuns: 1000 },
    );
  });

  it("of alphabets", () => {
    fc.assert(
      fc.property(fc.array(name), (names) => {
        const alphabet = Alphabet.of(names);
        expect(parseAlphabet(formatAlphabet(alphabet)).equals(alphabet)).toBe(true);
      }),
      { numRuns: 500 },
    );
  });
});

describe("printing", () => {
  it.each([
    ["[ACGT]", "[ACG]", "[^T]", "∄T"],
    ["[ACGT]", "[AC]", "[AC]", "∃AC"],
    ["[ACGT]", "[ACGT]", ".", "∀"],
    ["[ACGT]", "ε", "ε", "e"],
    ["[ACGT]", "[x-z]", "[]", "⊘"],
    ["unicode", "\\w", "[0-9A-Z_a-z]", "∃0-9A-Z_a-z"],
    ["unicode", "\\x20", " ", "∃\\x20"],
    ["unicode", "[\\n\\u202e]", "[\\n\\u{202E}]", "∃\\n\\u{202E}"],
    ["open", "\\D", "[^0-9]", "∄0-9"],
    ["0..999999999", "[5-\\<500000000>]", "[5-9\\<10>-\\<500000000>]", "∃5-9\\<10>-\\<500000000>"],
  ])("over %s, %s is %s and %s", (alphabet, text, typed, paper) => {
    const labelSet = setSpecs(parseAlphabet(alphabet));
    const spec = parseLabel(labelSet, text);
    expect([labelSet.format(spec), labelSet.paper.format(spec)]).toEqual([typed, paper]);
  });

  it("escapes reserved characters, which reading declines", () => {
    const options = { reserved: " /" };
    expect(typedSyntax(unicode, options).format(oneOf("/", unicode))).toBe("\\/");
    expect(typedSyntax(unicode, options).format(oneOf(" ", unicode))).toBe("[ ]");
    expect(typedSyntax(unicode, options).read("/", 0)).toBeUndefined();
    expect(typedSyntax(unicode).read("a/", 1)).toEqual({ label: oneOf("/", unicode), end: 2 });
  });
});

describe("reading", () => {
  const probes = [...symbolsOf([0, 0x400, 0x1fff, 0x2030, 0x3000, 0x3001, 0xfefe, 0x10010, 0x1f5ff, 0x1f602])];
  const expectAsJavaScript = (text: string) => {
    const [set, pattern] = [parseLabel(overUnicode, text), new RegExp(`^${text}$`, "su")];
    const wrong = probes.filter((symbol) => hasSymbol(set, symbol) !== pattern.test(String.fromCodePoint(symbol)));
    expect(wrong, text).toEqual([]);
  };
  const shared = String.raw`a - 😀 \d \D \s \S \w \W \p{L} \P{Lu} \p{Script=Greek} \n \t \v \f \r \0 \cJ \x41 \u00e9
    \u{1F600} \uD83D\uDE00 \\ \] \. \/ .`.split(/\s+/);

  it("agrees with JavaScript on single labels", () => {
    for (const text of [...shared, "[]", "[^]", " ", "/", "\n", "[\\0-\\uD800]"]) expectAsJavaScript(text);
  });

  it("agrees with JavaScript on classes, and refuses those that it refuses", () => {
    const item = fc.constantFrom(...shared, "-", "-", "^", "z", "[", "\\-", "ε", "|");
    fc.assert(
      fc.property(fc.constantFrom("", "^"), fc.array(item, { maxLength: 5 }), (negation, items) => {
        const text = `[${negation}${items.join("")}]`;
        try {
          new RegExp(text, "su");
        } catch {
          expect(() => parseLabel(overUnicode, text), text).toThrow(InputError);
          return;
        }
        expectAsJavaScript(text);
      }),
      { numRuns: 400 },
    );
  });

  it("declines operators and the end of the text", () => {
    for (const text of ["", ..."|*+?(){}^$]"]) expect(overUnicode.read(text, 0)).toBeUndefined();
    for (const text of ["", ..."|*+?() /=≠·"]) expect(overUnicode.paper.read(text, 0)).toBeUndefined();
  });

  it("reads the paper's shorthand, and e as a symbol after a quantifier", () => {
    const read = (text: string) => parseLabel(overUnicode.paper, text);
    expect([read("0"), read("e"), read("∃de")]).toEqual([oneOf("0", unicode), EPSILON, oneOf("de", unicode)]);
    expect(overUnicode.paper.read("∃0∄1", 0).end).toBe(2);
    expect(() => read("∃*")).toThrow(/needs at least one symbol/);
  });

  it("clips classes to the alphabet, but refuses a symbol that it would lose", () => {
    const dna = setSpecs(Alphabet.of("ACGT"));
    for (const text of ["[A-Z]", "\\w", "[^N]", "\\P{Ll}"]) expect(dna.format(parseLabel(dna, text))).toBe(".");
    for (const text of ["N", "[AN]", "\\<N1>"]) expect(() => parseLabel(dna, text)).toThrow(/not in the alphabet/);
  });

  it("gives unbounded sets over an open alphabet for negations alone", () => {
    const size = (text: string) => setSize(parseLabel(setSpecs(Alphabet.open()), text));
    expect([".", "[^a]", "\\W", "[\\D]", "\\P{Lu}"].map(size)).toEqual(Array(5).fill(Infinity));
    expect(["[^\\D]", "[0-\\<99>]"].map(size)).toEqual([10, 100]);
  });

  it.each([
    ["\\1", 0, /back-reference/],
    ["\\k<a>", 0, /back-reference/],
    ["\\b", 0, /word boundary/],
    ["\\A", 0, /anchor/],
    ["\\q", 0, /not a known escape/],
    ["\\", 0, /lone/],
    ["\\01", 0, /octal/],
    ["\\x4", 0, /two hexadecimal/],
    ["\\u12", 0, /hexadecimal/],
    ["\\u{110000}", 0, /no code point/],
    ["\\uD800", 0, /not in the alphabet/],
    ["\\pL", 0, /in braces/],
    ["[a\\p{Nope}]", 2, /not a known Unicode property/],
    ["[ab", 0, /no closing \]/],
    ["[az-b]", 2, /backwards/],
    ["[a-\\<10>]", 1, /two characters or two numerals/],
    ["[[:alpha:]]", 1, /POSIX/],
    ["\\<ab", 0, /no closing >/],
    ["\\<>", 0, /empty/],
  ])("names the place and the cause for %s", (text, offset, cause) => {
    const place = { offset: offset + 2, column: offset + 2 };
    expect(() => overUnicode.read(`😀${text}`, 2)).toThrow(
      expect.objectContaining({ place, reason: expect.stringMatching(cause) }),
    );
  });

  it("gives a label or an InputError for any text", () => {
    const unit = fc.oneof(character, fc.constantFrom("\\", "[", "\\<", "\\u", "\\u{", "\\p{", "d800", "\ud800", ".."));
    fc.assert(
      fc.property(fc.string({ unit }), (text) => {
        const alphabet = Alphabet.open(namesInText(text));
        const labelSet = setSpecs(alphabet);
        try {
          for (const match of [labelSet.read(text, 0), labelSet.paper.read(text, 0)]) {
            if (match && match.label !== EPSILON) expect(subtractSets(match.label, alphabet.symbols)).toEqual([]);
          }
          parseAlphabet(text);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
      { numRuns: 2000 },
    );
  });

  it("finds the names in a text, but not after an escaped backslash", () => {
    expect(namesInText(String.raw`\<go>[\<a\>b>\<go>]\\<no>\<open`)).toEqual(["go", "a>b"]);
  });
});

describe("alphabets as text", () => {
  it.each([
    ["ascii", 128],
    ["bytes", 256],
    ["unicode", 1_112_064],
    ["open", Infinity],
    ["0..999999999", 1e9],
    ["17..17", 1],
    ["[ACGT]", 4],
    ["[a-z\\<go>\\<stop>]", 28],
  ])("%s has %d symbols", (text, size) => {
    expect([parseAlphabet(text).size, formatAlphabet(parseAlphabet(text))]).toEqual([size, text]);
  });

  it("takes a negated class out of Unicode", () => {
    expect(parseAlphabet("[^ab]").symbols).toEqual(noneOf("ab", unicode));
  });

  it.each(["", "ACGT", "[AC]G", "9..1", "0..2000000000", "[AC"])("refuses %j", (text) => {
    expect(() => parseAlphabet(text)).toThrow(InputError);
  });
});
