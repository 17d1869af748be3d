import { InputError, LblError, type Alphabet, type Budget, type Decision } from "@lbl/core";
import { check, checkFields, findViolations, type Property, type Witness } from "@lbl/independence";
import type { Pair } from "../evidence.js";
import { EXTRA_TIMEOUT_MS, type Unfinished, type Work } from "../work.js";
import { evidenceOf, pairOf } from "./evidence-of.js";
import type { Query } from "./questions.js";
import type { PairCount, Verdict } from "./report.js";
import type { Part } from "./subject.js";
import { promiseOf } from "./wording.js";

const MOST_PAIRS_LISTED: number = 1000;

function decide({ languages, list }: Part, property: Property, budget: Budget): Decision<Witness> {
  if (!list || languages.length === 1) return check(languages[0], property, { budget });
  if (property.kind === "uniquely-decodable") throw new InputError("this needs words of one field: choose one column");
  return checkFields(list, property, { budget });
}

/** Whether every part has the property, or else the first witness. */
export function verdictOf(query: Query, parts: readonly Part[], alphabet: Alphabet, work: Work): Verdict {
  const { name } = query;
  try {
    const property: Property = query.propertyOver(alphabet);
    const result: Verdict | Unfinished = work.attempt(`Checking ${name}`, (budget): Verdict => {
      for (const part of parts) {
        const decision: Decision<Witness> = decide(part, property, budget);
        if (!decision.holds)
          return { property: name, status: "fails", witness: evidenceOf(part, property, decision.witness) };
      }
      return { property: name, status: "holds", detail: promiseOf(property) };
    });
    return "undecided" in result ? { property: name, status: "undecided", detail: result.undecided } : result;
  } catch (error) {
    if (error instanceof LblError) return { property: name, status: "invalid", detail: error.message };
    throw error;
  }
}

/** The pairs of a list that break a property; `undefined` if it is not a property of pairs. */
export function countPairs(
  query: Query,
  parts: readonly Part[],
  alphabet: Alphabet,
  work: Work,
): PairCount | Unfinished | undefined {
  const property: Property = query.propertyOver(alphabet);
  if (property.kind === "uniquely-decodable") return undefined;
  const count = (budget: Budget): PairCount => {
    const listed: Pair[] = [];
    let total: number = 0;
    for (const part of parts) {
      if (!part.list) continue;
      const { pairs, violations } = findViolations(part.list, property, { limit: MOST_PAIRS_LISTED, budget });
      total += pairs;
      for (const violation of violations.slice(0, MOST_PAIRS_LISTED - listed.length))
        listed.push(pairOf(part, violation));
    }
    return { total, listed };
  };
  return work.attempt(`Counting the pairs that break ${query.name}`, count, EXTRA_TIMEOUT_MS);
}
