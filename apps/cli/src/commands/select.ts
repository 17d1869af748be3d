import { InputError } from "@lbl/core";
import { ALL_METRICS } from "@lbl/independence";
import { counted, selectFromSubject, selectionJson, selectionLines } from "@lbl/reports";
import { Option } from "commander";
import type { CommandSpec } from "../command.js";
import type { Job } from "../job.js";
import { NAME_A_PROPERTY, propertyFlags, readQuestions } from "../operands/questions.js";
import { OperandReader } from "../operands/reader.js";
import { comparisonOptions } from "../options/comparison.js";
import { propertyOptions } from "../options/properties.js";
import { searchOptions } from "../options/search.js";
import { choiceOption, parseCount } from "../options/values.js";
import { styleOf } from "../report/verdict.js";
import { Status } from "../status.js";

async function runSelect(job: Job, [path]: readonly string[]): Promise<Status> {
  const { count, weight, metric, seed, effort, json } = job.options;
  const flags = propertyFlags(job, true);
  const reader = new OperandReader(job);
  const list = await reader.language(path);
  if (flags.length === 0 && list.content.format !== "sample-sheet")
    throw new InputError(`this is no sample sheet, so ${NAME_A_PROPERTY}`, { source: list.name });
  const keep = job.options.keep === undefined ? undefined : await reader.wordsOfList(job.options.keep);
  const { questions, operands } = await readQuestions(job, reader, flags, true);
  let size = 0;
  const report = selectFromSubject(operands.subject(list), questions, {
    ...{ count, weight, metric, seed, effort, keep: keep?.content, budget: job.budget() },
    onImprove: (latest) => (size = latest),
    attempt: (task, work, traits) =>
      job.attempt(task, work, { ...traits, note: () => counted(size, "entry", "entries") }),
  });
  for (const notice of report.notices) job.notice(notice);
  const isCutShort = report.stoppedBy !== undefined && (report.stoppedBy !== "time" || !report.complete);
  job.output.isPartial = isCutShort;
  if (json) job.output.json(selectionJson(report));
  else {
    if (report.conflict) job.output.discard();
    else job.output.content(report.text);
    job.output.show();
    job.io.stderr(`${selectionLines(report, styleOf(job)).join("\n")}\n`);
  }
  return isCutShort ? Status.Undecided : report.complete ? Status.Holds : Status.Fails;
}

/** `lbl select`. */
export const selectCommand: CommandSpec = {
  usage: "select <LANG>",
  summary: "Keep the largest part of a list that has the properties",
  details:
    "It prints the file with only the entries that stay, and says on standard error why each other one goes. " +
    "A sample sheet needs no property. Short of the count, it prints what it found and exits with 1.",
  examples: [
    "select words.txt --is prefix --detects edit:1",
    "select barcodes.csv --column barcode --corrects sub:1 --count 4",
    "select SampleSheet.csv",
  ],
  options: () => [
    ...propertyOptions(),
    ...comparisonOptions(),
    new Option("--count <N>", "pick this many in each group, as far apart as can be").argParser(parseCount),
    new Option("--keep <LANG>", "words that must stay"),
    new Option("--weight <COLUMN>", "keep the heaviest part, by the numbers in this column"),
    choiceOption("--metric <METRIC>", "how far apart the picks of --count are, by default as the channel counts", [
      ...ALL_METRICS,
      "seqlev",
    ]),
    ...searchOptions(),
  ],
  run: runSelect,
};
