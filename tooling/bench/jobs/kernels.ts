import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { METRICS, type EditMetric } from "@lbl/properties";
import { SOURCES, generated, type Input } from "../cache.js";
import { lbl, lblJson } from "../contenders.js";
import { editSpacedDna, randomDna } from "../inputs/barcodes.js";
import { formatCount, type Contender, type Job, type Section } from "../job.js";

const CHANNELS: Readonly<Record<EditMetric, string>> = {
  hamming: "sub",
  levenshtein: "edit",
  indel: "indel",
  osa: "osa",
};

let foundPython: { readonly path: string | undefined } | undefined;

/** The Python that `LBL_BENCH_PYTHON` names, or else the one on the PATH, if it has rapidfuzz and numpy. */
export function python(): string | undefined {
  if (!foundPython) {
    const named = process.env.LBL_BENCH_PYTHON;
    const probe = "import sys, numpy, rapidfuzz; print(sys.executable)";
    const found = (named ? [named] : ["python3", "python"])
      .map((program) => spawnSync(program, ["-c", probe], { encoding: "utf8" }))
      .find(({ status }) => status === 0);
    if (!found) console.error("bench: no Python with rapidfuzz and numpy was found; set LBL_BENCH_PYTHON to one");
    foundPython = { path: found?.stdout.trim() };
  }
  return foundPython.path;
}

/** rapidfuzz on all pairs. It is told the cut-off, which lbl has to find for itself when it looks for the closest. */
function rapidfuzz(file: Input, metric: EditMetric, cutOff: number, question: "closest" | "within"): Contender {
  const program = join(SOURCES, "programs", "all-pairs.py");
  return {
    name: "rapidfuzz",
    command() {
      const path = python();
      return path === undefined ? undefined : [path, program, file(), metric, String(cutOff), question];
    },
    verdict: ({ status, stdout }) => (status === 0 ? stdout.trim() : undefined),
  };
}

/** The command line, counting the pairs that break a property. */
function counting(name: string, file: Input, ...question: string[]): Contender {
  // The documented shape of `check --json`.
  const pairsIn = (json: string): number => (JSON.parse(json) as { results: { pairs: number }[] }).results[0].pairs;
  return {
    ...lbl(name, "check", file, ...question, "--all", "--json"),
    verdict: ({ status, stdout }) =>
      (status === 0 || status === 1) && stdout !== "" ? `${formatCount(pairsIn(stdout))} pairs` : undefined,
  };
}

const dna = (count: number, length: number): Input =>
  generated(`dna-${count}-${length}.txt`, () => randomDna(count, length));

function gridJob(count: number, length: number, metric: EditMetric, distance: number): Job {
  const channel = `${CHANNELS[metric]}:${distance}`;
  const file = dna(count, length);
  return {
    id: `grid-${count}-${length}-${metric}-${distance}`,
    title: `\`--detects ${channel} --all\`, ${formatCount(count)} random ${length}-mers`,
    ours: counting("lbl", file, "--detects", channel),
    // The target is for the jobs on which the peer takes a second or more.
    against: {
      kind: "peers",
      others: [rapidfuzz(file, metric, distance, "within")],
      timesFaster: count > 10_000 ? 1 : undefined,
    },
    isQuick: count < 10_000,
  };
}

/** Every size, length, distance and metric against rapidfuzz. It takes long, and runs only on request. */
export function gridSection(): Section {
  const distancesFor = (length: number): number[] => [
    ...new Set([2, Math.max(2, length / 4 - 2), Math.floor(length / 3)]),
  ];
  const jobs = [2000, 10_000, 50_000].flatMap((count) =>
    [8, 16, 24, 32, 40].flatMap((length) =>
      METRICS.flatMap((metric) => distancesFor(length).map((distance) => gridJob(count, length, metric, distance))),
    ),
  );
  return { title: "The grid against rapidfuzz", jobs };
}

function relationJob(flag: string, channel: string, relation: string, count: number): Job {
  const file = dna(count, 24);
  return {
    id: `list-rel-${flag}-${channel.replace(":", "")}`,
    title: `\`--${flag}\` a \`rel:\` that equals \`${channel}\`, ${formatCount(count)} random 24-mers`,
    ours: lbl("lbl", "check", file, `--${flag}`, `rel:${relation}`),
    against: {
      kind: "alternative",
      others: [lbl(`lbl \`${channel}\``, "check", file, `--${flag}`, channel)],
      within: 1.5,
    },
    isQuick: false,
  };
}

/** Lists at distances that are large beside their words, and under relations and channels that have no formula. */
export function kernelSection(): Section {
  const code = generated("dna-23000-17-distance-5.txt", () => editSpacedDna(23_000, 17, 5));
  const summary = ({ distance, pairs }: { distance: number; pairs: number }): string =>
    `${formatCount(pairs)} pairs at ${distance}`;
  const closest: Job = {
    id: "all-pairs-closest",
    title: "`distance --all`, 23,000 17-mers at Levenshtein distance 5",
    ours: lblJson("lbl", summary, "distance", code, "--all", "--metric", "levenshtein"),
    against: { kind: "peers", others: [rapidfuzz(code, "levenshtein", 5, "closest")], timesFaster: 3 },
    isQuick: false,
  };
  const long = dna(20_000, 32);
  const swaps: Job = {
    id: "all-pairs-corrects-osa",
    title: "`--corrects osa:2`, 20,000 random 32-mers",
    ours: lbl("lbl", "check", long, "--corrects", "osa:2"),
    against: {
      kind: "yardstick",
      others: [lbl("lbl `--detects osa:4`", "check", long, "--detects", "osa:4")],
      within: 3,
    },
    isQuick: false,
  };
  return {
    title: "Lists at large distances",
    jobs: [
      closest,
      { ...gridJob(20_000, 40, "osa", 13), id: "all-pairs-osa" },
      swaps,
      relationJob("corrects", "edit:1", ".* (./. | ./ε | ε/.) .*", 200_000),
    ],
  };
}
