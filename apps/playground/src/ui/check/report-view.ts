import { METRICS } from "@lbl/independence";
import type { CheckReport } from "../../jobs/check/report.js";
import { counted } from "../../phrases.js";
import type { CheckSettings } from "../../state/check-settings.js";
import type { Store } from "../../state/store.js";
import { bind, dropDown, verbatim } from "../controls.js";
import { card, fill, h, type Child } from "../dom.js";
import { Downloads } from "../downloads.js";
import { noticeList, remark } from "../findings.js";
import { auditView } from "./audit-view.js";
import { histogramView } from "./histogram.js";
import { reportCsv } from "./report-csv.js";
import { repeatsView, verdictView } from "./verdict-view.js";

/** How many answers of each kind a report has. Repeats are one more failure. */
export function checkSummary({ verdicts, repeats }: CheckReport): string {
  const count = (status: string): number => verdicts.filter((verdict) => verdict.status === status).length;
  const tallies: [number, string][] = [
    [count("fails") + Number(Boolean(repeats?.total)), "failed"],
    [count("undecided"), "undecided"],
    [count("invalid"), "not checked"],
    [count("holds"), "passed"],
  ];
  return tallies.flatMap(([number, word]) => (number > 0 ? `${number} ${word}` : [])).join(", ") || "Audited";
}

/** The cards of a report on a code. Their controls stay in place from one report to the next. */
export class CheckReportView {
  readonly cards: Child;
  private readonly verdicts: HTMLElement = h("div", { class: "flow" });
  private readonly audit: HTMLElement = h("div", { class: "flow" });
  private readonly chart: HTMLElement = h("div", { class: "flow scroller" });
  private readonly chartCard: HTMLElement;
  private readonly downloads: Downloads = new Downloads("check", {
    svg: "the histogram",
    json: "the report",
    csv: "the verdicts and pairs",
  });

  constructor(store: Store<CheckSettings>) {
    const metric: HTMLElement = dropDown(bind(store, "metric"), verbatim(METRICS), { "aria-label": "Metric" });
    this.chartCard = card("Nearest neighbours", metric, this.chart);
    this.cards = [
      card("Verdict", this.downloads.element, this.verdicts),
      this.chartCard,
      card("Audit", undefined, this.audit),
    ];
  }

  /** Shows a report. `isOver` tells that no fuller one will follow. */
  render(report: CheckReport, isOver: boolean): void {
    const { subject, alphabet, notices, repeats, verdicts, audits, neighbours } = report;
    const missing = (): Child => remark(isOver ? "The work stopped before this." : "Working…");
    fill(
      this.verdicts,
      remark(`${subject}. Alphabet: ${alphabet}.`, repeats?.total === 0 && " No repeats."),
      noticeList(notices),
      repeats && repeats.total > 0 && repeatsView(repeats),
      verdicts.map((verdict) => verdictView(verdict, isOver)),
      verdicts.length === 0 && h("p", {}, "Add a channel or tick a class to get a verdict with its witness."),
    );
    fill(this.audit, audits.length > 0 ? auditView(audits) : missing());

    let histogram: SVGElement | undefined;
    this.chartCard.hidden = repeats === undefined;
    if (!neighbours) fill(this.chart, missing());
    else if ("undecided" in neighbours) fill(this.chart, remark(`Undecided: ${neighbours.undecided}.`));
    else {
      const { isolated } = neighbours;
      histogram = neighbours.histogram.length > 0 ? histogramView(neighbours) : undefined;
      fill(
        this.chart,
        histogram,
        isolated > 0 && remark(`${counted(isolated, "word")} can be compared with no other.`),
      );
    }
    this.downloads.offer({
      svg: histogram && (() => new XMLSerializer().serializeToString(histogram)),
      json: () => `${JSON.stringify(report, undefined, 2)}\n`,
      csv: () => reportCsv(report),
    });
  }
}
