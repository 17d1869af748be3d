import { auditSubject } from "@lbl/reports";
import type { CommandSpec } from "../command.js";
import type { Job } from "../job.js";
import { OperandReader } from "../operands/reader.js";
import { comparisonOptions } from "../options/comparison.js";
import { Printer } from "../report/printer.js";
import { statusOf, type Status } from "../status.js";

async function runAudit(job: Job, [path]: readonly string[]): Promise<Status> {
  const reader = new OperandReader(job);
  const language = await reader.language(path);
  const printer = new Printer(job);
  const report = auditSubject(reader.settle().subject(language), printer.options);
  printer.finish(report);
  job.output.isPartial ||= report.partial === true;
  return statusOf([report.holds, report.partial ? null : true]);
}

/** `lbl audit`. */
export const auditCommand: CommandSpec = {
  usage: "audit <LANG>",
  summary: "Report every standard property and distance on one screen",
  details: "The limits hold for each row on its own. It exits with 0 unless an entry is repeated.",
  examples: ["audit words.txt", "audit luhn.fa --timeout 10"],
  options: comparisonOptions,
  run: runAudit,
};
