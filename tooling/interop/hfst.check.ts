import { Alphabet } from "@lbl/core";
import { readMachine, writeMachine } from "@lbl/formats";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { NAMED, relationOf, shortPairs, transducerOf, twins } from "./machines.js";
import { Workshop } from "./tools.js";

const workshop = new Workshop();
const PROBES = `${NAMED}xy`;

test.each([
  ["Unicode", Alphabet.unicode()],
  ["a small alphabet", Alphabet.of(PROBES)],
])("HFST reads what we write over %s, and we read its minimal form", (_, alphabet) => {
  fc.assert(
    fc.property(twins(), ({ ours }) => {
      const transducer = transducerOf(ours, alphabet);
      workshop.write("ours.att", writeMachine(transducer, "att", { dialect: "hfst" }));
      // Composing with the probes writes out the any-symbol labels, so HFST's reading of those is tested too.
      workshop.write("probes.att", writeMachine(transducerOf(`[${PROBES}]*`, alphabet), "att", { dialect: "hfst" }));
      const script =
        "hfst-txt2fst probes.att -o p && hfst-txt2fst ours.att | hfst-compose -1 p | hfst-compose -2 p | hfst-minimize | hfst-fst2txt";
      const theirs = readMachine(workshop.run("bash", ["-o", "pipefail", "-c", script]), {
        format: "att",
        dialect: "hfst",
      });
      expect(shortPairs(relationOf(theirs, { words: [PROBES] }), PROBES)).toEqual(shortPairs(transducer, PROBES));
    }),
    { numRuns: 15 },
  );
});
