import { acceptsSequence, checkEmpty } from "@lbl/core";
import { detects, is } from "@lbl/independence";
import { eliminateStates, formatExpression } from "@lbl/regex-labels";
import { expect, test } from "vitest";
import { DNA } from "../src/iupac.js";
import { checkPool, primer, sharedSequences } from "../src/primers.js";

test("two degenerate primers intersect to a third", () => {
  expect(formatExpression(eliminateStates(sharedSequences("GTGYCAGCMGN", "GTRBCNGCVGW")))).toBe("GTGYCAGCMGW");
  expect(checkEmpty(sharedSequences("ACR", "ACY"))).toEqual({ holds: true });
});

test("a pool of 4^30 sequences is checked without listing them", () => {
  expect(checkPool(["AN{30}", "CN{33}"], is("prefix"))).toEqual({ holds: true });

  const decision = checkPool(["RN{30}", "SN{33}"], is("prefix"));
  const [longer, shorter] = decision.holds ? expect.fail("G starts both") : decision.witness.words;
  expect(longer.slice(0, 31)).toEqual(shorter);
  expect([acceptsSequence(primer("GN{33}"), longer), acceptsSequence(primer("GN{30}"), shorter)]).toEqual([true, true]);
});

test("the variants of one degenerate primer are a substitution apart", () => {
  expect(checkPool(["ACGT", "AGCT"], detects("sub:1"))).toEqual({ holds: true });
  const decision = checkPool(["ACGR", "TTTT"], detects("sub:1"));
  expect(decision.holds || decision.witness.words.map((word) => DNA.decode(word)).sort()).toEqual(["ACGA", "ACGG"]);
});
