import { basename } from "node:path";
import type { Input } from "../cache.js";
import { bareNode, foma, lbl, lblJson, type Operand } from "../contenders.js";
import {
  betweenAdapters,
  joinedHalves,
  prefixCode,
  reversed,
  spacedWords,
  withCompound,
  withNearMiss,
} from "../inputs/lists.js";
import { formatCount, type Contender, type Job, type Section, type Verdict } from "../job.js";
import { list, randomBarcodes, substitutionPeers } from "./substitutions.js";

interface Target {
  readonly timesFaster?: number;
  readonly timesSmaller?: number;
}

const SMALL: number = 20_000;
const LARGE: number = 200_000;

function twoSubstitutions(id: string, words: string, language: Operand, expected: Verdict, target: Target = {}): Job {
  return {
    id: `list-sub2-${id}`,
    title: `\`--detects sub:2\`, ${words}`,
    expected,
    ours: lbl("lbl", "check", language.file, "--detects", "sub:2"),
    against: { kind: "peers", others: substitutionPeers(language, 2), ...target },
    isQuick: true,
  };
}

function substitutionJobs(): Job[] {
  const random = (count: number, target: Target): Job =>
    twoSubstitutions(`${count}`, `${formatCount(count)} random 16-mers`, randomBarcodes(count), "holds", target);
  const spaced = (): string[] => spacedWords(SMALL, 16, 3);
  const nearMiss: Operand = list(`near-miss-${SMALL}`, () => withNearMiss(spaced()));
  const flanked: Operand = list(`adapters-${SMALL}`, () => betweenAdapters(spaced()));
  const halves: Operand = list("halves-500-400", () => joinedHalves(500, 400, 3));
  const flawedHalves: Operand = list("halves-500-400-near-miss", () => withNearMiss(joinedHalves(500, 400, 3)));
  return [
    { ...random(LARGE, { timesFaster: 50, timesSmaller: 10 }), isQuick: false },
    random(SMALL, { timesFaster: 10 }),
    twoSubstitutions("fails", "20,000 random 16-mers and one near miss", nearMiss, "fails"),
    { ...twoSubstitutions("adapters", "20,000 16-mers between shared 24-mers", flanked, "holds"), isQuick: false },
    twoSubstitutions("halves", "200,000 16-mers from 500 × 400 halves", halves, "holds"),
    twoSubstitutions("halves-fails", "200,000 16-mers from halves and one near miss", flawedHalves, "fails"),
  ];
}

/** A class of codes on a list that is in it, and on the list with one word more that is not. */
function classJobs(name: string, code: () => string[], peers: (language: Operand) => Contender[]): Job[] {
  return (["holds", "fails"] as const).map((expected) => {
    const holds: boolean = expected === "holds";
    const language: Operand = list(`${name}-${LARGE}-${expected}`, () => (holds ? code() : withCompound(code())));
    return {
      id: `list-${name}${holds ? "" : "-fails"}`,
      title: `\`--is ${name}\`, 200,000 words of 4 to 10 letters${holds ? "" : " and one compound"}`,
      expected,
      ours: lbl("lbl", "check", language.file, "--is", name),
      against: {
        kind: "peers",
        others: peers(language),
        timesFaster: holds ? (name === "prefix" ? 15 : 10) : undefined,
      },
      isQuick: holds,
    };
  });
}

function prefixPeers(language: Operand): Contender[] {
  return [foma("foma", language, "define L;", "regex L & [L ?+];", "test null")];
}

function decodingPeers(language: Operand): Contender[] {
  // The transducer puts a bar after each word of a message, so it has one output for each way to decode it.
  return [foma("foma", language, "define L;", 'regex [L 0:"|"]*;', "test functional")];
}

/** Word lists against the peers. */
export function listSection(): Section {
  return {
    title: "Word lists",
    jobs: [
      ...substitutionJobs(),
      ...classJobs("prefix", () => prefixCode(LARGE), prefixPeers),
      ...classJobs("uniquely-decodable", () => reversed(prefixCode(LARGE)), decodingPeers),
    ],
  };
}

/** Closest pairs in a file of barcodes, or in a generated stand-in, against the cheapest check of the same list. */
export function barcodeSection(path: string | undefined): Section {
  const file: Input = path ? () => path : list("halves-960-768", () => joinedHalves(960, 768, 2)).file;
  const source: string = path ? `\`${basename(path)}\`` : "a generated stand-in: 737,280 16-mers from halves";
  const summary = ({ distance, pairs }: { distance: number; pairs?: number }): string =>
    `${formatCount(pairs ?? 0)} pairs at ${distance}`;
  const closestPairs = (metric: string, within: number): Job => ({
    id: `barcodes-${metric}`,
    title: `\`distance --all --metric ${metric}\`, ${source}`,
    ours: lblJson("lbl", summary, "distance", file, "--all", "--metric", metric),
    against: { kind: "yardstick", others: [lbl("lbl `--is prefix`", "check", file, "--is", "prefix")], within },
    isQuick: metric === "hamming",
  });
  return { title: "Closest pairs of barcodes", jobs: [closestPairs("hamming", 10), closestPairs("levenshtein", 60)] };
}

/** A small check against Node's own start. */
export function startUpSection(): Section {
  const job: Job = {
    id: "start-up",
    title: "`--is prefix`, 2,048 words",
    expected: "holds",
    ours: lbl("lbl", "check", list("prefix-2048", () => prefixCode(2048)).file, "--is", "prefix"),
    against: { kind: "yardstick", others: [bareNode], within: 2 },
    isQuick: true,
  };
  return { title: "Start-up", jobs: [job] };
}
