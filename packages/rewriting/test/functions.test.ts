import { Alphabet, Budget, BudgetError, MismatchError, seededRandom } from "@lbl/core";
import { checkFunctional, domain } from "@lbl/pairing-specs";
import { Steps, TwoPasses } from "@lbl/pairing-specs/internal";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { GAVE_UP, OnePass } from "../src/compile/one-pass.js";
import { NotFunctionalError, checkSameFunction, compile, compileWords, reduce, replace } from "../src/index.js";
import { FUNCTION_LABELS, alphabet, naiveOutputs, relation, texts, textsUpTo, transducers } from "./support.js";

const functions = transducers(FUNCTION_LABELS).filter((each) => checkFunctional(each).holds);
const stepsOf = (transducer) => new Steps(transducer, new Budget());

describe("compile", () => {
  it("agrees with a search of all paths, in one pass and in two", () => {
    fc.assert(
      fc.property(functions, fc.array(texts, { maxLength: 4 }), (transducer, longer) => {
        const steps = stepsOf(transducer);
        const [onePass, twoPasses, onWords] = [new OnePass(steps), new TwoPasses(steps, 1e6), compileWords(transducer)];
        const inputs = [...textsUpTo(3), ...longer];
        const expected = inputs.map(naiveOutputs(transducer)).map(([output]) => output);
        expect(inputs.map((text) => onePass.run(text))).toEqual(expected);
        expect(inputs.map((text) => twoPasses.run(text))).toEqual(expected);
        expect(inputs.map(onWords).map((word) => word && alphabet.textOf(word))).toEqual(expected);
      }),
      { numRuns: 200 },
    );
  });

  const random = seededRandom(1);
  const long = Array.from({ length: 20_000 }, () => ["a", "a", "b", "c", "é", "😀"][random.below(6)]).join("");

  it.each([
    [".", { before: "..b" }, /.(?=..b)/gsu],
    ["a+b", {}, /a+b/gu],
    ["[^b]", { before: "[^b]{3}b" }, /[^b](?=[^b]{3}b)/gu],
  ])("needs one pass for %s with %o, however large the classes", (pattern, options, regExp) => {
    const rule = replace(pattern, "xy", options);
    const text = pattern === "a+b" ? long.replace(/a{6,}/g, "a") : long;
    expect(new OnePass(stepsOf(rule)).run(text)).toBe(text.replace(regExp, "xy"));
    expect(new TwoPasses(stepsOf(rule), 1e6).run(text)).toBe(text.replace(regExp, "xy"));
  });

  it("turns to two passes where the last symbol decides", () => {
    const rule = replace("a", "x", { before: ".*!" });
    expect(new OnePass(stepsOf(rule)).run(long)).toBe(GAVE_UP);
    expect([long, `${long}!a`, "a!"].map(compile(rule))).toEqual([long, `${long.replaceAll("a", "x")}!a`, "x!"]);
  });

  it("caps the tables for one text, and starts afresh for the next", () => {
    const rewrite = compile(relation(".* a/b .{14}", Alphabet.unicode()), { budget: new Budget({ maxStates: 3000 }) });
    expect(() => rewrite(long)).toThrow(BudgetError);
    expect(rewrite("a".repeat(15))).toBe(`b${"a".repeat(14)}`);
  });

  it("gives no output for a symbol outside the alphabet", () => {
    expect(["z", "a\ud83d", "\ude00", "😁"].map(compile(relation(".*")))).toEqual(Array(4).fill(undefined));
    expect(compileWords(relation(".*"))("z")).toBeUndefined();
    expect(compile(relation("∅"))("")).toBeUndefined();
  });

  it("refuses other relations and other operands", () => {
    expect(() => compile(relation("a/[bc]"))).toThrow('not functional: "a" can become both');
    expect(() => compile(relation("a"))([97])).toThrow(MismatchError);
    for (const call of [compile, compileWords, reduce, (each) => checkSameFunction(relation("a"), each)]) {
      for (const wrong of ["a/b", undefined, domain(relation("a"))]) expect(() => call(wrong)).toThrow(MismatchError);
    }
  });
});

describe("checkSameFunction", () => {
  it("holds only if no short text tells them apart, and has a true witness otherwise", () => {
    fc.assert(
      fc.property(functions, functions, (first, second) => {
        const decision = checkSameFunction(first, second);
        const [ofFirst, ofSecond] = [first, second].map((each) => naiveOutputs(each));
        if (decision.holds) expect(textsUpTo(3).map(ofFirst)).toEqual(textsUpTo(3).map(ofSecond));
        else {
          const input = alphabet.textOf(decision.witness.input);
          const outputs = decision.witness.outputs.map((word) => word && alphabet.textOf(word));
          expect(outputs).toEqual([ofFirst(input)[0], ofSecond(input)[0]]);
          expect(outputs[0]).not.toBe(outputs[1]);
        }
        expect(checkSameFunction(first, reduce(first)).holds).toBe(true);
      }),
      { numRuns: 100 },
    );
  });

  it("sees through delays", () => {
    expect(checkSameFunction(relation("a/ε a* ε/a"), relation("a+")).holds).toBe(true);
    expect(checkSameFunction(relation("[ab]/ε [ab]* ε/a"), relation("[ab]+")).holds).toBe(false);
  });

  it("says which operand is no function", () => {
    const call = () => checkSameFunction(relation("a"), relation("a/[bc]"));
    expect(call).toThrow(NotFunctionalError);
    expect(call).toThrow(expect.objectContaining({ operand: 1 }));
  });
});
