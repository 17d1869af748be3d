import { Alphabet, exampleOf, labelKey, parseLabel } from "@lbl/core";
import { EPSILON } from "@lbl/set-specs";
import { describe, expect, it } from "vitest";
import {
  domainOfSpec,
  formOfSpec,
  invertSpec,
  isAlphabetInvariant,
  isEmptySpec,
  leftOf,
  pairingSpecs,
  rangeOfSpec,
  rightOf,
  rsetOf,
  specRespects,
} from "../src/index.js";
import { allSpellings, asSet, canonical, digits, meaningOf, membersOf, textOf } from "./support.js";

describe.each([1, 2, 3, 4, 5])("every label over %i symbols", (size) => {
  const alphabet = digits(size);
  const labelSet = pairingSpecs(alphabet);
  const spellings = allSpellings(alphabet);

  it("keeps its meaning in its canonical form, and each meaning has one key and one text", () => {
    const names = new Map<string, string>();
    for (const spec of spellings) {
      const label = canonical(spec);
      const meaning = asSet(meaningOf(spec)).join();
      expect(asSet(meaningOf(label)).join()).toBe(meaning);
      const name = `${labelKey(labelSet, label)} ${labelSet.format(label)}`;
      expect(names.get(meaning) ?? name).toBe(name);
      names.set(meaning, name);
    }
    expect(new Set(spellings.map((spec) => labelKey(labelSet, canonical(spec)))).size).toBe(names.size);
  });

  it("lists, counts and contains exactly its pairs", () => {
    const words = ["", "00", ...membersOf(alphabet.symbols)];
    const candidates = words.flatMap((x) => words.map((y) => [x, y]));
    for (const spec of spellings) {
      const pairs = meaningOf(spec);
      const contained = candidates.filter(([x, y]) =>
        labelSet.contains(spec, [alphabet.encode(x), alphabet.encode(y)]),
      );
      expect(asSet(contained)).toEqual(asSet(pairs));
      expect([...labelSet.elements(spec)].map((pair) => pair.map(textOf))).toEqual(pairs);
      expect([labelSet.count?.(spec), isEmptySpec(spec)]).toEqual([pairs.length, pairs.length === 0]);
      if (pairs.length === 0) continue;
      const example = exampleOf(labelSet, spec);
      expect(pairs).toContainEqual(example.map(textOf));
      expect(meaningOf(labelSet.singleton?.(example) ?? spec)).toEqual([example.map(textOf)]);
    }
  });

  it("has the right inverse, domain and range", () => {
    for (const spec of spellings) {
      const pairs = meaningOf(spec);
      expect(asSet(meaningOf(invertSpec(spec)))).toEqual(asSet(pairs.map(([x, y]) => [y, x])));
      expect(membersOf(domainOfSpec(spec))).toEqual([...new Set(pairs.map(([x]) => x))].sort());
      expect(membersOf(rangeOfSpec(spec))).toEqual([...new Set(pairs.map(([, y]) => y))].sort());
    }
  });
});

describe("the parts of a label", () => {
  const alphabet = digits(3);
  const read = (text: string) => parseLabel(pairingSpecs(alphabet), text);
  const set = (text: string) => read(text).input;

  it("names the six forms, which are alphabet invariant when they name no symbol", () => {
    const labels = ["ε/ε", "ε/.", "./ε", "./.", "./=", "./.!="].map(read);
    expect(labels.map(formOfSpec)).toEqual(["e/e", "e/G", "F/e", "F/G", "F/=", "F/G≠"]);
    expect(labels.filter((label) => isAlphabetInvariant(label, alphabet))).toEqual(labels);
    expect(["0/.", "./[^0]", "[01]", "ε/1"].some((text) => isAlphabetInvariant(read(text), alphabet))).toBe(false);
  });

  it("gives left, right and rset", () => {
    const parts = (text: string) => [leftOf(read(text)), rightOf(read(text)), rsetOf(read(text))];
    expect(parts("[01]/.!=")).toEqual([set("[01]"), { mark: "≠", set: set(".") }, set(".")]);
    expect(parts("[01]/=")).toEqual([set("[01]"), { mark: "=" }, set("[01]")]);
    expect(parts("0/ε")).toEqual([set("0"), { mark: "", set: EPSILON }, EPSILON]);
  });

  it("respects an alphabet that has its symbols", () => {
    expect(["0/1", "ε/1", "2/0", "0/2"].map((text) => specRespects(read(text), digits(2)))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  it("counts and lists without walking a huge alphabet", () => {
    const counts = (over: Alphabet) =>
      ["./.!=", "./=", "[]/."].map((text) => pairingSpecs(over).count?.(parseLabel(pairingSpecs(over), text)));
    expect(counts(digits(1e6))).toEqual([1e12 - 1e6, 1e6, 0]);
    expect(counts(Alphabet.open())).toEqual([Infinity, Infinity, 0]);
    const huge = pairingSpecs(digits(1e9));
    const [first] = huge.elements(parseLabel(huge, "./.!="));
    expect(first.map(textOf)).toEqual(["0", "1"]);
  });
});
