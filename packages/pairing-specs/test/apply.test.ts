import { alphabetOf, type Word } from "@lbl/core";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { apply, image, relates } from "../src/index.js";
import { languageOf, relationOf } from "./oracles.js";
import { acyclicAutomata, asSet, digits, machine, overSmallAlphabets, textOf, transducers } from "./support.js";

function upToLength(outputs: Iterable<Word>, length: number) {
  const texts = [];
  for (const word of outputs) {
    if (word.length > length) break;
    texts.push(textOf(word));
  }
  return texts;
}

describe("image", () => {
  it("holds the outputs of the language's words", () => {
    const cases = overSmallAlphabets((alphabet) =>
      fc.tuple(transducers(alphabet, { acyclic: true }), acyclicAutomata(alphabet)),
    );
    fc.assert(
      fc.property(cases, ([transducer, automaton]) => {
        const inputs = languageOf(automaton);
        const outputs = relationOf(transducer).flatMap(([u, v]) => (inputs.includes(u) ? [[v]] : []));
        expect(languageOf(image(transducer, automaton))).toEqual(asSet(outputs));
      }),
      { numRuns: 300 },
    );
  });
});

describe("apply and relates", () => {
  it("agree with the relation", () => {
    const shortWords = ["", "0", "1", "00", "01", "10", "11"];
    const cases = fc.oneof(transducers(digits(2)), transducers(digits(3)));
    fc.assert(
      fc.property(cases, fc.constantFrom(...shortWords), (transducer, input) => {
        const encode = (text: string) => alphabetOf(transducer).encode(text);
        const outputs = asSet(relationOf(transducer, 2).flatMap(([u, v]) => (u === input ? [[v]] : [])));
        expect(upToLength(apply(transducer, encode(input)), 2)).toEqual(outputs.sort((a, b) => a.length - b.length));
        expect(shortWords.filter((word) => relates(transducer, encode(input), encode(word)))).toEqual(
          shortWords.filter((word) => outputs.includes(word)),
        );
      }),
      { numRuns: 400 },
    );
  });

  it("gives the first of endlessly many outputs over a billion symbols", () => {
    const [first, second, third] = apply(machine(digits(1e9), [1], "0 . 1", "1 ε/. 1"), digits(1e9).encode("7"));
    expect([first, second, third].map(textOf)).toEqual(["7", "70", "71"]);
  });

  it("gives every proper prefix only if the last state deletes", () => {
    const prefixesBy = (loop: string) => {
      const transducer = machine(digits(3), [1], "0 . 0", "0 ./ε 1", `1 ${loop} 1`);
      return [...apply(transducer, digits(3).encode("012"))].map(textOf);
    };
    expect(prefixesBy("./ε")).toEqual(["", "0", "01"]);
    expect(prefixesBy("./=")).toEqual(["01", "02", "12"]);
  });

  it("handles a long word", () => {
    const word = digits(2).encode("01".repeat(10_000));
    const flip = machine(digits(2), [0], "0 ./.!= 0");
    const [output, ...others] = apply(flip, word);
    expect([textOf(output), others]).toEqual(["10".repeat(10_000), []]);
    expect([relates(flip, word, output), relates(flip, word, word)]).toEqual([true, false]);
  });
});
