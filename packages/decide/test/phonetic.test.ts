import { corrects, detects, parseChannel } from "@lbl/properties";
import { fromWords } from "@lbl/set-specs";
import * as fc from "fast-check";
import { expect, it } from "vitest";
import { listOf, textOf } from "../../properties/test/arbitraries.js";
import { outputsOf } from "../../properties/test/oracle.js";
import { check } from "../src/index.js";

it("decides the phonetic channel as its definition does, on lists and on automata", () => {
  const word = fc.array(fc.constantFrom("13", "30", "14", "40", "12", "20", "1", "0", "3", "x"), { maxLength: 2 });
  const lists = fc.uniqueArray(
    word.map((parts) => parts.join("")),
    { minLength: 2, maxLength: 5 },
  );
  const channels = fc.constantFrom("phonetic", "phonetic", "phonetic,sub:1", "swap:1,phonetic", "phonetic,del:1");
  fc.assert(
    fc.property(lists, channels, fc.boolean(), (words, text, isCorrection) => {
      const letters = [...new Set(`${words.join("")}1`)].join("");
      const outputs = (u: string) => outputsOf(parseChannel(text), u, letters);
      const collide = (u: string, v: string) =>
        u !== v && (isCorrection ? [...outputs(u)].some((w) => outputs(v).has(w)) : outputs(u).has(v));
      for (const language of [listOf(words, letters), fromWords(listOf(words, letters))]) {
        const decision = check(language, (isCorrection ? corrects : detects)(text));
        expect(decision.holds).toBe(!words.some((u) => words.some((v) => collide(u, v))));
        if (decision.holds) continue;
        const [u, v] = decision.witness.words.map(textOf);
        expect(words.includes(u) && words.includes(v) && collide(u, v)).toBe(true);
      }
    }),
    { numRuns: 300 },
  );
});
