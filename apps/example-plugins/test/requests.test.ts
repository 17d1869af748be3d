import { checkEquivalent, checkSubset, complement, minimize } from "@lbl/automata";
import { acceptsSequence } from "@lbl/core";
import { check, checkMaximal, is } from "@lbl/independence";
import { parseExpression, thompson } from "@lbl/regex-labels";
import { expect, test } from "vitest";
import { requests } from "../src/requests.js";

const logs = (text: string) => thompson(parseExpression(requests, text));

test("a policy is compared with what a server does", () => {
  const allowed = logs("(<GET 100..599 *> | <* 100..599 admin> | <* 400..499 *>)*");
  expect(checkSubset(logs("<POST 401 guest>* <GET 200..299 user>"), allowed)).toEqual({ holds: true });
  expect(checkSubset(logs("<DELETE 200..204 user,admin>"), allowed).witness.word).toEqual([
    { method: "DELETE", status: 200, role: "user" },
  ]);
  expect(checkEquivalent(minimize(complement(complement(allowed))), allowed).holds).toBe(true);
});

test("an exchange that may go on after it could end is no prefix code", () => {
  const exchanges = logs("<* 300..399 *>* <GET,PUT 200..304 user>");
  const [longer, shorter] = check(exchanges, is("prefix")).witness.words;
  expect(longer.slice(0, shorter.length)).toEqual(shorter);
  expect([longer, shorter].map((log) => acceptsSequence(exchanges, log))).toEqual([true, true]);
  expect(checkMaximal(logs("<* 100..199 *>* <* 200..599 *>"), [is("prefix")])).toEqual({ holds: true });
});
