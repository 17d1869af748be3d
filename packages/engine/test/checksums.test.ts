import { Alphabet, Budget, graphOf } from "@lbl/core";
import { anyPair, pairingSpecs } from "@lbl/pairing-specs";
import { corrects, detects, parseChannel } from "@lbl/properties";
import { lazyChannel, lazyView } from "@lbl/properties/internal";
import { setSpecs } from "@lbl/set-specs";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkAutomaton } from "../src/check-automaton.js";
import { Group } from "../src/checksums/group.js";
import { alwaysChangesSum } from "../src/checksums/substitutions.js";
import { suspectsByTrial, suspectsByWeights } from "../src/checksums/suspects.js";
import { PreparedLanguages } from "../src/prepared-languages.js";

/** A deterministic machine on the digits below `digits`. -1 is no state. */
interface Table {
  digits: number;
  next: number[][];
  initial: number[];
  final: number[];
}

const FIRST = 0x4e00;
const range = (count: number) => [...Array(count).keys()];

function automatonOf({ digits, next, initial, final }: Table) {
  const alphabet = Alphabet.of(range(digits).map((x) => String.fromCodePoint(FIRST + x)));
  const edges = next.flatMap((row, p) =>
    row.flatMap((q, x) => (q < 0 ? [] : [[p, [FIRST + x, FIRST + x + 1], q] as const])),
  );
  return graphOf(setSpecs(alphabet), { states: next.length, initial, final, edges });
}

/** Words whose running value ends as 0: of `places` digits, or if `repeats` of any multiple of that. */
function tableOf(
  size: number,
  digits: number,
  places: number,
  step: (value: number, x: number, place: number) => number,
  repeats = false,
): Table {
  const next = range((repeats ? places : places + 1) * size).map((state) => {
    const place = Math.floor(state / size);
    const after = repeats ? (place + 1) % places : place + 1;
    return range(digits).map((x) => (place === places ? -1 : after * size + step(state % size, x, place)));
  });
  return { digits, next, initial: [0], final: [repeats ? 0 : places * size] };
}

const run = ({ next }: Table, state: number, word: number[]) => word.reduce((p, x) => (p < 0 ? p : next[p][x]), state);

/** Whether two accepted words differ in a few runs of digits, each by one of the rewritings. */
function isFooled(table: Table, rewritings: number[][][], count: number) {
  const size = table.next.length;
  const seen = new Set(table.initial.flatMap((p) => table.initial.map((q) => p + size * q)));
  for (const key of seen) {
    const [p, q, errors] = [key % size, Math.floor(key / size) % size, Math.floor(key / size ** 2)];
    if (errors > 0 && table.final.includes(p) && table.final.includes(q)) return true;
    const reach = (i: number, j: number, made: number) => i >= 0 && j >= 0 && seen.add(i + size * (j + size * made));
    for (let x = 0; x < table.digits; x++) reach(table.next[p][x], table.next[q][x], errors);
    if (errors < count) for (const [u, v] of rewritings) reach(run(table, p, u), run(table, q, v), errors + 1);
  }
  return false;
}

const SHAPES = {
  "swap:1": { swaps: true, gap: 0 },
  twin: { swaps: false, gap: 0 },
  "jump-swap": { swaps: true, gap: 1 },
  "jump-twin": { swaps: false, gap: 1 },
} as const;
const shapeNames = fc.constantFrom("swap:1", "twin", "jump-swap", "jump-twin");
const differentDigits = (digits: number) =>
  range(digits).flatMap((a) => range(digits).flatMap((b) => (a === b ? [] : [[a, b]])));

function rewritingsOf(name: keyof typeof SHAPES, digits: number) {
  const { swaps, gap } = SHAPES[name];
  const gaps = gap === 0 ? [[]] : range(digits).map((c) => [c]);
  return differentDigits(digits).flatMap(([a, b]) =>
    gaps.map((c) => [
      [a, ...c, swaps ? b : a],
      [b, ...c, swaps ? a : b],
    ]),
  );
}

