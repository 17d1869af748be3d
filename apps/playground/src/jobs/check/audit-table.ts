import type { Budget } from "@lbl/core";
import {
  audit,
  detects,
  is,
  type DistanceRow,
  type Property,
  type PropertyRow,
  type Shape,
  type Undecided,
} from "@lbl/independence";
import { counted, inQuotes, numeral } from "../../phrases.js";
import { undecidedPhrase } from "../work.js";
import { evidenceOf } from "./evidence-of.js";
import type { AuditRow, AuditTable } from "./report.js";
import { joinFields, type Part } from "./subject.js";
import { promiseOf } from "./wording.js";

type Finding = Omit<AuditRow, "topic">;

function unanswered(name: string, { undecided }: Undecided): Finding {
  return { name, value: "undecided", status: "undecided", detail: undecidedPhrase(undecided) };
}

function sizeFindings({ words, shortest, longest, identifyingPrefix, kraft }: Shape): Finding[] {
  const findings: Finding[] = [{ name: "words", value: numeral(words ?? Infinity), detail: "A repeat counts once." }];
  if (shortest === null) return findings;
  const range: string = longest === shortest ? "" : longest === null ? " or more" : ` to ${numeral(longest)}`;
  const telling: string = !identifyingPrefix
    ? ""
    : `The words differ within their first ${counted(identifyingPrefix, "symbol")}.`;
  findings.push({ name: "length", value: numeral(shortest) + range, detail: telling });
  if (kraft) {
    const value: string = (kraft.isLowerBound ? "over " : "") + String(Number(kraft.sum.toPrecision(3)));
    findings.push({
      name: "Kraft sum",
      value,
      detail: "At most 1 for a decodable code, and exactly 1 for a full one.",
    });
  }
  return findings;
}

function propertyFinding(part: Part, { name, result }: PropertyRow, property: Property): Finding {
  if ("undecided" in result) return unanswered(name, result);
  if (result.holds) return { name, value: "yes", status: "holds", detail: promiseOf(property) };
  return { name, value: "no", status: "fails", detail: evidenceOf(part, property, result.witness).sentence };
}

function distanceFinding({ alphabet }: Part, { metric: name, result }: DistanceRow): Finding {
  if ("undecided" in result) return unanswered(name, result);
  const { closest, detects: detected, corrects: corrected } = result;
  if (closest.distance === null) return { name, value: "none", detail: "No two words can be compared." };
  const [first, second] = closest.words.map((word) => inQuotes(joinFields(alphabet, [word])));
  const power: string = `Detects ${detected}${corrected === null ? "" : `, corrects ${corrected}`}`;
  return { name, value: numeral(closest.distance), detail: `${power}. Closest: ${first} and ${second}.` };
}

/** The audit of one field of a part. Each row has the budget to itself. */
export function auditTable(whole: Part, field: number, budget: Budget): AuditTable {
  const part: Part = { alphabet: whole.alphabet, languages: [whole.languages[field]] };
  const { shape, properties, distances, errorKinds } = audit(part.languages[0], { budget });
  const under = (topic: AuditRow["topic"], findings: Finding[]): AuditRow[] =>
    findings.map((each) => ({ topic, ...each }));
  return {
    title: [whole.group, whole.languages.length > 1 && `field ${field + 1} alone`].filter(Boolean).join(", "),
    rows: [
      ...under("Size", "undecided" in shape ? [unanswered("words", shape)] : sizeFindings(shape)),
      ...under(
        "Properties",
        properties.map((row) => propertyFinding(part, row, is(row.name))),
      ),
      ...under(
        "Least distance",
        distances.map((row) => distanceFinding(part, row)),
      ),
      ...under(
        "Errors detected",
        errorKinds.map((row) => propertyFinding(part, row, detects(row.name))),
      ),
    ],
  };
}
