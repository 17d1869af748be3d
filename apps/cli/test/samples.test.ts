import { automatonOver, readMachine } from "@lbl/formats";
import { countWords, matcher } from "@lbl/set-specs";
import * as fc from "fast-check";
import { expect, it } from "vitest";
import { samples } from "./memory-io.js";

const DOUBLED = [0, 2, 4, 6, 8, 1, 3, 5, 7, 9];
const sum = (terms) => terms.reduce((total, term) => total + term, 0);
const isLuhn = (number) => sum([...number].reverse().map((digit, i) => (i % 2 ? DOUBLED[digit] : +digit))) % 10 === 0;
const isIsbn = (number) => sum([...number].map((digit, i) => (i + 1) * "0123456789X".indexOf(digit))) % 11 === 0;

it.each([
  ["luhn.fa", 15, "0123456789", isLuhn],
  ["isbn10.fa", 9, "0123456789X", isIsbn],
])("%s accepts exactly the numbers that its rule does", (file, payloadLength, checkDigits, isValid) => {
  const document = readMachine(samples[file].toString());
  const automaton = automatonOver(document, document.symbols);
  const accepts = matcher(automaton);
  expect(countWords(automaton)).toBe(10n ** BigInt(payloadLength));
  const payloads = fc.array(fc.nat(9), { minLength: payloadLength, maxLength: payloadLength });
  const property = fc.property(payloads, (payload) => {
    const numbers = [...checkDigits].map((digit) => payload.join("") + digit);
    expect(numbers.filter((number) => accepts(document.symbols.encode(number)))).toEqual(numbers.filter(isValid));
  });
  fc.assert(property, { numRuns: 1000 });
});
