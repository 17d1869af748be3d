import { Alphabet, Budget, InputError, MismatchError, WordList, graphOf } from "@lbl/core";
import { anyPair, pairingSpecs } from "@lbl/pairing-specs";
import { parseChannel, type Channel } from "@lbl/properties";
import { EPSILON, accepts, determinize, fromWords, setSpecs, words, type Automaton } from "@lbl/set-specs";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { relates } from "../../engine/test/oracle.js";
import {
  automataOver,
  channels,
  listOf,
  textOf,
  transducersOver,
  wordOver,
} from "../../properties/test/arbitraries.js";
import { outputsOf, wordsUpTo } from "../../properties/test/oracle.js";
import { compareSchemes, formatShare, scheme, undetectedShare } from "../src/index.js";
import { RuleScheme } from "../src/scheme.js";
import { linearShare } from "../src/share/linear-share.js";
import { generalShare } from "../src/share/share.js";
import { smallChecksums } from "./arbitraries.js";

const SLIPS = ["sub:1", "swap:1", "twin", "jump-swap", "jump-twin", "phonetic"];

function byWords(all: readonly string[], outputs: (word: string) => Iterable<string>) {
  const valid = new Set(all);
  const errors = [...valid].flatMap((word) => [...outputs(word)].filter((output) => output !== word));
  return { undetected: BigInt(errors.filter((word) => valid.has(word)).length), total: BigInt(errors.length) };
}
const byChannel = (all: readonly string[], channel: Channel, letters: string) =>
  byWords(all, (word) => outputsOf(channel, word, letters));
const wordsOf = (automaton: Automaton) => Array.from(words(automaton), textOf);

describe("the share equals a count word by word", () => {
  it("for automata and channels", () => {
    const cases = fc
      .constantFrom("a", "ab", "abc", "abcd")
      .chain((letters) => fc.tuple(fc.constant(letters), automataOver(letters, true)));
    fc.assert(
      fc.property(cases, channels, ([letters, automaton], channel) => {
        const expected = byChannel(wordsOf(automaton), channel, letters);
        expect(undetectedShare(automaton, channel)).toEqual(expected);
        expect(generalShare(determinize(automaton), channel, new Budget())).toEqual(expected);
      }),
      { numRuns: 60 },
    );
  });

  it("for lists, over an alphabet with many unused symbols", () => {
    const letters = "013abcdefghi";
    const anyChannel = fc.oneof(channels, fc.constantFrom("phonetic", "phonetic,del:1").map(parseChannel));
    fc.assert(
      fc.property(fc.array(wordOver("013", 0, 3), { maxLength: 6 }), anyChannel, (list, channel) => {
        const expected = byChannel(list, channel, letters);
        expect(undetectedShare(listOf(list, letters), channel)).toEqual(expected);
        expect(generalShare(fromWords(listOf(list, letters)), channel, new Budget())).toEqual(expected);
      }),
      { numRuns: 30 },
    );
  });

  it("for slips in words of one length", () => {
    const others = ["ins:1", "del:1", "del:2", "edit:1", "osa:1,sub:1", SLIPS.join()];
    const lists = fc
      .integer({ min: 0, max: 4 })
      .chain((length) => fc.array(wordOver("0134", length, length), { maxLength: 40, size: "max" }));
    fc.assert(
      fc.property(lists, fc.constantFrom(...SLIPS, ...others), (list, slip) => {
        expect(undetectedShare(fromWords(listOf(list, "01345")), slip)).toEqual(
          byChannel(list, parseChannel(slip), "01345"),
        );
      }),
    );
  });

  it("for transducers", () => {
    const candidates = wordsUpTo("ab", 7);
    fc.assert(
      fc.property(fc.array(wordOver("ab", 0, 2), { maxLength: 4 }), transducersOver("ab"), (list, transducer) => {
        const joins = relates(transducer);
        const outputs = (word: string) => candidates.filter((each) => joins(word, each));
        try {
          const share = undetectedShare(listOf(list, "ab"), transducer);
          expect(share).toEqual(byWords(list, outputs));
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          expect(list.flatMap(outputs).some((output) => output.length > 4)).toBe(true);
        }
      }),
      { numRuns: 40 },
    );
  });
});

