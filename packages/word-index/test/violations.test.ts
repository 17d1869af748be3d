import { Alphabet, Budget, BudgetError, InputError, MismatchError, WordList } from "@lbl/core";
import {
  CODE_CLASSES,
  avoidsImages,
  corrects,
  detects,
  is,
  parseChannel,
  parseInvolution,
  transducerOf,
} from "@lbl/properties";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { findViolations, type Violation } from "../src/index.js";
import { isPart, outputsOf } from "../../properties/test/oracle.js";
import { expectViolations, largeLists, listOf, memoized, relatedWords, smallLists, textOf } from "./support.js";

const LETTERS = "abc";
const COUNTED = ["sub", "ins", "del", "indel", "edit", "swap", "osa", "burst"];
const SINGLE = ["twin", "jump-swap", "jump-twin"];
const UNIONS = [
  "sub:1,swap:1",
  "ins:1,del:1",
  "twin,jump-swap,burst:2",
  "del:2,sub:1,del:1",
  "osa:1,jump-twin",
  "burst:2,edit:1,swap:1",
];
const CHANNELS = [
  ...COUNTED.flatMap((kind) => [`${kind}:1`, `${kind}:2`]),
  ...SINGLE,
  ...UNIONS,
  "edit:0",
  "burst:0",
  "burst:3",
];

const outputsUnder = (channel: string) => memoized((word) => outputsOf(parseChannel(channel), word, LETTERS));

function expectCorrection(words: string[], channel: string, relation: Parameters<typeof corrects>[0]) {
  const outputs = outputsUnder(channel);
  const meet = (u: string, v: string) => [...outputs(u)].some((word) => outputs(v).has(word));
  for (const { entries, received } of expectViolations(words, LETTERS, corrects(relation), meet)) {
    expect(entries.map((entry) => received && outputs(words[entry]).has(textOf(received)))).toEqual([true, true]);
  }
}

function expectImages(words: string[], channel: string, relation: Parameters<typeof corrects>[0]) {
  const outputs = outputsUnder(channel);
  const image = memoized((word) =>
    [...word]
      .map((x) => ({ a: "b", b: "a" })[x] ?? x)
      .reverse()
      .join(""),
  );
  const property = avoidsImages(relation, parseInvolution("reverse,a=b"));
  for (const { entries, received } of expectViolations(words, LETTERS, property, (u, v) => outputs(u).has(image(v)))) {
    expect(received && textOf(received)).toBe(image(words[entries[1]]));
  }
}

/** Runs a test on many small lists and on one that is large enough to be indexed. */
function onLists(test: (words: string[]) => unknown, count = 250) {
  const run = (words: string[]) => void test(words);
  fc.assert(fc.property(smallLists(LETTERS), run), { numRuns: 20 });
  fc.assert(fc.property(largeLists({ letters: LETTERS, count, shortest: 6, longest: 7 }), run), { numRuns: 1 });
}

describe.each(CHANNELS)("the channel %s", (channel) => {
  it("is detected by all but the pairs of the definition", () => {
    const outputs = outputsUnder(channel);
    onLists((words) => expectViolations(words, LETTERS, detects(channel), (u, v) => outputs(u).has(v)));
  });

  it("is corrected by all but the pairs of the definition", () => {
    onLists((words) => expectCorrection(words, channel, channel), /:2/.test(channel) ? 30 : 90);
  });

  it("turns the words of the definition into images", () => {
    onLists((words) => expectImages(words, channel, channel), 120);
  });
});

describe.each(["edit:1", "del:2", "swap:1,twin"])("a transducer equal to %s", (channel) => {
  const transducer = transducerOf(parseChannel(channel), Alphabet.of(LETTERS));

  it("gives the same pairs under every kind of property", () => {
    const outputs = outputsUnder(channel);
    onLists((words) => {
      expectViolations(words, LETTERS, detects(transducer), (u, v) => outputs(u).has(v));
      expectCorrection(words, channel, transducer);
      expectImages(words, channel, transducer);
    }, 50);
  });
});

