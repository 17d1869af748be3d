import * as fc from "fast-check";
import { expect, it } from "vitest";
import { ROOT, WordTree } from "../src/word-tree.js";

it("finds and compares the ends of words as arrays do", () => {
  // Mostly long branches of mostly one symbol, so that long ends are often equal or nearly so.
  const growth = fc.array(fc.tuple(fc.nat(9), fc.nat(), fc.nat(9)), { minLength: 30, maxLength: 60 });
  fc.assert(
    fc.property(fc.noBias(growth), (steps) => {
      const tree = new WordTree();
      const entries = [{ node: ROOT, word: "" }];
      for (const [branches, from, rare] of steps) {
        const { node, word } = entries[branches === 0 ? from % entries.length : entries.length - 1];
        const symbol = rare === 0 ? 1 : 0;
        entries.push({ node: tree.append(node, symbol), word: word + symbol });
      }
      for (const a of entries) {
        const read = [...a.word].map((_, i) => tree.symbolFromEnd(a.node, a.word.length - i));
        expect(read.join("")).toBe(a.word);
        for (const b of entries) {
          for (let length = 1; length <= Math.min(a.word.length, b.word.length); length++) {
            if (tree.sameEnd(a.node, b.node, length) !== a.word.endsWith(b.word.slice(-length))) return false;
          }
        }
      }
      return true;
    }),
    { numRuns: 30 },
  );
});
