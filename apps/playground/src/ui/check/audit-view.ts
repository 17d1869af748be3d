import type { AuditRow, AuditTable } from "../../jobs/check/report.js";
import { h, type Child } from "../dom.js";

function rowView({ name, value, status, detail }: AuditRow): HTMLElement {
  return h("tr", {}, h("th", { scope: "row" }, name), h("td", { "data-status": status }, value), h("td", {}, detail));
}

function tableView({ rows }: AuditTable): HTMLElement {
  const topics: string[] = [...new Set(rows.map(({ topic }) => topic))];
  const section = (topic: string): HTMLElement =>
    h(
      "tbody",
      {},
      h("tr", {}, h("th", { scope: "rowgroup", colspan: 3 }, topic)),
      rows.filter((row) => row.topic === topic).map(rowView),
    );
  return h("table", { class: "audit" }, topics.map(section));
}

/** The audit tables. Of several, the first is unfolded. */
export function auditView(tables: readonly AuditTable[]): Child {
  return tables.map((table, index) =>
    table.title === ""
      ? tableView(table)
      : h("details", { open: index === 0 }, h("summary", {}, table.title), tableView(table)),
  );
}
