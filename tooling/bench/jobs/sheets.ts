import { generated } from "../cache.js";
import { lbl } from "../contenders.js";
import { joinedHalves, spacedWords } from "../inputs/lists.js";
import type { Job, Section } from "../job.js";
import { list } from "./substitutions.js";

const SAMPLES = 300_000;

/** A sheet under its own settings, against the same bases as a plain list. The first index has `firstLength` bases. */
function sheetJob(id: string, title: string, words: () => string[], firstLength: number): Job {
  const sheet = generated(`sheet-${id}.csv`, () => [
    "[BCLConvert_Data]",
    "Sample_ID,Index,Index2",
    ...words().map((word, index) => `sample${index},${word.slice(0, firstLength)},${word.slice(firstLength)}`),
  ]);
  const plain = lbl("lbl on a plain list", "check", list(`sheet-${id}`, words).file, "--corrects", "sub:1");
  return {
    id: `sheet-${id}`,
    title: `\`check SHEET\`, 300,000 samples with ${title}`,
    expected: "holds",
    ours: lbl("lbl", "check", sheet),
    against: { kind: "yardstick", others: [plain], within: 2 },
    isQuick: false,
  };
}

/** Sample sheets, which should cost little more than their bases alone. */
export function sheetSection(): Section {
  const jobs = [
    sheetJob("single", "one index", () => spacedWords(SAMPLES, 16, 3), 16),
    sheetJob("dual", "600 × 500 pairs of indexes", () => joinedHalves(600, SAMPLES / 600, 3), 8),
  ];
  return { title: "Sample sheets", jobs };
}
