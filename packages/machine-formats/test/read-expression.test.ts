import { accepts } from "@lbl/set-specs";
import { expect, it } from "vitest";
import { readExpression } from "../src/index.js";

it.each(["re:[\\uD800-\\uDBFF][\\uDC00-\\uDFFF]", "re:[a\\uDC00-\\uDFFF]", "re:\\p{Cs}", "rel:\\uD83D/a"])(
  "refuses the surrogates in %s",
  (operand) => expect(() => readExpression(operand)).toThrow(/halves of surrogate pairs/),
);

it("reads \\U with eight digits, and refuses other unknown escapes", () => {
  expect(accepts(readExpression("re:[\\U0001F600-\\U0001F64F]").automaton, [0x1f610])).toBe(true);
  for (const text of ["\\U1F600", "[\\q]", "\\N{DASH}", "\\U00110000"])
    expect(() => readExpression(`re:${text}`)).toThrow(/column/);
});

it("names the escape for an ε inside a Greek word, and only there", () => {
  expect(readExpression("re:καλημερα").notices).toEqual([expect.stringMatching(/column 6.*\\ε/)]);
  expect(readExpression("rel:(εν)/x").notices).toHaveLength(1);
  for (const operand of ["re:μ\\ερα", "re:[αεη]", "re:α|ε", "re:aε", "rel:α/ε"])
    expect(readExpression(operand).notices).toEqual([]);
});
