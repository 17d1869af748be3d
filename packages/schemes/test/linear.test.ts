import { Alphabet, Budget, BudgetError, InputError, graphOf } from "@lbl/core";
import { check, distance } from "@lbl/decide";
import { anyPair, copyOf, pairingSpecs } from "@lbl/pairing-specs";
import { METRICS, corrects, detects, formatChannel, is, parseChannel, type PairProperty } from "@lbl/properties";
import { EPSILON } from "@lbl/set-specs";
import * as reference from "bech32";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { relates } from "../../engine/test/oracle.js";
import { channels, textOf, transducersOver } from "../../properties/test/arbitraries.js";
import { distanceOf, isPart, outputsOf } from "../../properties/test/oracle.js";
import { crc, lastLength, scheme, type Scheme } from "../src/index.js";
import { LinearSearch } from "../src/linear/decide.js";
import { RuleScheme } from "../src/scheme.js";
import { smallChecksums } from "./arbitraries.js";

/** The witness of the search that never falls back on the automaton, after comparing its verdict with the engine's. */
function searched(subject: Scheme, property: PairProperty) {
  if (!(subject instanceof RuleScheme) || !subject.linear) throw new Error("not linear");
  let found;
  try {
    found = new LinearSearch(subject.linear, new Budget({ maxStates: 6000 }), 0).violation(property);
  } catch (error) {
    fc.pre(!(error instanceof BudgetError));
    throw error;
  }
  if (found === "automaton") throw new Error("not searched");
  expect(found === undefined).toBe(check(subject.automaton(), property).holds);
  const words = found?.map((values) => values.map((value) => subject.symbols[value]).join(""));
  if (words) expect([subject.has(words[0]), subject.has(words[1]), words[0] === words[1]]).toEqual([true, true, false]);
  return words;
}

describe("without states, a checksum gets the verdicts of its automaton", () => {
  it("for substitutions, on every binary polynomial up to degree 5", () => {
    for (let polynomial = 3; polynomial < 64; polynomial += 2) {
      for (let errors = 2; errors <= 4; errors++) {
        const last = lastLength(crc(polynomial), errors).lastLength;
        const holdsAt = (length: number) =>
          check(crc(polynomial, { length }).automaton(), detects(`sub:${errors}`)).holds;
        expect([last === 0 || holdsAt(last), holdsAt(last + 1)]).toEqual([true, false]);
      }
    }
  });

  it("for every channel", () => {
    fc.assert(
      fc.property(smallChecksums, channels, fc.boolean(), (subject, channel, isCorrection) => {
        const words = searched(subject, (isCorrection ? corrects : detects)(channel));
        if (!words || words[0].length > 8) return;
        const [first, second] = words.map((word) => outputsOf(channel, word, subject.symbols.join("")));
        const collide = isCorrection ? [...first].some((word) => second.has(word)) : first.has(words[1]);
        expect(collide, formatChannel(channel)).toBe(true);
      }),
      { numRuns: 70 },
    );
  });

  it("for swaps", () => {
    fc.assert(
      fc.property(smallChecksums, fc.integer({ min: 1, max: 3 }), (subject, count) => {
        const words = searched(subject, detects(`swap:${count}`));
        if (!words || words[0].length > 12) return;
        expect(outputsOf(parseChannel(`swap:${count}`), words[0], "").has(words[1])).toBe(true);
      }),
      { numRuns: 40 },
    );
    const long = scheme("crc32:3000");
    const decision = check(long, detects("swap:4"));
    expect(decision.holds || decision.witness.words.map((word) => long.has(word))).toEqual([true, true]);
  });

  it("for transducers and classes of codes", () => {
    const cases = smallChecksums
      .filter(({ lengths }) => lengths.longest < Infinity)
      .chain((subject) => fc.tuple(fc.constant(subject), transducersOver(subject.symbols.join(""))));
    fc.assert(
      fc.property(cases, fc.constantFrom("prefix", "suffix", "outfix", "hypercode"), ([subject, transducer], name) => {
        const words = searched(subject, detects(transducer));
        if (words) expect(relates(transducer)(words[0], words[1])).toBe(true);
        const parts = searched(subject, is(name));
        if (parts) expect(isPart(name, parts[0], parts[1])).toBe(true);
      }),
      { numRuns: 50 },
    );
  });

  it("for distances", () => {
    fc.assert(
      fc.property(smallChecksums, fc.constantFrom(...METRICS), (subject, metric) => {
        const found = distance(subject, metric);
        expect(found.distance).toBe(distance(subject.automaton(), metric).distance);
        if (found.distance !== null)
          expect(distanceOf(textOf(found.words[0]), textOf(found.words[1]), metric)).toBe(found.distance);
      }),
      { numRuns: 30 },
    );
  });
});

