import type { Alphabet, Word } from "@lbl/core";
import type { Lengths } from "../lengths.js";
import type { Rule } from "../rule.js";
import type { Remainders } from "./remainders.js";

/** The words that take a register from `start` to `end`, where each symbol multiplies it by x and adds its value. */
export class LinearCode implements Rule<bigint> {
  readonly checkLength: number;
  readonly period: number = 1;

  constructor(
    readonly ring: Remainders,
    readonly start: bigint,
    readonly end: bigint,
  ) {
    this.checkLength = ring.degree;
  }

  step(register: bigint, value: number, place: number): bigint | undefined {
    const { ring } = this;
    const next = ring.timesX(register) ^ BigInt(value);
    if (place >= ring.degree) return next;
    // The symbols to come can only add a polynomial of a lower degree than their number.
    return (ring.timesPower(next, place) ^ this.end) >> BigInt(place * ring.bits) === 0n ? next : undefined;
  }

  accepts(register: bigint): boolean {
    return register === this.end;
  }
}

/** The words of a linear code within some lengths, none of which is below the generator's degree. */
export interface LinearLanguage extends Lengths {
  readonly code: LinearCode;
  readonly alphabet: Alphabet;
  /** By value: its symbol. */
  readonly spelling: Word;
}

/** The values of two valid words, of which an error turns the first into the second. */
export type ValuePair = readonly [readonly number[], readonly number[]];
