import { acceptsSequence, checkEmpty } from "@lbl/core";
import { check, detects, is } from "@lbl/independence";
import { iupac } from "@lbl/iupac";
import { eliminateStates, formatExpression } from "@lbl/regex-labels";
import { expect, test } from "vitest";
import { checkPool, primer, sharedSequences } from "../src/primers.js";

test("two degenerate primers intersect to a third", () => {
  expect(formatExpression(eliminateStates(sharedSequences("GTGYCAGCMGN", "GTRBCNGCVGW")))).toBe("GTGYCAGCMGW");
  expect(checkEmpty(sharedSequences("ACR", "ACY"))).toEqual({ holds: true });
});

test("a pool of 4^30 sequences is checked without listing them", () => {
  expect(check(primer("AN{30} | CN{33}"), is("prefix"))).toEqual({ holds: true });

  const decision = check(primer("RN{30} | SN{33}"), is("prefix"));
  const [longer, shorter] = decision.holds ? expect.fail("G starts both") : decision.witness.words;
  expect(longer.slice(0, 31)).toEqual(shorter);
  expect([acceptsSequence(primer("GN{33}"), longer), acceptsSequence(primer("GN{30}"), shorter)]).toEqual([true, true]);
});

test("the variants of one degenerate primer collide as a language, but not as an entry", () => {
  expect(check(primer("ACGR | TTTT"), detects("sub:1")).holds).toBe(false);
  expect(checkPool(["ACGR", "TTTT"], detects("sub:1"))).toEqual({ holds: true });
  const { entries, words } = checkPool(["ACGR", "TTTT", "AYGC"], detects("sub:1")).witness;
  expect([entries, words.map((word) => iupac.monoid.format(word))]).toEqual([
    [0, 2],
    ['"ACGA"', '"ACGC"'],
  ]);
});
