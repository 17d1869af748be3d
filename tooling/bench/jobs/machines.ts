import { generated } from "../cache.js";
import { foma, lbl, openFstFunctional, type Operand } from "../contenders.js";
import { reversedMealy, type Checksum } from "../inputs/machines.js";
import { formatCount, type Job, type Section, type Verdict } from "../job.js";
import { checksum, substitutionPeers } from "./substitutions.js";

const MEALY_STATES: number = 1000;

function checksumJob(scheme: Checksum, errors: 1 | 2, expected: Verdict, timesFaster?: number): Job {
  const language: Operand = checksum(scheme);
  const sums: string = scheme.hasPlainSum ? "two checksums" : "a checksum";
  return {
    id: `checksum-${scheme.modulus}-sub${errors}`,
    title: `\`--detects sub:${errors}\`, ${sums} mod ${scheme.modulus} over ${formatCount(scheme.symbols)} symbols`,
    expected,
    ours: lbl("lbl", "check", language.file, "--detects", `sub:${errors}`),
    against: { kind: "peers", others: substitutionPeers(language, errors), timesFaster },
    isQuick: scheme.symbols <= 100,
  };
}

function functionalJob(expected: Verdict, timesFaster?: number): Job {
  const isFlawed: boolean = expected === "fails";
  const relation: Operand = {
    format: "att",
    file: generated(`mealy-${MEALY_STATES}-${expected}.att`, () => reversedMealy(MEALY_STATES, isFlawed)),
  };
  const machine: string = `a reversed Mealy machine of ${formatCount(MEALY_STATES)} states`;
  return {
    id: isFlawed ? "functional-fails" : "functional",
    title: `\`functional\`, ${machine}${isFlawed ? " and one arc more" : ""}`,
    expected,
    ours: lbl("lbl", "functional", relation.file),
    against: {
      kind: "peers",
      others: [openFstFunctional(relation), foma("foma", relation, "test functional")],
      timesFaster,
    },
    isQuick: !isFlawed,
  };
}

/** Automata and transducers against the peers. */
export function machineSection(): Section {
  return {
    title: "Automata and transducers",
    jobs: [
      checksumJob({ modulus: 101, symbols: 100 }, 1, "holds", 8),
      checksumJob({ modulus: 307, symbols: 300 }, 1, "holds", 30),
      checksumJob({ modulus: 101, symbols: 100 }, 2, "fails"),
      checksumJob({ modulus: 1009, symbols: 1000 }, 2, "fails", 6),
      checksumJob({ modulus: 13, symbols: 10, hasPlainSum: true }, 2, "holds", 10),
      functionalJob("holds", 5),
      functionalJob("fails"),
    ],
  };
}
