import { toCsvRow } from "@lbl/formats";
import type { CheckReport, PairCount, Verdict } from "../../jobs/check/report.js";
import type { Entry, Pair } from "../../jobs/evidence.js";

type Row = (string | number | undefined)[];

const HEADINGS: Row = [
  "property",
  "verdict",
  "total",
  "group",
  "word1",
  "line1",
  "name1",
  "word2",
  "line2",
  "name2",
  "received",
];

function pairCells({ group, entries, received }: Pair): Row {
  return [group, ...entries.flatMap(({ word, line, name }) => [word, line, name]), received];
}

function verdictRows(verdict: Verdict): Row[] {
  const { property, status } = verdict;
  if (status !== "fails") return [[property, status === "pending" ? "undecided" : status]];
  const { witness, pairs } = verdict;
  if ("parses" in witness) {
    const [first, second] = witness.parses.map((parse): Entry => ({ word: parse.map(({ word }) => word).join(" | ") }));
    return [
      [
        property,
        status,
        undefined,
        ...pairCells({ group: witness.group, entries: [first, second], received: witness.word }),
      ],
    ];
  }
  const count: PairCount | undefined = pairs && "total" in pairs ? pairs : undefined;
  return (count?.listed ?? [witness]).map((pair) => [property, status, count?.total, ...pairCells(pair)]);
}

/** A row for each repeat and each pair that breaks a property, and one for each other verdict. */
export function reportCsv({ repeats, verdicts }: CheckReport): string {
  const repeatRows: Row[] = (repeats?.listed ?? []).flatMap(({ entries: [first, ...later], group }) =>
    later.map((entry) => ["no repeats", "fails", repeats?.total, ...pairCells({ group, entries: [first, entry] })]),
  );
  return [HEADINGS, ...repeatRows, ...verdicts.flatMap(verdictRows)]
    .map((row) => `${toCsvRow(HEADINGS.map((_, index) => row[index]))}\n`)
    .join("");
}
