import { join } from "node:path";
import { seededRandom } from "@lbl/core";
import type { DecodeSummary } from "@lbl/reports";
import { SOURCES, generated, type Input } from "../cache.js";
import { lblJson } from "../contenders.js";
import { randomDna } from "../inputs/barcodes.js";
import type { Contender, Job, Section } from "../job.js";
import { python } from "./kernels.js";

const [BARCODES, LENGTH, MILLION] = [100_000, 16, 1_000_000];
const barcodes: Input = generated("decode-barcodes.txt", () => randomDna(BARCODES, LENGTH));

/** One read in ten is random. The others are barcodes with up to so many errors. */
function* readsOf(count: number, mostErrors: number, hasIndels: boolean): Generator<string, void> {
  const words = randomDna(BARCODES, LENGTH);
  const random = seededRandom(11);
  const base = (): string => "ACGT"[random.below(4)];
  for (let read = 0; read < count; read++) {
    let word = read % 10 === 0 ? Array.from({ length: LENGTH }, base).join("") : words[random.below(BARCODES)];
    for (let errors = random.below(mostErrors + 1); errors > 0; errors--) {
      const [place, kind] = [random.below(word.length), hasIndels ? random.below(3) : 0];
      word = word.slice(0, place) + (kind === 1 ? "" : base()) + word.slice(kind === 2 ? place : place + 1);
    }
    yield word;
  }
}

function decoding(name: string, channel: string, reads: Input): Contender {
  const counts = ({ unique, ambiguous, unmatched }: DecodeSummary): string =>
    `${unique} unique, ${ambiguous} ambiguous, ${unmatched} unmatched`;
  return lblJson(name, counts, "decode", barcodes, "--corrects", channel, "--input", reads, "--summary");
}

function neighbourDict(reads: Input): Contender {
  const program = join(SOURCES, "programs", "neighbour-dict.py");
  return {
    name: "a Python `dict` of neighbours",
    command() {
      const path = python();
      return path === undefined ? undefined : [path, program, barcodes(), reads()];
    },
    verdict: ({ status, stdout }) => (status === 0 ? stdout.trim() : undefined),
  };
}

/** Whole runs of reads against 100,000 barcodes. */
export function decodingSection(): Section {
  const [million, tenMillion] = [1, 10].map((millions) =>
    generated(`decode-reads-${millions}m.txt`, () => readsOf(millions * MILLION, 1, false)),
  );
  const title = (channel: string, reads: string): string =>
    `\`decode --corrects ${channel} --summary\`, ${reads} 16-mers against 100,000 barcodes`;
  const editJob = (count: number): Job => ({
    id: `decode-edit-${count}`,
    title: title(`edit:${count}`, "a million"),
    ours: decoding(
      "lbl",
      `edit:${count}`,
      generated(`decode-reads-edit-${count}.txt`, () => readsOf(MILLION, count, true)),
    ),
    against: { kind: "yardstick", others: [decoding("lbl with `sub:1`", "sub:1", million)] },
    isQuick: false,
  });
  const jobs: Job[] = [
    {
      id: "decode-sub",
      title: title("sub:1", "a million"),
      ours: decoding("lbl", "sub:1", million),
      against: { kind: "peers", others: [neighbourDict(million)], timesFaster: 4 },
      isQuick: false,
    },
    {
      id: "decode-ten-million",
      title: title("sub:1", "ten million"),
      ours: decoding("lbl", "sub:1", tenMillion),
      against: { kind: "yardstick", others: [decoding("lbl on a million", "sub:1", million)] },
      isQuick: false,
    },
    editJob(1),
    editJob(2),
  ];
  return { title: "Decoding", jobs };
}
