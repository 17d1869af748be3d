import * as fc from "fast-check";
import { expect, it } from "vitest";
import { Alphabet, Budget, WordList } from "../src/index.js";
import { DIVERGED, Delays, LEVEL, sortEntries } from "../src/internal.js";

it("sorts entries as strings sort, and keeps equal ones in order", () => {
  const word = fc.string({ unit: fc.constantFrom("a", "b", "\u0100", "\u4e00"), maxLength: 5 });
  fc.assert(
    fc.property(fc.array(word, { maxLength: 200, size: "max" }), (words) => {
      const list = WordList.of(words, Alphabet.of("ab\u0100\u4e00"));
      const expected = [...words.keys()].sort((a, b) => Number(words[a] > words[b]) - Number(words[a] < words[b]));
      expect([...sortEntries(list, new Budget())]).toEqual(expected);
    }),
  );
});

it("tells delays apart as strings do", () => {
  const delayText = (input: string, output: string) => {
    if (input.startsWith(output)) return input === output ? "level" : `input ${input.slice(output.length)}`;
    return output.startsWith(input) ? `output ${output.slice(input.length)}` : "diverged";
  };
  const symbol = fc.constantFrom(-1, -1, 0, 0, 0, 1);
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(2), symbol, symbol), { maxLength: 40, size: "max" }), (steps) => {
      const delays = new Delays();
      const kept = [{ delay: LEVEL, input: "", output: "" }];
      for (const [back, read, written] of steps) {
        const from = kept[Math.max(0, kept.length - 1 - back)];
        const [input, output] = [from.input + (read < 0 ? "" : read), from.output + (written < 0 ? "" : written)];
        const [delay, text] = [delays.after(from.delay, read, written), delayText(input, output)];
        expect([delay === LEVEL, delay === DIVERGED]).toEqual([text === "level", text === "diverged"]);
        expect(kept.map((other) => delays.equal(delay, other.delay))).toEqual(
          kept.map((other) => text === delayText(other.input, other.output)),
        );
        if (delay !== DIVERGED) kept.push({ delay: delays.keep(delay), input, output });
      }
    }),
  );
});
