// The undetected errors of a linear checksum that need no search of a transducer.
import { InputError, type Budget } from "@lbl/core";
import { MOST_SYMBOLS, numeral } from "../lengths.js";
import type { LinearLanguage, ValuePair } from "./code.js";
import { valuesOf, type Pattern } from "./patterns.js";
import { Remainders } from "./remainders.js";
import { patternOf, shortestPattern } from "./shortest-pattern.js";
import { Span } from "./span.js";

/** A valid word that is as short as the pattern allows, and the same with the pattern added to its end. */
function withPattern({ code, shortest }: LinearLanguage, pattern: Pattern): ValuePair {
  const span = pattern[0][0] + 1;
  if (span > 2 * MOST_SYMBOLS) {
    throw new InputError(
      `an error goes undetected only in words of ${numeral(span)} symbols or more, which are too long to show; give the scheme a length`,
    );
  }
  const word = code.ring.leading(code.start, code.end, Math.max(span, shortest));
  const error = valuesOf(pattern, word.length);
  return [word, word.map((value, index) => value ^ error[index])];
}

/** Two valid words that differ in up to `count` places. */
export function substituted(language: LinearLanguage, count: number, budget: Budget): ValuePair | undefined {
  const pattern = shortestPattern(language.code.ring, count, language.longest, budget);
  return pattern && withPattern(language, pattern);
}

/** Two valid words that differ within `width` consecutive places. The generator is the shortest such difference. */
export function withBurst(language: LinearLanguage, width: number): ValuePair | undefined {
  const { degree, generator } = language.code.ring;
  return Math.min(width, language.longest) > degree ? withPattern(language, patternOf(generator)) : undefined;
}

/** Two valid words that differ within two windows of `width` places: for each gap, one elimination. */
export function withTwoBursts(language: LinearLanguage, width: number, budget: Budget): ValuePair | undefined {
  const { ring } = language.code;
  if (width === 0 || 2 * width > ring.degree) return withBurst(language, 2 * width);
  const [windowBits, allBits] = [width * ring.bits, BigInt(ring.degree * ring.bits)];
  // The last window can cancel the lowest bits of a remainder, so the first has to cancel the others.
  let remainders = Array.from({ length: windowBits }, (_, bit) => 1n << BigInt(bit + windowBits));
  const cut = BigInt(windowBits);
  const mask = (1n << (allBits - cut)) - 1n;
  for (let power = width; power + width <= language.longest; power++) {
    budget.addStates(windowBits);
    const span = new Span(mask);
    for (let bit = 0; bit < windowBits; bit++) {
      const record = ((1n << BigInt(bit)) << cut) | BigInt.asUintN(windowBits, remainders[bit]);
      const rest = span.add((remainders[bit] >> cut) | (record << allBits));
      if (rest === undefined) continue;
      const terms = patternOf(ring.unpack(rest >> allBits, 2 * width));
      return withPattern(
        language,
        terms.map(([at, value]) => [at < width ? at : at - width + power, value]),
      );
    }
    remainders = remainders.map((each) => ring.timesX(each));
  }
  return undefined;
}

/**
 * Two valid words, of which the second has lost the first symbol and gained another. Where each symbol differs from
 * the next by a coefficient of the generator, moving them one place adds the generator.
 */
export function withShift({ code, shortest, longest }: LinearLanguage): ValuePair | undefined {
  const { ring } = code;
  if (longest <= 2 * ring.degree) return undefined;
  let sum = 0;
  const moved = ring.generator.map((each) => (sum ^= each));
  const original = [0, ...moved.slice(0, -1)];
  const rest = ring.leading(ring.after(code.start, original), code.end, Math.max(ring.degree, shortest - moved.length));
  return [original.concat(rest), moved.concat(rest)];
}

/** Whether `count` swaps of neighbours may go undetected. Each adds a multiple of x + 1 at one place. */
export function swapsMayPass({ code: { ring }, longest }: LinearLanguage, count: number, budget: Budget): boolean {
  const generator = ring.generatorOverXPlusOne() ?? ring.generator;
  if (generator.length === 1) return true;
  return shortestPattern(new Remainders(ring.field, generator), count, longest - 1, budget) !== undefined;
}