/** Weighted sums, pairs of sums, polynomials in any length, and groups that do not commute. */
const schemes = (moduli: number[], fewestDigits: number) =>
  fc.constantFrom(...moduli).chain((m) =>
    fc
      .tuple(
        fc.integer({ min: Math.min(fewestDigits, m), max: m }),
        fc.integer({ min: 3, max: 7 }),
        fc.nat(4),
        fc.array(fc.integer({ min: 1, max: m - 1 }), { minLength: 7, maxLength: 7 }),
      )
      .map(([digits, places, kind, w]) => {
        const sum = (value: number, x: number, place: number) => (value + w[place] * x) % m;
        const twoSums = (value: number, x: number, place: number) =>
          sum(value, x, place) + m * ((Math.floor(value / m) + x) % m);
        const dihedral = (value: number, x: number, place: number) =>
          ((value + (value < m ? w[place] : m - w[place]) * x) % m) + m * ((Math.floor(value / m) + x) % 2);
        if (kind === 0) return tableOf(m, digits, places - 2, (value, x, place) => (w[place] * value + x) % m, true);
        if (kind === 1 && m <= 5) return tableOf(m * m, digits, places, twoSums);
        return kind === 2 ? tableOf(2 * m, digits, places, dihedral) : tableOf(m, digits, places, sum);
      }),
  );

/** Half of them with one edge moved or dropped, two edges exchanged, or one more final or initial state. */
const damaged = (tables: fc.Arbitrary<Table>) =>
  fc.noBias(fc.tuple(tables, fc.nat(9), fc.nat(), fc.nat(), fc.nat())).map(([table, kind, i, j, k]) => {
    const next = table.next.map((row) => [...row]);
    const [row, x, y] = [next[i % next.length], j % table.digits, k % table.digits];
    if (kind < 3) [row[x], row[y]] = kind === 0 ? [row[y], row[x]] : [kind === 1 ? -1 : row[y], row[y]];
    return {
      ...table,
      next,
      initial: kind === 4 ? [0, 1] : [0],
      final: kind === 3 ? [...table.final, i % next.length] : table.final,
    };
  });

function prepared(table: Table) {
  const automaton = automatonOf(table);
  return new PreparedLanguages(automaton, automaton, [], new Budget());
}

describe("a proof without a search", () => {
  it("clears a scheme of swaps and twin errors only if it is never fooled", () => {
    const proofs = { finite: 0, infinite: 0, trial: 0 };
    fc.assert(
      fc.property(damaged(schemes([3, 5, 7], 3)), shapeNames, (table, name) => {
        const [languages, fooled] = [prepared(table), isFooled(table, rewritingsOf(name, table.digits), 1)];
        const { checksum } = languages;
        if (checksum && suspectsByWeights(checksum, SHAPES[name])?.length === 0) {
          proofs[checksum.repeats ? "infinite" : "finite"]++;
          expect(fooled).toBe(false);
        }
        if (suspectsByTrial(languages, SHAPES[name])?.length !== 0) return;
        proofs.trial++;
        expect(fooled).toBe(false);
      }),
      { numRuns: 400 },
    );
    expect(Math.min(...Object.values(proofs))).toBeGreaterThan(5);
  });

  it("clears a scheme of substitutions only if it is never fooled", () => {
    const proofs = [0, 0, 0];
    const distinctWeights = fc.constant(
      tableOf(49, 7, 6, (value, x, place) => ((value + place * x) % 7) + 7 * ((Math.floor(value / 7) + x) % 7)),
    );
    fc.assert(
      fc.property(
        damaged(
          fc.oneof({ arbitrary: schemes([2, 3, 4, 5, 6], 2), weight: 5 }, { arbitrary: distinctWeights, weight: 1 }),
        ),
        fc.constantFrom(1, 2, 2, 3),
        (table, count) => {
          const languages = prepared(table);
          if (!alwaysChangesSum(languages, lazyChannel(parseChannel(`sub:${count}`), languages.alphabet, []))) return;
          proofs[count - 1]++;
          expect(
            isFooled(
              table,
              differentDigits(table.digits).map(([a, b]) => [[a], [b]]),
              count,
            ),
          ).toBe(false);
        },
      ),
      { numRuns: 250 },
    );
    expect(Math.min(proofs[0], proofs[1])).toBeGreaterThan(2);
  });
});

it("does not take the first places of an infinite language for all of them", () => {
  // The remainder by x² + x + 2 over GF(5) catches two errors only up to 5 places apart.
  const step = (value: number, x: number) => {
    const [low, high] = [value % 5, Math.floor(value / 5)];
    return ((x + 3 * high) % 5) + 5 * ((low + 4 * high) % 5);
  };
  expect(prepared(tableOf(25, 5, 1, step, true)).checksum).toBeDefined();
  const holds = (table: Table) => checkAutomaton(automatonOf(table), detects("sub:2")).holds;
  expect([tableOf(25, 5, 6, step), tableOf(25, 5, 7, step), tableOf(25, 5, 1, step, true)].map(holds)).toEqual([
    true,
    false,
    false,
  ]);
});

