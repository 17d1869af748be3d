import { IntList, TripleTable } from "@lbl/core";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";

describe("TripleTable", () => {
  it("numbers triples as a Map of their texts does", () => {
    const part = fc.constantFrom(0, 1, 2, 3, -1, 2 ** 31 - 1, -(2 ** 31));
    fc.assert(
      fc.property(fc.array(fc.tuple(part, part, part), { maxLength: 300, size: "max" }), (triples) => {
        const table = new TripleTable();
        const numbers = new Map<string, number>();
        for (const triple of triples) {
          const known = numbers.get(String(triple));
          expect([table.find(...triple), table.intern(...triple)]).toEqual([known ?? -1, known ?? numbers.size]);
          numbers.set(String(triple), known ?? numbers.size);
        }
        const stored = Array.from({ length: table.size }, (_, id) => [
          table.first(id),
          table.second(id),
          table.third(id),
        ]);
        expect(stored.map(String)).toEqual([...numbers.keys()]);
      }),
      { numRuns: 30 },
    );
  });
});

describe("IntList", () => {
  it("pushes and pops as an array does", () => {
    fc.assert(
      fc.property(fc.array(fc.integer(), { minLength: 1, maxLength: 100, size: "max" }), (values) => {
        const list = new IntList();
        for (const value of values) list.push(value);
        expect([list.pop(), [...list.toArray()]]).toEqual([values.at(-1), values.slice(0, -1)]);
      }),
    );
  });
});
