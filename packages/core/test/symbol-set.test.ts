import {
  SYMBOL_END,
  hasSymbol,
  intersectSets,
  onlySymbol,
  pickSymbols,
  sameSet,
  setSize,
  subtractSets,
  symbolRange,
  symbolSetOf,
  symbolsOf,
  uniteSets,
} from "@lbl/core";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";

const UNIVERSE = Array.from({ length: 12 }, (_, i) => 100 + i);
const lists = fc.array(fc.constantFrom(...UNIVERSE));
const where = (test: (symbol: number) => boolean) => symbolSetOf(UNIVERSE.filter(test));

describe("symbol sets", () => {
  it("hold their symbols as strictly increasing bounds", () => {
    fc.assert(
      fc.property(lists, (list) => {
        const set = symbolSetOf(list);
        const members = UNIVERSE.filter((symbol) => list.includes(symbol));
        expect(set.every((bound, i) => i === 0 || bound > set[i - 1])).toBe(true);
        expect([...symbolsOf(set)]).toEqual(members);
        expect([99, ...UNIVERSE, 112].filter((symbol) => hasSymbol(set, symbol))).toEqual(members);
        expect(setSize(set)).toBe(members.length);
        expect(onlySymbol(set)).toBe(members.length === 1 ? members[0] : undefined);
        expect(pickSymbols(set, 3)).toEqual(members.slice(0, 3));
      }),
    );
  });

  it("combine as sets do", () => {
    fc.assert(
      fc.property(lists, lists, fc.array(lists), (x, y, many) => {
        const [a, b] = [symbolSetOf(x), symbolSetOf(y)];
        expect(intersectSets(a, b)).toEqual(where((symbol) => x.includes(symbol) && y.includes(symbol)));
        expect(subtractSets(a, b)).toEqual(where((symbol) => x.includes(symbol) && !y.includes(symbol)));
        expect(uniteSets(many.map(symbolSetOf))).toEqual(symbolSetOf(many.flat()));
        expect(sameSet(a, b)).toBe(UNIVERSE.every((symbol) => x.includes(symbol) === y.includes(symbol)));
        expect(sameSet(a, symbolSetOf(x.toReversed()))).toBe(true);
      }),
      { numRuns: 300 },
    );
  });

  it("may be huge or unbounded", () => {
    expect([symbolRange(1, 1e9), symbolRange(2, 1), [5, SYMBOL_END]].map(setSize)).toEqual([1e9, 0, Infinity]);
  });

  it("pick letters before control characters, but miss no symbol", () => {
    expect(pickSymbols([0, 128], 2)).toEqual([0x61, 0x62]);
    expect(pickSymbols([0, 2, 0x62, 0x63], 5)).toEqual([0x62, 0, 1]);
  });
});
