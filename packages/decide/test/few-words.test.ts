import { Alphabet, Budget } from "@lbl/core";
import { automatonDistance } from "@lbl/engine";
import { METRICS } from "@lbl/properties";
import { parseExpression, thompson } from "@lbl/regex-labels";
import { setSpecs } from "@lbl/set-specs";
import { expect, it } from "vitest";
import { distance } from "../src/index.js";

const language = (text: string) => thompson(parseExpression(setSpecs(Alphabet.of("abcd")), text));

it.each(["a{300}|a{300}", "a{300}(bcd|cdb)?", "(ab|ba)c{300}d?", "c{300}(aaa)*", "c{300}[ab]", "|a{260}"])(
  "measures %s as the engine does",
  (text) => {
    for (const metric of METRICS)
      expect(distance(language(text), metric).distance).toBe(automatonDistance(language(text), metric).distance);
  },
);

it("aligns two long words without a state for each pair of places", () => {
  const budget = new Budget({ maxStates: 50_000 });
  expect(distance(language("(ab){500}|(cd){500}"), "levenshtein", { budget }).distance).toBe(1000);
});
