import * as fc from "fast-check";

const CHARACTERS = ["a", "b", "A", "k", "K", "\u212a", "ſ", "s", "é", "É", "ß", "1", " ", "\n", "-", "😀", "😁"];
const ATOMS = [
  ..."abAksé1 -😀.",
  ...String.raw`\d \w \W \s \S \n [ab] [^a] [a-z] [^\W\d] [\s\S] [] \ud83d \ude00 [é-ÿ]`.split(" "),
];
const BY_MODE = {
  "": String.raw`[^] \101 [\w-.] [😀] \c \k { \u{2}`.split(" "),
  u: String.raw`[^] \p{Lu} \P{Ll} [^\p{L}] [😀-😁] \u{212a}`.split(" "),
  v: String.raw`[\p{L}--[a-z]] [\w&&[^a]] [\q{ab|}k] [\q{ab|b1}--\q{b1}] \P{Lu}`.split(" "),
};
const ASSERTIONS = ["^", "$", "\\b", "\\B"];
const QUANTIFIERS = ["*", "+", "?", "*?", "+?", "{2}", "{0,2}", "{2,}", "{0}"];

/** Short strings of the characters that the patterns tell apart. */
export const texts = (...more: string[]) =>
  fc
    .array(fc.oneof(fc.constantFrom("a", "b"), fc.constantFrom(...CHARACTERS, ...more)), { maxLength: 5 })
    .map((parts) => parts.join(""));

const sources = (mode) =>
  fc.letrec((tie) => ({
    source: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.constantFrom("a", "b", ...ATOMS),
      fc.constantFrom("a", "b", ...ASSERTIONS, ...BY_MODE[mode]),
      { weight: 2, arbitrary: fc.tuple(tie("source"), tie("source")).map((parts) => parts.join("")) },
      fc.tuple(tie("source"), tie("source")).map(([x, y]) => `(?:${x}|${y})`),
      fc.tuple(tie("source"), fc.constantFrom(...QUANTIFIERS)).map(([x, quantifier]) => `(?:${x})${quantifier}`),
      {
        weight: 2,
        arbitrary: fc.tuple(fc.constantFrom("=", "!", "<=", "<!"), tie("source")).map(([kind, x]) => `(?${kind}${x})`),
      },
    ),
  })).source;

/** Random patterns with every kind of syntax but back-references, under every flag. */
export const patterns = fc
  .constantFrom("", "", "u", "v")
  .chain((mode) =>
    fc
      .tuple(sources(mode), fc.subarray([..."ims"]), fc.constantFrom("", "", "", "y"))
      .map(([source, flags, sticky]) => [source, mode + flags.join("") + sticky]),
  )
  .filter(([source, flags]) => {
    try {
      return Boolean(new RegExp(source, flags));
    } catch {
      return false;
    }
  })
  .map(([source, flags]) => new RegExp(source, flags));

/** What Node says, with no trace of earlier calls. */
export const takes = (pattern: RegExp, text: string) => new RegExp(pattern).test(text);
