import { detects, is, type Metric, type Property } from "@lbl/independence";
import { STOP_EXPLANATIONS } from "../failure.js";
import { counted, indented, numeral } from "../text/phrases.js";
import { tableLines } from "../text/width.js";
import type { AuditReport, DistanceEntry, PropertyEntry } from "./audit-report.js";
import { explainBriefly, placedWords } from "./explain.js";

const MEANINGS: Readonly<Record<string, string>> = {
  prefix: "no word is the start of another",
  suffix: "no word is the end of another",
  bifix: "no word is the start or the end of another",
  infix: "no word occurs in another",
  outfix: "no word is another with one piece cut out",
  hypercode: "no word is another with symbols deleted",
  "uniquely-decodable": "words written without spaces can be told apart again",
};

const ERROR_NAMES: Readonly<Record<string, string>> = {
  "sub:1": "one wrong symbol",
  "swap:1": "ab → ba",
  twin: "aa → bb",
  "jump-swap": "abc → cba",
  "jump-twin": "aba → cbc",
  "burst:2": "two wrong neighbours",
  "indel:1": "one lost or extra symbol",
};

const METRIC_ERRORS: Readonly<Record<Metric, string>> = {
  hamming: "substitutions",
  levenshtein: "any edits",
  indel: "insertions, deletions",
  osa: "edits, swaps",
};

function verdictCells({ holds, witness, undecided }: PropertyEntry, property: Property, ifHolds: string): string[] {
  if (undecided) return ["undecided", STOP_EXPLANATIONS[undecided]];
  if (holds || !witness) return ["yes", ifHolds];
  return ["NO", explainBriefly(property, witness)];
}

function sizeRows({ size }: AuditReport): string[][] {
  if ("undecided" in size) return [["undecided", STOP_EXPLANATIONS[size.undecided]]];
  const { words, shortest, longest, identifyingPrefix, kraft } = size;
  const rows: string[][] = [["different words", words === null ? "infinitely many" : numeral(BigInt(words))]];
  if (shortest === null) return rows;
  const upTo: string = longest === null ? " and more" : longest === shortest ? "" : ` to ${numeral(longest)}`;
  rows.push(["length", numeral(shortest) + upTo]);
  rows.push([
    "told apart by",
    identifyingPrefix === null
      ? "no fixed number of first symbols"
      : `the first ${counted(identifyingPrefix, "symbol")}`,
  ]);
  if (kraft) {
    const sum: string = `${kraft.isLowerBound ? "more than " : ""}${Number(kraft.sum.toPrecision(6))}`;
    rows.push(["Kraft sum", `${sum} (a decodable code has at most 1, and a full one exactly 1)`]);
  }
  return rows;
}

function distanceRow({ metric, distance, detects, corrects, witness, undecided }: DistanceEntry): string[] {
  const name: string = `${metric} (${METRIC_ERRORS[metric]})`;
  if (undecided) return [name, "undecided", "", "", STOP_EXPLANATIONS[undecided]];
  if (!witness) return [name, "none", "any", metric === "osa" ? "-" : "any", "no two words can be compared"];
  return [name, String(distance), String(detects), String(corrects ?? "-"), placedWords(witness).join(" and ")];
}

function section(heading: string, rows: readonly (readonly string[])[]): string[] {
  return rows.length === 0 ? [] : ["", heading, ...indented(tableLines(rows))];
}

function distanceLines(distances: readonly DistanceEntry[]): string[] {
  return section("Errors", [
    ["metric", "distance", "detects", "corrects", "closest pair"],
    ...distances.map(distanceRow),
  ]);
}

/** An audit for people. */
export function auditLines(report: AuditReport): string[] {
  const properties: string[][] = report.properties.map((entry) => [
    entry.property,
    ...verdictCells(entry, is(entry.property), MEANINGS[entry.property] ?? ""),
  ]);
  const errorKinds: string[][] = report.errorKinds.map((entry) => [
    entry.property,
    ERROR_NAMES[entry.property] ?? "",
    ...verdictCells(entry, detects(entry.property), ""),
  ]);
  return [
    ...section("Size", sizeRows(report)),
    ...section("Properties", properties),
    ...distanceLines(report.distances),
    ...section("Always detected?", errorKinds),
  ];
}
