import { spawnSync } from "node:child_process";
import { Alphabet } from "@lbl/core";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { apply, checkFunctional, type Transducer } from "../src/index.js";
import { machine, textOf } from "./support.js";

const ascii = Alphabet.ascii();
const hasTr = spawnSync("tr", ["a", "b"], { input: "" }).status === 0;

/** A symbol that is listed twice takes its last replacement. */
function translate(from: string, to: string) {
  const replacements = new Map([...from].map((symbol, i) => [symbol, to[i]]));
  return machine(ascii, [0], `0 [^${from}] 0`, ...[...replacements].map(([x, y]) => `0 ${x}/${y} 0`));
}

const remove = (symbols: string) => machine(ascii, [0], `0 [${symbols}]/ε 0`, `0 [^${symbols}] 0`);

/** State i + 1 has just written the i-th symbol; state 0 has written none of them. */
function squeeze(listed: string) {
  const symbols = [...new Set(listed)];
  const states = [0, ...symbols.map((_, i) => i + 1)];
  const edgesOf = (state: number) => [
    `${state} [^${listed}] 0`,
    ...symbols.map((symbol, i) => `${state} ${symbol}${state === i + 1 ? "/ε" : ""} ${i + 1}`),
  ];
  return machine(ascii, states, ...states.flatMap(edgesOf));
}

function expectSameAsTr(transducer: Transducer, args: string[], text: string) {
  const { stdout } = spawnSync("tr", args, { input: text, encoding: "utf8", env: { ...process.env, LC_ALL: "C" } });
  expect([...apply(transducer, ascii.encode(text))].map(textOf)).toEqual([stdout]);
  expect(checkFunctional(transducer).holds).toBe(true);
}

describe.skipIf(!hasTr)("the paper's transducers agree with the real tr", () => {
  const symbols = (length: number) =>
    fc.string({ unit: fc.constantFrom(..."012ab"), minLength: length, maxLength: length });
  const text = fc.string({ unit: fc.constantFrom(..."0123ab \n"), maxLength: 40, size: "max" });
  const runs = { numRuns: 20 };

  it("on translating", () => {
    expectSameAsTr(translate("00", "12"), ["00", "12"], "010");
    fc.assert(
      fc.property(symbols(3), symbols(3), text, (u, v, w) => expectSameAsTr(translate(u, v), [u, v], w)),
      runs,
    );
  });

  it("on deleting", () => {
    fc.assert(
      fc.property(symbols(2), text, (u, w) => expectSameAsTr(remove(u), ["-d", u], w)),
      runs,
    );
  });

  it("on squeezing", () => {
    for (const word of ["21", "3", "22", "2233112"]) expectSameAsTr(squeeze("012"), ["-s", "012"], word);
    fc.assert(
      fc.property(symbols(3), text, (u, w) => expectSameAsTr(squeeze(u), ["-s", u], w)),
      runs,
    );
  });
});
