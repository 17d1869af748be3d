import {
  csvHeadings,
  csvRow,
  reportCsv,
  reportJson,
  reportLines,
  type CheckOptions,
  type CsvOptions,
  type Report,
} from "@lbl/reports";
import type { Job } from "../job.js";
import { styleOf } from "./verdict.js";

/** Writes one report in the form that the flags ask for, each line as soon as it is known. */
export class Printer {
  private written = 0;
  private readonly csv: CsvOptions;

  /** `file` names the report among several. */
  constructor(
    private readonly job: Job,
    file?: string,
  ) {
    this.csv = { separator: job.options.separator, file };
  }

  /** The options under which a report is made: the job's limits, and pairs that go out as CSV at once. */
  get options(): Omit<CheckOptions, "onUpdate"> {
    const { job } = this;
    const { all, limit, csv } = job.options;
    const onPair: CheckOptions["onPair"] = (property, pair) => {
      job.output.lines([csvRow(property, pair, this.csv)]);
      return job.output.isClosed;
    };
    return {
      all,
      limit,
      onPair: csv ? onPair : undefined,
      attempt: (task, work, traits) => job.attempt(task, work, traits),
    };
  }

  /** Starts the table, under `--csv`. */
  begin(): void {
    if (this.job.options.csv) this.job.output.lines([csvHeadings(this.csv)]);
  }

  /** Writes what is new in a fuller report. JSON has to wait for `finish`. */
  update(report: Report): void {
    const { job } = this;
    const table = job.options.csv ? reportCsv(report, this.csv) : undefined;
    for (const notice of [...report.notices, ...(table?.notices ?? [])]) job.notice(notice);
    if (job.options.json) return;
    const lines = table?.rows ?? reportLines(report, styleOf(job));
    job.output.lines(lines.slice(this.written));
    this.written = lines.length;
  }

  /** Writes the rest of the finished report. */
  finish(report: Report): void {
    this.update(report);
    if (this.job.options.json) this.job.output.json(reportJson(report));
  }
}
