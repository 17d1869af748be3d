import { InputError, printable } from "@lbl/core";
import { comparisonJson, comparisonLines, numeral, tableLines } from "@lbl/reports";
import { compareSchemes, lastLength, listSchemes, scheme, type LastLength } from "@lbl/schemes";
import { Option } from "commander";
import type { CommandSpec } from "../command.js";
import type { Job } from "../job.js";
import { parseCount } from "../options/values.js";
import { Status } from "../status.js";

function list(job: Job): Status {
  const schemes = listSchemes();
  if (job.options.json) job.output.json({ schemes });
  else job.output.lines(tableLines(schemes.map(({ form, summary }) => [`scheme:${form}`, summary])));
  return Status.Holds;
}

function compare(job: Job, names: readonly string[], length: number): Status {
  const options = { schemes: names.length > 0 ? names : undefined, channels: job.options.channel };
  const comparison = job.work("comparing schemes", (budget) => compareSchemes(length, { ...options, budget }));
  if (job.options.json) job.output.json(comparisonJson(comparison));
  else job.output.lines(comparisonLines(comparison));
  return Status.Holds;
}

function lastLengthCells({ errors, lastLength: last, pattern }: LastLength, longest: number): string[] {
  const length = last < Infinity ? numeral(last) : longest < Infinity ? `${numeral(longest)} or more` : "any";
  return [String(errors), length, pattern?.map(({ place }) => place).join(" ") ?? ""];
}

function lastLengths(job: Job, names: readonly string[]): Status {
  if (names.length !== 1)
    throw new InputError("--last-lengths takes one checksum, as in: lbl schemes crc32 --last-lengths");
  const checksum = scheme(names[0]);
  const noData = checksum.unit === "symbols" ? checksum.checkLength : 0;
  const most = job.options.errors ?? checksum.checkLength + 1;
  if (most === 0) throw new InputError("--errors must be 1 or more");
  const rows: (LastLength | { errors: number; undecided: string })[] = [];
  for (let errors = job.options.errors ?? 1; errors <= most; errors++) {
    const task = `the last length for ${errors} errors`;
    const outcome = job.attempt(task, (budget) => lastLength(checksum, errors, { budget }));
    if ("stoppedBy" in outcome) job.noticeUndecided(task, outcome.stoppedBy);
    rows.push("value" in outcome ? outcome.value : { errors, undecided: outcome.stoppedBy });
    if ("value" in outcome ? outcome.value.lastLength === noData : outcome.stoppedBy === "aborted") break;
  }
  const { name, unit, lengths } = checksum;
  const cells = rows.map((row) =>
    "undecided" in row ? [String(row.errors), "undecided"] : lastLengthCells(row, lengths.longest),
  );
  const headings = ["errors", `last length (${unit})`, "an error that passes one later (places from the end)"];
  if (job.options.json) job.output.json({ scheme: name, unit, lastLengths: rows });
  else
    job.output.lines([
      `${printable(name)} detects up to so many wrong symbols, up to these lengths`,
      "",
      ...tableLines([headings, ...cells]),
    ]);
  return rows.some((row) => "undecided" in row) ? Status.Undecided : Status.Holds;
}

function runSchemes(job: Job, names: readonly string[]): Status {
  const { compare: length, channel, errors, lastLengths: wantsLastLengths } = job.options;
  if (length !== undefined) return compare(job, names, length);
  if (channel) throw new InputError("--channel chooses the columns of --compare LENGTH");
  if (wantsLastLengths || errors !== undefined) return lastLengths(job, names);
  for (const name of names) scheme(name);
  if (names.length > 0) throw new InputError("say what to do with a scheme: --compare LENGTH or --last-lengths");
  return list(job);
}

/** `lbl schemes`. */
export const schemesCommand: CommandSpec = {
  usage: "schemes [NAME...]",
  summary: "List the check-digit schemes and checksums, compare them, or find a checksum's last lengths",
  details: "Every other command takes one as the language scheme:NAME[:LENGTH]. LENGTH may be a range, such as 6..89.",
  examples: [
    "schemes",
    "schemes --compare 12",
    "schemes luhn damm --compare 8 --channel sub:2",
    "schemes crc32 --last-lengths",
  ],
  options: () => [
    new Option(
      "--compare <LENGTH>",
      "the share of each kind of error that each scheme misses, check digits included in LENGTH",
    )
      .argParser(parseCount)
      .conflicts(["lastLengths", "errors"]),
    new Option(
      "--channel <CHANNEL>",
      "a column of the comparison, in place of the usual ones; repeat it for more",
    ).argParser((channel: string, earlier: readonly string[] = []) => [...earlier, channel]),
    new Option(
      "--last-lengths",
      "for each number of wrong symbols, the greatest length at which a checksum detects them",
    ),
    new Option("--errors <N>", "the last length for this number alone").argParser(parseCount),
  ],
  run: (job, names) => Promise.resolve(runSchemes(job, names)),
};
