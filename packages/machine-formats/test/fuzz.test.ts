import { LblError } from "@lbl/core";
import { detectMachineFormat, toDot, toJson } from "@lbl/formats";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { machineFrom } from "./helpers.js";

const SEEDS = {
  fado: [
    '@NFA 1 "q r" * 0 $ a b\n0 a 1 # arc\n1 @epsilon "q r"\n2\n',
    "@Transducer 1 $ a $ b\n0 ab @epsilon 1\n",
    "@SSFA 1\n0 @o a b 1\n1 @n c 1\n",
    "@SST 1 * 0 $ a\n0 @a @= 0\n0 @o a b @n a ! 1\n",
  ],
  "fado-regex": ["(a+b)*@epsilon c?+@empty_set\n"],
  grail: ["(START) |- 0\n0 a 1\n1 -| (FINAL)\n"],
  att: ["0\t1\ta\t \n1\t2\t@_UNKNOWN_SYMBOL_@\t@0@\t0.5\n2\n", "1 0 1\n0 2 0 1.5\n2 Infinity\n"],
  json: [toJson(machineFrom("re:[^a]\\<up>*")), toJson(machineFrom("rel:a/ε [ab]/[ab]!="))],
  expression: ["re:(a|[^b-d\\<up>])*\\d{2,3}", "rel:.* ./.!= (a/ε|[ab]/=)+"],
};
const PIECES = [...' \t\r\n"#*$!@0\\[]{}(),:-/', "\ud800", "\uFEFF", "\0", "😀", "99999999999", "null", "@o", "<eps>"];

/** A sample with a few spans replaced by pieces of syntax or by any text. */
function mutations(samples) {
  const edit = fc.tuple(fc.nat(), fc.nat(4), fc.oneof(fc.constantFrom("", ...PIECES), fc.string({ maxLength: 3 })));
  return fc.tuple(fc.constantFrom(...samples), fc.array(edit, { maxLength: 4 })).map(([sample, edits]) =>
    edits.reduce((text, [where, length, piece]) => {
      const at = where % (text.length + 1);
      return text.slice(0, at) + piece + text.slice(at + length);
    }, sample),
  );
}

function expectValueOrOurError(text, options) {
  try {
    detectMachineFormat(text);
    expect(toDot(machineFrom(text, { ...options, maxExpressionSize: 1000, maxEdges: 10_000 }))).toMatch(/^digraph/);
  } catch (error) {
    if (!(error instanceof LblError)) throw error;
    expect(error.message).not.toMatch(/[\0-\x1f]/); // eslint-disable-line no-control-regex
  }
}

test.each(Object.keys(SEEDS))("%s gives a value or one of our errors", (format) => {
  const texts = fc.oneof(
    { arbitrary: mutations(SEEDS[format]), weight: 9 },
    { arbitrary: fc.string({ unit: "binary" }), weight: 1 },
  );
  const options = format === "expression" ? {} : { format };
  fc.assert(
    fc.property(texts, (text) => expectValueOrOurError(text, options)),
    { numRuns: 1500 },
  );
});

test("so does AT&T text with any symbol table and dialect", () => {
  const options = fc.record({
    symbols: mutations(["<eps> 0\n1 1\na 2\n"]),
    dialect: fc.constantFrom(undefined, "foma", "hfst", "openfst"),
  });
  fc.assert(
    fc.property(mutations(SEEDS.att), options, (text, rest) => expectValueOrOurError(text, { format: "att", ...rest })),
    { numRuns: 1000 },
  );
});
