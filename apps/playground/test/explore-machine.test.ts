import { Alphabet } from "@lbl/core";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { paddedAlphabet } from "../src/jobs/explore/padded-alphabet.js";
import { translate } from "../src/state/notation.js";
import { ALPHABET_SIZES } from "../src/state/settings.js";
import { explored, problemIn } from "./run.js";

test("a padded alphabet has the size asked for, and every named symbol", () => {
  const names = fc.array(fc.constantFrom("a", "q", "7", "é", "😀", "12", "NOUN", "\n"));
  fc.assert(
    fc.property(names, fc.constantFrom(...ALPHABET_SIZES), (named, size) => {
      const alphabet = paddedAlphabet(Alphabet.of(named), size);
      expect(alphabet.size).toBe(Math.max(size, new Set(named).size));
      expect(named.filter((name) => alphabet.symbolOf(name) === undefined)).toEqual([]);
    }),
  );
});

test("the phonetic channel brings its digits", async () => {
  expect((await explored({ text: "phonetic", alphabetSize: 2 })).sizes.symbols).toBe(10);
});

test.each([
  ["rel:[^a-y]/[^a-y]", 26, true],
  ["sub:1", 1, true],
  ["rel:[^a-y]/[^a-y]", 62, false],
  ["rel:a/b", 2, false],
])("that %s may differ over more than %i symbols is noted: %s", async (text, alphabetSize, isNoted) => {
  const { notices } = await explored({ text, alphabetSize });
  expect(notices.some((notice) => notice.includes("a larger one may change"))).toBe(isNoted);
});

test.each([2, 1000, 1e6])("over %i symbols, only the expansion grows", async (size) => {
  const { sizes } = await explored({ text: "rel:.* ./.!= .*", alphabetSize: size });
  expect(sizes).toMatchObject({ symbols: size, states: 2, edges: 3, expandedEdges: size * (size + 1) });
});

test.each([
  ["rel:a/b", "rel:b/c", { outputs: { words: ["c"] } }],
  ["rel:a/[bc]", "re:c", { outputs: { words: ["c"] } }],
  ["re:a", "rel:a/[bc]", { sample: { words: ["b", "c"] } }],
  ["re:[ab]", "re:[ac]", { accepted: true, sample: { words: ["a"] } }],
  ["del:1", "rel:.*", { outputs: { words: ["", "a"] } }],
])("%s and then %s", async (text, second, application) => {
  expect((await explored({ text, second, word: "a" })).application).toMatchObject(application);
});

test("only the chosen test's path is lit", async () => {
  const isLit = async (lit) => (await explored({ text: "rel:a/b", lit })).drawing.svg.includes("highlight");
  expect([await isLit("identity"), await isLit("functional"), await isLit("")]).toEqual([true, false, false]);
});

test("an alphabet with no room for a negated set gets a notice", async () => {
  const text = "rel:[a-z] | [^a-z]/ε";
  const [tight, roomy] = [await explored({ text, alphabetSize: 26 }), await explored({ text, alphabetSize: 62 })];
  expect([tight.identity.holds, tight.notices]).toEqual([true, [expect.stringContaining("a larger one may change")]]);
  expect([roomy.identity.holds, roomy.notices]).toEqual([false, []]);
});

test("a word outside the alphabet does not stop the drawing", async () => {
  const { application, drawing } = await explored({ text: "re:a*", alphabet: "[ab]", word: "c" });
  expect([application.kind, "svg" in drawing]).toEqual(["invalid", true]);
});

test.each(["re:[^ab]*e.", "rel:.* ./.!= [0-9]/ε", "re:\\<up> \\+"])(
  "%s is the same machine in both notations",
  async (text) => {
    const inPaper = await explored({ text: translate(text, "typed"), notation: "paper" });
    expect(inPaper.json).toBe((await explored({ text })).json);
  },
);

test("an error is placed in its own editor, in either notation", async () => {
  expect(await problemIn(explored({ text: "re:a", second: "rel:a)" }))).toMatchObject({
    editor: "second",
    span: { from: 5, to: 6 },
  });
  expect(await problemIn(explored({ text: "re:∀ )", notation: "paper" }))).toMatchObject({
    editor: "text",
    span: { from: 5, to: 6 },
  });
  expect((await problemIn(explored({ text: "a*" }))).message).toContain("re:");
});

test("a reader's remedy names a control of the page, and that control works", async () => {
  const text = "0\t1\t1\t2\n1\n";
  const guessed = await explored({ text });
  expect([guessed.isRelation, guessed.notices.join()]).toEqual([
    true,
    expect.stringContaining("setting “Acceptor” to true reads it as a weight"),
  ]);
  expect((await explored({ text, acceptor: true })).isRelation).toBe(false);
});
