import { Alphabet } from "@lbl/core";
import { readMachine, writeMachine, writeSymbolTable, type MachineReadOptions } from "@lbl/formats";
import { domain, identityOn, invert, type Transducer } from "@lbl/pairing-specs";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { NAMED, relationOf, shortPairs, transducerOf, twins } from "./machines.js";
import { Workshop } from "./tools.js";

const workshop: Workshop = new Workshop();
const alphabet: Alphabet = Alphabet.of(NAMED);
const TABLES: string[] = ["--isymbols=table", "--osymbols=table"];

/** Compiles a transducer to `compiled.fst`, and returns its symbol table. */
function compile(transducer: Transducer): string {
  workshop.write("ours.att", writeMachine(transducer, "att", { dialect: "openfst" }));
  workshop.write("table", writeSymbolTable(transducer));
  workshop.run("fstcompile", [...TABLES, "ours.att", "compiled.fst"]);
  return workshop.read("table");
}

function pairsIn(text: string, options: MachineReadOptions): string[] {
  return shortPairs(relationOf(readMachine(text, { format: "att", ...options }), { alphabet }), NAMED);
}

test("OpenFst inverts the relation that we write, and we read the result by name and by id", () => {
  fc.assert(
    fc.property(twins(), ({ ours }) => {
      const transducer: Transducer = transducerOf(ours, alphabet);
      const symbols: string = compile(transducer);
      workshop.run("fstinvert", ["compiled.fst", "inverse.fst"]);
      const expected: string[] = shortPairs(invert(transducer), NAMED);
      expect(pairsIn(workshop.run("fstprint", [...TABLES, "inverse.fst"]), { dialect: "openfst" })).toEqual(expected);
      const byId: string = workshop.run("fstprint", ["inverse.fst"]);
      // The id 0 alone could also be the name 0. The reader says so, and takes the name.
      fc.pre(
        !readMachine(byId, { format: "att", symbols }).notices.some((notice) => notice.includes("names or numbers")),
      );
      expect(pairsIn(byId, { symbols })).toEqual(expected);
    }),
    { numRuns: 40 },
  );
});

test("we read the weighted acceptors that OpenFst makes, whatever their start", () => {
  const steps: string[][] = [
    ["fstproject"],
    ["fstmap", "--map_type=times", "--weight=0.25"],
    // The second reversal makes a start that is not state 0.
    ["fstreverse"],
    ["fstreverse"],
    ["fstclosure"],
    ["fstrmepsilon"],
  ];
  fc.assert(
    fc.property(twins(), ({ ours }) => {
      compile(transducerOf(ours, alphabet));
      for (const [tool, ...flags] of steps) workshop.run(tool, [...flags, "compiled.fst", "compiled.fst"]);
      const text: string = workshop.run("fstprint", ["--acceptor", "--isymbols=table", "compiled.fst"]);
      const expected: Transducer = identityOn(domain(transducerOf(`(${ours})*`, alphabet)));
      expect(pairsIn(text, { symbols: workshop.read("table") })).toEqual(shortPairs(expected, NAMED));
    }),
    { numRuns: 25 },
  );
});
