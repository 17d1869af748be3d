import { ALL_METRICS } from "@lbl/independence";
import { measureSubject } from "@lbl/reports";
import type { CommandSpec } from "../command.js";
import type { Job } from "../job.js";
import { OperandReader } from "../operands/reader.js";
import { comparisonOptions } from "../options/comparison.js";
import { pairListOptions } from "../options/options.js";
import { choiceOption } from "../options/values.js";
import { Printer } from "../report/printer.js";
import { Status } from "../status.js";

async function runDistance(job: Job, [path]: readonly string[]): Promise<Status> {
  const reader = new OperandReader(job);
  const language = await reader.language(path);
  const subject = reader.settle().subject(language);
  const printer = new Printer(job);
  printer.begin();
  printer.finish(measureSubject(subject, { ...printer.options, metric: job.options.metric }));
  return Status.Holds;
}

/** `lbl distance`. */
export const distanceCommand: CommandSpec = {
  usage: "distance <LANG>",
  summary: "Find the least distance between two words, and a closest pair",
  examples: [
    "distance words.txt --metric levenshtein",
    "distance barcodes.csv --column barcode --metric hamming --all",
  ],
  options: () => [
    choiceOption("--metric <METRIC>", "how errors are counted, by default levenshtein", [...ALL_METRICS, "seqlev"]),
    ...comparisonOptions(),
    ...pairListOptions("closest pairs"),
  ],
  run: runDistance,
};
