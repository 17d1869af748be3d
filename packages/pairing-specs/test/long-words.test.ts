import { Alphabet, Budget } from "@lbl/core";
import { expect, it } from "vitest";
import { apply } from "../src/index.js";
import { machine } from "./support.js";

const alphabet = Alphabet.of("abx");
const outputsOf = (transducer, text, options) =>
  Array.from(apply(transducer, text, options), (word) => alphabet.textOf(word));
const long = "ab".repeat(2000);

it("applies a function to a long word without a state for each symbol", () => {
  const lastDecides = machine(alphabet, [3], "0 ε 1", "0 ε 2", "1 . 1", "1 a 3", "2 ./x 2", "2 b 3");
  const options = { budget: new Budget({ maxStates: 500 }) };
  expect(outputsOf(lastDecides, long, options)).toEqual([`${"x".repeat(3999)}b`]);
  expect(outputsOf(lastDecides, `${long}a`, options)).toEqual([`${long}a`]);
  expect(outputsOf(lastDecides, `${long}x`, options)).toEqual([]);
});

it("still lists every output of another relation", () => {
  expect(outputsOf(machine(alphabet, [1], "0 . 0", "0 b/[ax] 1"), long).map((text) => text.slice(-3))).toEqual([
    "baa",
    "bax",
  ]);
});
