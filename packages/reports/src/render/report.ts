import { InputError } from "@lbl/core";
import type { AuditReport } from "../audit.js";
import type { CheckReport } from "../check.js";
import type { DistanceReport } from "../distance.js";

/** Any report. */
export type Report = CheckReport | AuditReport | DistanceReport;

/** Throws an `InputError` for anything but a report, such as the promise of one. */
export function assertReport(report: Report): void {
  if (["check", "audit", "distance"].includes(report?.kind)) return;
  throw new InputError("expected a report; await checkReport, auditReport or distanceReport for one");
}
