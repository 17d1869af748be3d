import { Alphabet, InputError } from "@lbl/core";
import {
  automatonOver,
  isTransducer,
  readDocument,
  readExpression,
  settleAlphabet,
  transducerOver,
  writeMachine,
  writeSymbolTable,
} from "@lbl/formats";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { automata, languageOf, machineFrom, relationOf, transducers } from "./helpers.js";

const WRITABLE = ["a", "0", "1", "10", "007", "0.5", "é", "😀", "ε", "#", "*", "!", "@", '"', "\\", "<", "__proto__"];
const AWKWARD = [" ", "\t", "\n", "\0", "\u00a0", "\u2028", "\uFEFF", "\u001b", "e\u0301", "a b", 'a" b', "@epsilon"];
const RESERVED = ["@0@", "<eps>", "@_SPACE_@", "@_UNKNOWN_SYMBOL_@", "@P.a.b@", "|-", "(FINAL)", "@a", "inf", ":"];

const TARGETS = [
  ["json", {}],
  ["fado", {}],
  ["grail", {}],
  ["regex", {}],
  ["att", { dialect: "foma" }],
  ["att", { dialect: "hfst" }],
  ["att", { dialect: "openfst" }],
];

/** Reads as a user does: from bytes, with no word on the format, and beside an operand that names `others`. */
async function readBack(machine, format, options, others) {
  const text = writeMachine(machine, format, options);
  const symbols = options.dialect === "openfst" ? writeSymbolTable(machine) : undefined;
  const document =
    format === "regex"
      ? readExpression(`${isTransducer(machine) ? "rel" : "re"}:${text.slice(0, -1)}`)
      : await readDocument(new TextEncoder().encode(text), { symbols });
  const { alphabet } = settleAlphabet([document], { extraSymbols: others });
  return isTransducer(machine) ? transducerOver(document, alphabet) : automatonOver(document, alphabet);
}

function cases(pool, alphabetOf, format) {
  return fc.shuffledSubarray(pool, { minLength: 1, maxLength: 3 }).chain((names) => {
    const kinds = format === "grail" ? [automata] : [automata, transducers];
    return fc.tuple(fc.constant(names), fc.oneof(...kinds.map((kind) => kind(alphabetOf(names), names))));
  });
}

function expectSame(back, machine, names) {
  const meaning = isTransducer(machine) ? relationOf : languageOf;
  const length = isTransducer(machine) && names.length > 4 ? 1 : 2;
  expect(meaning(back, names, length, "|")).toEqual(meaning(machine, names, length, "|"));
}

describe.each(TARGETS)("%s %j", (format, options) => {
  test("keeps the meaning over a small alphabet, even if another operand widens it", () =>
    fc.assert(
      fc.asyncProperty(cases(WRITABLE, Alphabet.of, format), async ([names, machine]) => {
        expectSame(await readBack(machine, format, options, ["x"]), machine, [...names, "x"]);
      }),
    ));

  test("keeps the meaning of awkward symbols, or says that it cannot write them", () =>
    fc.assert(
      fc.asyncProperty(cases([...AWKWARD, ...RESERVED], Alphabet.of, format), async ([names, machine]) => {
        const back = await readBack(machine, format, options, []).catch((error) => {
          expect([error instanceof InputError, error.message]).toEqual([true, expect.stringMatching(/cannot write/)]);
          expect(["json", "regex"]).not.toContain(format);
        });
        if (back) expectSame(back, machine, names);
      }),
    ));

  // These two would have to list Unicode, line ends and all.
  if (format === "grail" || options.dialect === "openfst") return;

  test("keeps the meaning of any symbol over Unicode", () =>
    fc.assert(
      fc.asyncProperty(
        cases(WRITABLE, (names) => Alphabet.unicode().union(Alphabet.of([...names, "up"])), format),
        async ([names, machine]) => {
          expectSame(await readBack(machine, format, options, []), machine, [...names, "x", "y", "up"]);
        },
      ),
    ));
});

test.each(["fado", "att", "regex"])("%s tells that it cannot record an open alphabet", (format) => {
  const notices = [];
  writeMachine(machineFrom("re:.", { alphabet: Alphabet.open() }), format, { onNotice: (text) => notices.push(text) });
  expect(notices).toContainEqual(expect.stringMatching(/alphabet: "open"/));
});

test("an expression spells out a set that happens to be the whole alphabet", () => {
  expect(writeMachine(machineFrom("re:[ab]*"), "regex")).toBe("[ab]*\n");
  expect(writeMachine(machineFrom("re:[^a]."), "regex")).toBe("[^a].\n");
});
