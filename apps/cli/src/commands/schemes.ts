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

/** Each row is written as soon as it is known, so the columns have fixed widths. */
function rowLine(errors: string | number, length: string, rest: string = ""): string {
  return `${String(errors).padStart(6)}  ${length.padStart(13)}  ${rest}`.trimEnd();
}

function lastLengthLine({ errors, lastLength: last, pattern }: LastLength, longest: number): string {
  const length = last < Infinity ? numeral(last) : longest < Infinity ? `${numeral(longest)} or more` : "any";
  return rowLine(errors, length, pattern?.map(({ place }) => place).join(" "));
}

function lastLengths(job: Job, names: readonly string[]): Status {
  if (names.length !== 1)
    throw new InputError("--last-lengths takes one checksum, as in: lbl schemes crc32 --last-lengths");
  const checksum = scheme(names[0]);
  const { name, unit, lengths, checkLength } = checksum;
  const { errors: only, json } = job.options;
  const rows: (LastLength | { errors: number; undecided: string })[] = [];
  const head = [
    `${printable(name)}: the greatest length, in ${unit}, at which so many errors are always detected`,
    "",
    rowLine("errors", "last length", "an error that passes at the next length, by its places from the end"),
  ];
  for (let errors = only ?? 1; errors <= (only ?? checkLength + 1); errors++) {
    const task = `the last length for ${errors} errors`;
    const outcome = job.attempt(task, (budget) => lastLength(checksum, errors, { budget }));
    const line = "value" in outcome ? lastLengthLine(outcome.value, lengths.longest) : rowLine(errors, "undecided");
    if (!json) job.output.lines([...(rows.length === 0 ? head : []), line]);
    if ("stoppedBy" in outcome) job.noticeUndecided(task, outcome.stoppedBy);
    rows.push("value" in outcome ? outcome.value : { errors, undecided: outcome.stoppedBy });
    const leavesNoData = "value" in outcome && outcome.value.lastLength === (unit === "symbols" ? checkLength : 0);
    if (leavesNoData || ("stoppedBy" in outcome && outcome.stoppedBy === "aborted")) break;
  }
  if (json) job.output.json({ scheme: name, unit, lastLengths: rows });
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
    "schemes crc:0x11021 --last-lengths",
    "schemes crc32 --errors 4",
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