describe.each(CODE_CLASSES)("the class %s", (name) => {
  it("is broken by the pairs of the definition", () => {
    const test = (letters: string) => (words: string[]) =>
      void expectViolations(words, letters, is(name), (u, v) => isPart(name, u, v));
    fc.assert(fc.property(smallLists("ab", 7), test("ab")), { numRuns: 200 });
    for (const letters of ["ab", "abcd\u0000é中文"]) {
      fc.assert(fc.property(largeLists({ letters, count: 120, shortest: 1, longest: 8 }), test(letters)), {
        numRuns: 2,
      });
    }
  });

  it("copes with very long words", () => {
    const long = "ab".repeat(100_000);
    const { pairs } = findViolations(listOf([long, `${long}c`, `c${long}`], "abc"), is(name));
    expect(pairs).toBe(name === "prefix" || name === "suffix" ? 1 : 2);
  });
});

describe("findViolations", () => {
  const list = listOf(relatedWords(7, { letters: LETTERS, count: 300, shortest: 6, longest: 6 }), LETTERS);
  const all = findViolations(list, detects("sub:1"), { limit: Infinity });

  it("follows trajectories", () => {
    onLists((words) => expectViolations(words, LETTERS, is("trajectory:1*0*1*"), (u, v) => isPart("infix", u, v)), 80);
  });

  it("corrects osa where the distance is over twice the count", () => {
    const { violations } = findViolations(listOf(["ca", "abc"], LETTERS), corrects("osa:1"));
    expect(violations.map(({ received }) => received && textOf(received))).toEqual(["ac"]);
  });

  it("corrects osa:2 where two swaps are each parted by an insertion", () => {
    // The distance is 6, the most at which two words can meet.
    expect(findViolations(listOf(["caxxfd", "abcxxdef"], "abcdefx"), corrects("osa:2")).pairs).toBe(1);
  });

  it("takes counts far beyond the words' lengths", () => {
    for (const kind of COUNTED) {
      expect(findViolations(listOf(["abc", "cba"], LETTERS), corrects(`${kind}:1000000000`)).pairs).toBe(1);
    }
  });

  it("lists the first pairs up to the limit, and shows all to the callback", () => {
    const seen: Violation[] = [];
    const some = findViolations(list, detects("sub:1"), { limit: 7, onViolation: (each) => seen.push(each) });
    expect(some).toEqual({ pairs: all.pairs, violations: all.violations.slice(0, 7) });
    expect(seen).toHaveLength(all.pairs);
    expect(findViolations(list, detects("sub:1"), { limit: 0 })).toEqual({ pairs: all.pairs, violations: [] });
  });

  it("stops at the limit when it need not count", () => {
    expect(findViolations(list, detects("sub:1"), { limit: 3, countAll: false }).pairs).toBe(3);
  });

  it("charges no states, but obeys a signal", () => {
    expect(findViolations(list, detects("sub:1"), { budget: new Budget({ maxStates: 0 }) }).pairs).toBe(all.pairs);
    const signal = { aborted: false };
    const options = { budget: new Budget({ signal }), onViolation: () => (signal.aborted = true) };
    expect(() => findViolations(list, detects("edit:3"), options)).toThrow(BudgetError);
  });

  it("refuses a bad limit and a transducer over another alphabet", () => {
    expect(() => findViolations(list, is("prefix"), { limit: -1 })).toThrow(InputError);
    const other = transducerOf(parseChannel("sub:1"), Alphabet.of("xy"));
    expect(() => findViolations(list, detects(other))).toThrow(MismatchError);
  });

  it("works over a billion symbols", () => {
    const words = [
      ["999999999", "5", "70000"],
      ["5", "999999999", "70000"],
      ["5", "70000"],
    ];
    const wide = WordList.of(words, Alphabet.integers(0, 999_999_999));
    const properties = [detects("swap:1"), corrects("osa:1"), corrects("twin"), is("hypercode")];
    expect(properties.map((property) => findViolations(wide, property).pairs)).toEqual([1, 3, 0, 2]);
  });
});