describe("published figures", () => {
  it.each([
    [2, 4_294_967_263],
    [3, 91_607],
    [4, 2974],
    [5, 268],
    [6, 171],
    [7, 91],
    [11, 12],
    [14, 10],
    [15, 0],
  ])("CRC-32 detects %i bit errors up to %i data bits", (errors, bits) =>
    expect(lastLength("crc32", errors).lastLength).toBe(bits),
  );

  it("shows two valid frames one bit past the last length", () => {
    expect(check(scheme("crc32:268"), detects("sub:5")).holds).toBe(true);
    const decision = check(scheme("crc32:269"), corrects("sub:3"));
    if (decision.holds) throw new Error("holds");
    const { words, received = [] } = decision.witness;
    for (const word of words) {
      expect(scheme("crc32:269").has(word)).toBe(true);
      expect(distanceOf(textOf(word), textOf(received), "hamming")).toBeLessThanOrEqual(3);
    }
  });

  it("works on more than 64 check bits", () => {
    // Spreading a polynomial's terms three places apart interleaves three copies of its code.
    const spread = BigInt(`0b${[...(0x104c11db7).toString(2)].join("00")}`);
    expect(lastLength(crc(spread), 5).lastLength).toBe(3 * 268);
  });

  it("Bech32 detects 4 substitutions in 89 symbols", () => {
    expect(lastLength("bech32", 4).lastLength).toBe(89);
  });
});

describe("insertions into Bech32", () => {
  const witnessOf = (text: string, property: PairProperty) => {
    const decision = check(scheme(text), property);
    return decision.holds ? [] : decision.witness.words.map(textOf);
  };

  it.each(["bech32", "bech32:39..40"])("%s lets a q in before a final p", (text) => {
    const [word, longer] = witnessOf(text, detects("ins:1"));
    expect(longer).toBe(word.replace(/p$/, "qp"));
    for (const each of [word, longer]) expect(reference.bech32.decodeUnsafe(`bc1${each}`)).toBeDefined();
  });

  it("Bech32m does not, although it misses other insertions", () => {
    const { alphabet } = scheme("bech32");
    const [q, p] = alphabet.encode("qp").map((symbol) => [symbol, symbol + 1]);
    const [any, extra] = [copyOf(alphabet.symbols), anyPair(EPSILON, q)];
    const weakness = graphOf(pairingSpecs(alphabet), {
      initial: [0],
      final: [2],
      edges: [
        [0, any, 0],
        [0, extra, 1],
        [1, extra, 1],
        [1, copyOf(p), 2],
      ],
    });
    expect(witnessOf("bech32:6..89", detects(weakness))).toHaveLength(2);
    expect(witnessOf("bech32m:6..89", detects(weakness))).toEqual([]);
    const words = witnessOf("bech32m", detects("ins:1"));
    expect(words.map((each) => reference.bech32m.decodeUnsafe(`bc1${each}`)?.prefix)).toEqual(["bc", "bc"]);
  });
});

describe("limits", () => {
  it("refuses an automaton that cannot fit at once", () => {
    expect(() => scheme("crc32:100").automaton()).toThrow(BudgetError);
  });

  it("stops a search at its budget", () => {
    const budget = new Budget({ maxStates: 1000 });
    expect(() => check(scheme("crc32:2974"), detects("sub:4"), { budget })).toThrow(BudgetError);
  });

  it("says so when a witness is too long to write", () => {
    expect(() => check(scheme("crc32"), detects("sub:2"))).toThrow(/4,294,967,296 symbols/);
    expect(() => lastLength("luhn", 2)).toThrow(InputError);
  });

  it("keeps its words over a wider alphabet", () => {
    const wide = scheme("crc:0x11021:200").over(Alphabet.ascii());
    expect([wide.has("2".repeat(216)), wide.has("0".repeat(216))]).toEqual([false, true]);
    expect([check(wide, detects("sub:3")).holds, check(wide, detects("sub:4")).holds]).toEqual([true, false]);
  });
});