it("counts a linear checksum's patterns as its automaton counts pairs", () => {
  const kinds = fc.constantFrom(
    "sub:2",
    "sub:3",
    "sub:5",
    "sub:6",
    "burst:2",
    "burst:5",
    "ins:1",
    "ins:1",
    "del:1",
    "swap:1",
    "jump-twin",
  );
  fc.assert(
    fc.property(smallChecksums, kinds.map(parseChannel), (subject, channel) => {
      fc.pre(subject instanceof RuleScheme && subject.lengths.longest < 13);
      const share =
        subject instanceof RuleScheme && subject.linear && linearShare(subject.linear, channel, new Budget());
      fc.pre(share !== undefined);
      expect(share).toEqual(generalShare(determinize(subject.automaton()), channel, new Budget()));
    }),
    { numRuns: 50 },
  );
});

it("counts long numbers, large alphabets and large checksums", () => {
  // Luhn misses only 09 and 90, at each of 33 places.
  expect(undetectedShare(scheme("luhn:34"), "swap:1")).toEqual({
    undetected: 66n * 10n ** 31n,
    total: 33n * 9n * 10n ** 32n,
  });
  const alphabet = Alphabet.integers(0, 999_999);
  const edges = [0, 1].map((state) => [state, alphabet.symbols, state + 1] as const);
  const pairs = graphOf(setSpecs(alphabet), { initial: [0], final: [2], edges });
  expect(undetectedShare(pairs, "swap:1,twin").undetected).toBe(2n * 10n ** 6n * 999_999n);
  // Of Bech32's words, one in 32 ends in p.
  const [old, mended] = ["bech32", "bech32m"].map(
    (name) => undetectedShare(scheme(`${name}:39..40`), "ins:1").undetected,
  );
  expect([old / 32n ** 32n, mended / 32n ** 29n]).toEqual([1n, 0n]);
});

it("refuses what has no share", () => {
  expect(() => undetectedShare(scheme("luhn"), "sub:1")).toThrow(/must be finite/);
  const list = WordList.of(["a"], Alphabet.open());
  expect(() => undetectedShare(list, "sub:1")).toThrow(/open alphabet/);
  expect(undetectedShare(list, "del:1")).toEqual({ undetected: 0n, total: 1n });
  const edges = [[0, anyPair(EPSILON, [97, 98]), 0] as const, [0, anyPair([97, 98], EPSILON), 0] as const];
  const endless = graphOf(pairingSpecs(list.alphabet), { initial: [0], final: [0], edges });
  expect(() => undetectedShare(list, endless)).toThrow(/endlessly many outputs/);
  expect(() => undetectedShare(listOf(["ab"], "ab"), "seqlev:1")).toThrow(/endlessly many reads/);
  expect(() => undetectedShare("luhn" as never, "sub:1")).toThrow(MismatchError);
});

it.each<[bigint, bigint, string]>([
  [0n, 0n, "0%"],
  [1n, 45n, "2.22%"],
  [1n, 2n, "50.0%"],
  [7n, 7n, "100%"],
  [99_999n, 100_000n, ">99.9%"],
  [1n, 2n ** 30n, "9.31e-8%"],
  [1n, 10n ** 400n, "1.00e-398%"],
])("writes %i of %i as %s", (undetected, total, text) => expect(formatShare({ undetected, total })).toBe(text));

it("compares the schemes that have a length, with a real witness for each miss", () => {
  const { rows, skipped, errors } = compareSchemes(3);
  expect(errors.map(({ channel }) => channel)).toEqual(SLIPS);
  expect(skipped.map((each) => each.scheme)).toEqual(["isbn10", "ean13"]);
  for (const row of rows) {
    const subject = scheme(`${row.scheme}:3`);
    const [automaton, letters] = [subject.automaton(), subject.symbols.join("")];
    for (const { channel, witness, undetected, total } of row.cells) {
      if (letters.length < 12)
        expect({ undetected, total }).toEqual(byChannel(wordsOf(automaton), parseChannel(channel), letters));
      expect(witness === undefined).toBe(undetected === 0n);
      if (!witness) continue;
      expect(witness.every((word) => accepts(automaton, subject.alphabet.encode(word)))).toBe(true);
      expect(outputsOf(parseChannel(channel), witness[0], letters).has(witness[1])).toBe(true);
    }
  }
  expect(() => compareSchemes(12, { schemes: ["isbn10"] })).toThrow(/a length of 10/);
});
