// Machines as AT&T text that lbl, foma and OpenFst all read: tabs, state 0 first, and symbols numbered from 1.
import { seededRandom, type Random } from "@lbl/core";

/** The words of 12 symbols x₁…x₁₂ with Σ i·xᵢ ≡ 0. */
export interface Checksum {
  readonly modulus: number;
  /** The symbols stand for the numbers below this. */
  readonly symbols: number;
  /** Whether Σ xᵢ ≡ 0 as well. */
  readonly hasPlainSum?: boolean;
}

const LENGTH: number = 12;
const EPSILON: string = "@0@";
const MEALY_LETTERS: readonly string[] = ["a", "b", "c", "d"];

/** OpenFst's symbol table for {@link reversedMealy}. */
export const MEALY_SYMBOLS: readonly string[] = [EPSILON, ...MEALY_LETTERS].map((name, id) => `${name}\t${id}`);

/** The lines of a checksum's deterministic automaton, which has no useless state. */
export function* checksumAutomaton({ modulus, symbols, hasPlainSum = false }: Checksum): Generator<string, void> {
  // Both sums are kept in one number, as two digits in base `modulus`.
  const step = (sums: number, place: number, symbol: number): number =>
    ((sums + (place + 1) * symbol) % modulus) +
    (hasPlainSum ? modulus * ((Math.floor(sums / modulus) + symbol) % modulus) : 0);
  const allSums: number[] = Array.from({ length: hasPlainSum ? modulus ** 2 : modulus }, (_, sums) => sums);
  const allSymbols: number[] = Array.from({ length: symbols }, (_, symbol) => symbol);

  const canFinish: Set<number>[] = [new Set([0])];
  for (let place = LENGTH - 1; place >= 0; place--) {
    const leadsOn = (sums: number): boolean => allSymbols.some((symbol) => canFinish[0].has(step(sums, place, symbol)));
    canFinish.unshift(new Set(allSums.filter(leadsOn)));
  }

  let layer: Map<number, number> = new Map([[0, 0]]);
  let stateCount: number = 1;
  for (let place = 0; place < LENGTH; place++) {
    const next: Map<number, number> = new Map();
    for (const [sums, state] of layer) {
      for (const symbol of allSymbols) {
        const after: number = step(sums, place, symbol);
        if (!canFinish[place + 1].has(after)) continue;
        if (!next.has(after)) next.set(after, stateCount++);
        yield `${state}\t${next.get(after)}\t${symbol + 1}\t${symbol + 1}`;
      }
    }
    layer = next;
  }
  yield `${stateCount - 1}`;
}

/**
 * The lines of a random Mealy machine over four letters, run backwards: functional, but far from deterministic.
 * A flawed one has a second output on one arc.
 */
export function* reversedMealy(stateCount: number, isFlawed: boolean): Generator<string, void> {
  const random: Random = seededRandom(7);
  for (let state = 1; state <= stateCount; state++) yield `0\t${state}\t${EPSILON}\t${EPSILON}`;
  for (let state = 1; state <= stateCount; state++) {
    for (const input of MEALY_LETTERS) {
      // The first letter goes round all the states, so that each is useful.
      const isRound: boolean = input === MEALY_LETTERS[0];
      const target: number = 1 + (isRound ? state % stateCount : random.below(stateCount));
      const output: number = random.below(MEALY_LETTERS.length);
      const outputs: number[] = isFlawed && isRound && state === stateCount ? [output, output ^ 1] : [output];
      for (const letter of outputs) yield `${target}\t${state}\t${input}\t${MEALY_LETTERS[letter]}`;
    }
  }
  yield "1";
}
