import { Alphabet, graphOf } from "@lbl/core";
import { detects, parseChannel } from "@lbl/properties";
import { setSpecs } from "@lbl/set-specs";
import { expect, it, vi } from "vitest";
import { textOf } from "../../properties/test/arbitraries.js";
import { outputsOf, wordsUpTo } from "../../properties/test/oracle.js";
import { checkAutomaton } from "../src/index.js";
import { SearchTree, WIDEST_LEVEL } from "../src/search-tree.js";

const LETTERS = "abcd";
const sumOf = (word: string) => [...word].reduce((sum, x) => sum + LETTERS.indexOf(x), 0);
/** Any two differ in two places. */
const code = wordsUpTo(LETTERS, 5)
  .filter((word) => word.length === 5 && sumOf(word) % 4 === 0)
  .slice(0, 190);

/** Each word is a path from an initial state of its own, so all pairs of words wait at the start. */
function pathsOf(words: string[]) {
  const edges = words.flatMap((word, i) =>
    [...word].map((x, at) => [8 * i + at, [x.charCodeAt(0), x.charCodeAt(0) + 1], 8 * i + at + 1] as const),
  );
  const [initial, final] = [words.map((_, i) => 8 * i), words.map((word, i) => 8 * i + word.length)];
  return graphOf(setSpecs(Alphabet.of(LETTERS)), { initial, final, edges });
}

it.each([
  ["a word that no other is near", ["ddd"], 100, true],
  ["a short word at the start", ["abcd"], 0, false],
  ["a short word at the end", ["abcd"], code.length, false],
  ["a long word in the middle", ["aaaaab"], 128, false],
])("loses no node when it goes depth first, with %s added", (_, extra, place, holds) => {
  expect(code.length ** 2).toBeGreaterThan(WIDEST_LEVEL);
  const words = code.toSpliced(place, 0, ...extra);
  const next = vi.spyOn(SearchTree.prototype, "next");
  let first = -1;
  next.mockImplementationOnce(function (this: SearchTree) {
    next.mockRestore();
    return (first = this.next());
  });
  const decision = checkAutomaton(pathsOf(words), detects("edit:1"));
  // Breadth first, node 0 would be the first.
  expect(first).toBeGreaterThan(WIDEST_LEVEL);
  expect(decision.holds).toBe(holds);
  if (decision.holds) return;
  const [u, v] = decision.witness.words.map(textOf);
  expect([u !== v, words.includes(u), words.includes(v), outputsOf(parseChannel("edit:1"), u, LETTERS).has(v)]).toEqual(
    [true, true, true, true],
  );
});
