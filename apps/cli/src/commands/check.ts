import { InputError, printable } from "@lbl/core";
import { checkSubject, overallVerdict, reportJson, type CheckReport } from "@lbl/reports";
import { Option } from "commander";
import type { CommandSpec } from "../command.js";
import { failureOf, stopReasonOf } from "../failure.js";
import { nameOfFile } from "../io.js";
import type { Job } from "../job.js";
import { NAME_A_PROPERTY, propertyFlags, readQuestions } from "../operands/questions.js";
import { OperandReader } from "../operands/reader.js";
import { comparisonOptions } from "../options/comparison.js";
import { pairListOptions } from "../options/options.js";
import { propertyOptions, type PropertyFlag } from "../options/properties.js";
import { Printer } from "../report/printer.js";
import { Status, statusOf } from "../status.js";

/** `begin` is called once the file is read, before anything is written. */
async function checkFile(
  job: Job,
  path: string,
  flags: readonly PropertyFlag[],
  printer: Printer,
  begin: () => void,
): Promise<CheckReport> {
  const reader = new OperandReader(job);
  const language = await reader.language(path);
  if (flags.length === 0 && language.content.format !== "sample-sheet" && job.options.take === undefined) {
    throw new InputError(`this is no sample sheet, so ${NAME_A_PROPERTY}`, { source: language.name });
  }
  const { questions, operands } = await readQuestions(job, reader, flags, true);
  const onUpdate = (report: CheckReport): void => {
    const latest = report.results.at(-1);
    if (!latest) begin();
    if (latest?.undecided) job.noticeUndecided(latest.property, latest.undecided);
    printer.update(report);
  };
  return checkSubject(operands.subject(language), questions, {
    ...printer.options,
    share: job.options.share,
    onUpdate,
  });
}

/** Checks each file on its own. One that cannot be checked does not keep the others from it. */
async function checkFiles(job: Job, paths: readonly string[], flags: readonly PropertyFlag[]): Promise<Status> {
  if (paths.filter((path) => path === "-").length > 1 || flags.some(({ value }) => value === "-")) {
    throw new InputError("standard input can be read only once, so with several files it can only be one of them");
  }
  const { json, csv } = job.options;
  new Printer(job, "").begin();
  const files: { file: string; holds: boolean | null; error?: string }[] = [];
  let [hasError, hasText] = [false, false];
  const begin = (): void => {
    if (hasText) job.output.lines([""]);
    hasText = !json && !csv;
  };
  for (const path of paths) {
    const file = nameOfFile(path);
    try {
      const report = await checkFile(job, path, flags, new Printer(job, file), begin);
      files.push({ file, holds: report.holds, ...(json && reportJson(report)) });
    } catch (error) {
      const { status, message } = failureOf(error);
      job.output.show();
      job.io.stderr(`lbl: ${printable(message.includes(file) ? message : `${file}: ${message}`)}\n`);
      job.output.isPartial = true;
      hasError ||= status === Status.Error;
      files.push({ file, holds: null, error: message });
    }
  }
  const holds = hasError ? null : overallVerdict(files.map((each) => each.holds));
  if (json) job.output.json({ holds, files });
  return hasError ? Status.Error : statusOf([holds]);
}

async function runCheck(job: Job, paths: readonly string[]): Promise<Status> {
  const flags = propertyFlags(job, true);
  if (paths.length > 1) return checkFiles(job, paths, flags);
  const printer = new Printer(job);
  try {
    const report = await checkFile(job, paths[0], flags, printer, () => printer.begin());
    if (job.options.json) printer.finish(report);
    return statusOf([report.holds]);
  } catch (error) {
    // The reading was stopped. That is status 3 too, so a program that asked for JSON gets its `holds`.
    const undecided = stopReasonOf(error);
    if (!undecided || !job.options.json) throw error;
    job.noticeUndecided(`reading ${nameOfFile(paths[0])}`, undecided);
    const results = flags.map(({ flag, value }) => ({ property: `${flag} ${value}`, holds: null, undecided }));
    job.output.json({ holds: null, results, undecided });
    job.output.isPartial = true;
    return Status.Undecided;
  }
}

/** `lbl check`. */
export const checkCommand: CommandSpec = {
  usage: "check <LANG...>",
  summary: "Test properties, and show the words that break them",
  details:
    "A sample sheet needs no property: it is asked whether the run will demultiplex. " +
    "With --take alone, a list is asked whether its words still differ. " +
    "A list with a repeated entry fails too, unless --unique is given. Several files give the worst status.",
  examples: [
    "check words.txt --is prefix --detects edit:1",
    "check SampleSheet.csv",
    "check SampleSheet.csv --corrects sub:1+sub:0",
    "check barcodes.csv --column barcode --detects sub:2 --csv --limit all",
    "check barcodes.csv --column barcode --detects sub:1 --theta dna",
    "check scheme:luhn:16 --detects swap:1 --share",
  ],
  options: () => [
    ...propertyOptions(),
    new Option("--share", "count the share of errors that go undetected, in a finite language").conflicts("csv"),
    ...comparisonOptions(),
    ...pairListOptions("violating pairs"),
  ],
  run: runCheck,
};
