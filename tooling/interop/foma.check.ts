import { Alphabet } from "@lbl/core";
import { readMachine, writeMachine, type MachineDocument } from "@lbl/formats";
import type { Transducer } from "@lbl/pairing-specs";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { NAMED, relationOf, shortPairs, transducerOf, twins } from "./machines.js";
import { Workshop } from "./tools.js";

const workshop: Workshop = new Workshop();
// No expression names x or y, so only the any-symbol labels match them.
const PROBES: string = `${NAMED}xy`;
const SHORT: string = `[${[...PROBES].map((symbol) => `"${symbol}"`).join("|")}]^<3`;

function foma(...commands: string[]): string {
  workshop.write("script", `${commands.join("\n")}\n`);
  return workshop.run("foma", ["-q", "-f", "script"]);
}

/** The pairs of short words in foma's own reading of a file, listed by foma. */
function pairsByFoma(file: string): string[] {
  workshop.write("pairs", "");
  foma(`read att ${file}`, "define T;", `regex ${SHORT} .o. T .o. ${SHORT};`, "print pairs > pairs");
  const lines: string[] = workshop.read("pairs").split("\n").slice(0, -1);
  return [...new Set(lines.map((line) => line.replace("\t", ":")))].sort();
}

test.each([
  ["Unicode", Alphabet.unicode()],
  ["a small alphabet", Alphabet.of(PROBES)],
])("foma reads what we write over %s", (_, alphabet) => {
  fc.assert(
    fc.property(twins(), ({ ours }) => {
      const transducer: Transducer = transducerOf(ours, alphabet);
      workshop.write("ours.att", writeMachine(transducer, "att"));
      expect(pairsByFoma("ours.att")).toEqual(shortPairs(transducer, PROBES));
    }),
    { numRuns: 60 },
  );
});

test("we read what foma writes", () => {
  fc.assert(
    fc.property(twins(), (relation) => {
      // The text has no alphabet, so foma loses an excluded symbol that is on no arc. The second part puts each on one.
      foma(`regex ${relation.foma} | z z z [a|%0|" "|é];`, "write att theirs.att");
      const document: MachineDocument = readMachine(workshop.read("theirs.att"));
      expect(shortPairs(relationOf(document, { words: [PROBES] }), PROBES)).toEqual(
        shortPairs(transducerOf(relation.ours, Alphabet.unicode()), PROBES),
      );
    }),
    { numRuns: 60 },
  );
});
