import { Alphabet, edgesOf, finalStates, graphOf, parseLabel } from "@lbl/core";
import { pairingSpecs } from "@lbl/pairing-specs";
import { parseExpression, thompson } from "@lbl/regex-labels";
import * as fc from "fast-check";

const SYMBOLS = ["a", "b", "c", "😀"];
export const alphabet = Alphabet.of(SYMBOLS);
export const relation = (text, over = alphabet) => thompson(parseExpression(pairingSpecs(over), text));

/** Every text of at most so many symbols. */
export function textsUpTo(length) {
  return length === 0 ? [""] : ["", ...textsUpTo(length - 1).flatMap((text) => SYMBOLS.map((symbol) => symbol + text))];
}

export const texts = fc
  .array(fc.constantFrom("a", "b", ...SYMBOLS), { maxLength: 9, size: "max" })
  .map((each) => each.join(""));

/** Gives the sorted outputs of a text, up to a length, by trying every path of every pair of symbols. */
export function naiveOutputs(transducer, longest = Infinity) {
  const sideOf = (set) =>
    set === "ε" ? [""] : SYMBOLS.filter((symbol) => set.filter((bound) => bound <= symbol.codePointAt(0)).length % 2);
  const moves = Array.from({ length: transducer.stateCount }, () => []);
  const edges = [...edgesOf(transducer)];
  const alive = new Set(finalStates(transducer));
  for (const state of alive) for (const { source, target } of edges) if (target === state) alive.add(source);
  for (const { source, label, target } of edges.filter(({ target }) => alive.has(target))) {
    for (const read of sideOf(label.input)) {
      for (const written of sideOf(label.output)) {
        if (label.kind === "any" || (label.kind === "copy") === (read === written))
          moves[source].push([read, written, target]);
      }
    }
  }
  return (text) => {
    const runs = new Map(transducer.initial.map((state) => [`${state},0,`, [state, 0, ""]]));
    const outputs = new Set();
    for (const [state, at, output] of runs.values()) {
      if (at === text.length && transducer.final[state]) outputs.add(output);
      for (const [read, written, target] of moves[state]) {
        const next = [target, at + read.length, output + written];
        if (text.startsWith(read, at) && [...next[2]].length <= longest) runs.set(next.join(), next);
      }
    }
    return [...outputs].sort();
  };
}

/** Expressions that mean the same here and in a `RegExp` with the flags `su`. */
function expressions(depth) {
  const atom = fc.constantFrom("a", "a", "b", "c", "😀", ".", "[ab]", "[^a]", "ab", "aa");
  if (depth === 0) return atom;
  const inner = expressions(depth - 1);
  return fc.oneof(
    atom,
    fc.tuple(inner, inner).map(([x, y]) => x + y),
    fc.tuple(inner, inner).map(([x, y]) => `(${x}|${y})`),
    fc.tuple(inner, fc.constantFrom("*", "+", "?")).map(([x, sign]) => `(${x})${sign}`),
  );
}

function anchored(depth, starts, ends) {
  const branch = fc.tuple(
    fc.constantFrom(...starts),
    fc.oneof({ arbitrary: expressions(depth), weight: 6 }, { arbitrary: fc.constant(""), weight: 1 }),
    fc.constantFrom(...ends),
  );
  return fc
    .array(branch, { minLength: 1, maxLength: 2 })
    .map((branches) => branches.map((parts) => parts.join("")).join("|"));
}

export const rules = fc.record({
  pattern: anchored(2, ["", "", "", "", "^"], ["", "", "", "", "$"]),
  replacement: fc.constantFrom("", "b", "c", "😀a", "cab"),
  after: fc.oneof(fc.constant(""), anchored(1, ["", "", "^"], [""])),
  before: fc.oneof(fc.constant(""), anchored(2, [""], ["", "", "$"])),
});

/** Tries every end of a match at every position, the longest first. */
export function naiveReplace({ pattern, replacement, after, before }, text) {
  const symbols = [...text];
  const isMatch = (from, to) =>
    new RegExp(`^.{${from}}(?<=${after})(?:${pattern})(?=.{${symbols.length - to}}$)(?=${before})`, "su").test(text);
  let output = "";
  for (let from = 0; from <= symbols.length;) {
    let to = symbols.length;
    while (to >= from && !isMatch(from, to)) to--;
    if (to >= from) output += replacement;
    if (to > from) from = to;
    else output += symbols[from++] ?? "";
  }
  return output;
}

/** Transducers of four states with the given labels. */
export function transducers(labels) {
  const labelSet = pairingSpecs(alphabet);
  const state = fc.nat(3);
  const label = fc.constantFrom(...labels.map((text) => parseLabel(labelSet, text)));
  return fc
    .record({
      states: fc.constant(4),
      initial: fc.array(state, { maxLength: 1 }).map((others) => [0, ...others]),
      final: fc.array(state, { minLength: 1, maxLength: 3 }),
      edges: fc.array(fc.tuple(state, label, state), { minLength: 3, maxLength: 9 }),
    })
    .map((parts) => graphOf(labelSet, parts));
}

/** Labels that are functions. */
export const FUNCTION_LABELS = [
  "ε",
  ".",
  "a",
  "b",
  "[^a]",
  "[c😀]",
  "a/b",
  "./a",
  "[bc]/😀",
  "a/ε",
  "./ε",
  "ε/a",
  "ε/😀",
  "[ab]/[ab]!=",
];
export const ALL_LABELS = [...FUNCTION_LABELS, "./.!=", "[ab]/[bc]", "[^a]/[^b]!=", "a/.", "ε/[ab]", "[bc]/ε", "./."];
