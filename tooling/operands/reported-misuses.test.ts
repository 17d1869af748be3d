// Calls that gave a wrong answer in release 1.0.0, through the packages that it had.
import { MismatchError } from "@lbl/core";
import { check, is, wordDistance } from "@lbl/independence";
import { pairingSpecs } from "@lbl/pairing-specs";
import { parseExpression, thompson } from "@lbl/regex-labels";
import { accepts, checkEquivalent, checkSubset, determinize, minimize } from "@lbl/set-specs";
import { expect, test } from "vitest";
import { alphabet, automaton, meaningOf, noAlgebra, plugIn, specs, transducer, wordGraph } from "./samples.js";

test("a graph over words is not taken for an automaton", () => {
  expect(() => check(wordGraph, is("prefix"))).toThrow(/but got .*words.*mapLabels/);
});

test("two transducers are not compared as languages", () => {
  const [first, second] = ["A/C", "A/G"].map((text) => thompson(parseExpression(pairingSpecs(alphabet), text)));
  expect(() => checkEquivalent(first, second)).toThrow(/but got pairing-specs.*domain and range/);
});

test.each([transducer, noAlgebra])("the algorithms for automata refuse $labelSet.name", (graph) => {
  expect(() => checkSubset(graph, graph)).toThrow(MismatchError);
  expect(() => minimize(graph)).toThrow(MismatchError);
  expect(() => determinize(graph)).toThrow(MismatchError);
});

test("they understand a plug-in that has an algebra", () => {
  const words = ["AC", "ACGT"].map((text) => String(alphabet.encode(text)));
  expect([minimize(plugIn), determinize(plugIn)].map(meaningOf)).toEqual([words, words]);
  const [some, all] = ["R", "N"].map((text) => thompson(parseExpression(plugIn.labelSet, text)));
  expect([checkSubset(some, all).holds, checkSubset(all, some).holds]).toEqual([true, false]);
});

test("a string is a word, and a RegExp is no expression", () => {
  expect(wordDistance("abc", "abd")).toBe(1);
  expect([accepts(automaton, "ACGT"), accepts(automaton, "ACG")]).toEqual([true, false]);
  expect(() => parseExpression(specs, /AC/)).toThrow(/but got a RegExp/);
});