it("makes no group of permutations that do not commute", () => {
  const group = new Group(3, new Budget());
  expect([Int32Array.of(1, 0, 2), Int32Array.of(0, 2, 1)].map((each) => group.include(each))).toEqual([true, false]);
});

it("decides swaps and twin errors over a dozen digits", () => {
  const verdicts = new Set<boolean>();
  fc.assert(
    fc.property(damaged(schemes([13], 12)), shapeNames, (table, name) => {
      const decision = checkAutomaton(automatonOf(table), detects(name));
      verdicts.add(decision.holds);
      if (decision.holds) return !isFooled(table, rewritingsOf(name, table.digits), 1);
      const [u, v] =
        "words" in decision.witness ? decision.witness.words.map((word) => word.map((x) => x - FIRST)) : [];
      const at = u.findIndex((x, i) => x !== v[i]);
      const isError = ([from, to]: number[][]) =>
        u.slice(at, at + from.length).join() === from.join() && u.toSpliced(at, to.length, ...to).join() === v.join();
      return (
        [u, v].every((word) => table.initial.some((start) => table.final.includes(run(table, start, word)))) &&
        rewritingsOf(name, table.digits).some(isError)
      );
    }),
    { numRuns: 40 },
  );
  expect(verdicts.size).toBe(2);
});

describe("the cost of a proof", () => {
  const timesX = (value: number) => ((value << 1) ^ (value & 32 ? 0b1000011 : 0)) & 63;
  const wide = {
    "a weighted sum": tableOf(61, 60, 8, (value, x, place) => (value + (place + 1) * x) % 61),
    "a polynomial of any length": tableOf(61, 60, 1, (value, x) => (2 * value + x) % 61, true),
    "a polynomial over GF(64)": tableOf(64, 63, 6, (value, x) => timesX(value) ^ x),
  };
  it.each(Object.entries(wide))("stays below a state for each edge for %s", (_, table) => {
    const automaton = automatonOf(table);
    expect(prepared(table).checksum).toBeDefined();
    for (const name of ["sub:1,swap:1,twin", "jump-swap", "jump-twin"]) {
      const budget = new Budget({ maxStates: automaton.edgeCount });
      expect(checkAutomaton(automaton, detects(name), { budget }).holds).toBe(true);
    }
  });

  it("stays below the pairs of states for two sums", () => {
    const table = tableOf(
      121,
      10,
      8,
      (value, x, place) => ((value + place * x) % 11) + 11 * ((Math.floor(value / 11) + x) % 11),
    );
    expect(
      checkAutomaton(automatonOf(table), corrects("sub:1"), { budget: new Budget({ maxStates: 2000 }) }).holds,
    ).toBe(true);
  });
});

it("does not take values that differ in the last layer to differ for ever", () => {
  // Each round takes three digits whose sum is 0 or 1, and three zeros that forget which. Starting at the zeros hides
  // that: there the two sums are first seen with one value. A swap that changes the sum by 1 goes undetected.
  const [m, forgotten, kept] = [5, 6, 7];
  const zero = (state: number) => range(m).map((x) => (x === 0 ? state : -1));
  const adding = (sum: number, weight: number, stateOf: (sum: number) => number) =>
    range(m).map((x) => stateOf((sum + weight * x) % m));
  const next = [
    ...[2, 3, 4, 5, forgotten, forgotten].map(zero),
    adding(0, 1, (sum) => kept + sum),
    ...range(m).map((sum) => adding(sum, 2, (after) => kept + m + after)),
    ...range(m).map((sum) => adding(sum, 3, (after) => kept + 2 * m + after)),
    ...range(m).map((sum) => adding(sum, 4, (after) => (after < 2 ? after : -1))),
  ];
  const table = { digits: m, next, initial: [0, 1], final: [forgotten] };
  expect(isFooled(table, rewritingsOf("swap:1", m), 1)).toBe(true);
  expect(prepared(table).checksum).toBeUndefined();
});

it("follows a relation's empty moves after the last place", () => {
  const languages = prepared(tableOf(5, 5, 4, (value, x) => (value + x) % 5));
  const labelSet = pairingSpecs(languages.alphabet);
  const { symbols } = languages.alphabet;
  const edges = range(5).map((p) => [p, p < 4 ? anyPair(symbols, symbols) : labelSet.neutral, p + 1] as const);
  expect(languages.checksum).toBeDefined();
  expect(alwaysChangesSum(languages, lazyView(graphOf(labelSet, { initial: [0], final: [5], edges })))).toBe(false);
});
