import type { Budget, WordText } from "@lbl/core";
import { toCsvRow } from "@lbl/formats";
import { findViolations, type PairProperty, type Violation, type Violations } from "@lbl/independence";
import type { Job } from "../job.js";
import type { ListPart, Subject } from "../operands/subject.js";
import { DEFAULT_LIMIT } from "../options/options.js";
import { numeral, shortened, spelled } from "../text/phrases.js";
import { tableLines } from "../text/width.js";
import { cutCollisions } from "./duplicates.js";
import { groupPhrase, placePhrase } from "./places.js";
import { pairReport, type PairReport } from "./witness.js";

/** Longer listings come in the order found, one pair at a time, so that CSV needs no memory for them. */
const MOST_SORTED: number = 50_000;

/** Ends a search whose listing nobody reads any more. */
class NobodyReads extends Error {}

/** The first row of `--csv`. */
export const CSV_HEADINGS: string = "property,group,word1,line1,name1,word2,line2,name2,received";

/** The row of `--csv` for a pair. */
export function csvRow(job: Job, property: string, { words, lines, names, group, received }: PairReport): string {
  const text = (word: WordText): string => spelled(word, job.options.separator);
  const side = (i: number): (string | number | undefined)[] => [text(words[i]), lines?.[i], names?.[i] ?? undefined];
  return toCsvRow([property, group, ...side(0), ...side(1), received && text(received)]);
}

/** The groups of the subject if `--all` is given and can be served; otherwise `undefined`, with a notice if due. */
export function partsToList(job: Job, { listParts }: Subject): readonly ListPart[] | undefined {
  if (job.options.all && !listParts) job.notice("--all counts the pairs of a word list; an automaton gets one witness");
  return job.options.all ? listParts : undefined;
}

/** The pairs of one question under `--all`, gathered over the groups of a list. As CSV they are written at once. */
export class PairList {
  /** The number of pairs. */
  pairs: number = 0;
  /** The first pair, even with a limit of 0. */
  first: PairReport | undefined;
  /** The pairs within the limit, unless they went out as CSV. */
  readonly listed: PairReport[] = [];
  private listedCount: number = 0;
  private readonly limit: number;

  constructor(
    private readonly job: Job,
    private readonly subject: Subject,
    private readonly name: string,
  ) {
    this.limit = job.options.limit ?? DEFAULT_LIMIT;
  }

  /** How many pairs a search should keep for `add`; `undefined` if that would be too many, and `search` is the way. */
  get wanted(): number | undefined {
    return this.limit > MOST_SORTED ? undefined : Math.max(1, this.limit - this.listedCount);
  }

  /** Takes in the result of a search. */
  add(part: ListPart, { pairs, violations }: Violations): void {
    this.pairs += pairs;
    for (const violation of violations) this.list(part, violation);
  }

  /** Takes in the samples of a group that the cut made equal, which a search takes for one word. */
  addCutCollisions(part: ListPart, property?: PairProperty): void {
    const violations: Violation[] = cutCollisions(part, property);
    this.add(part, { pairs: violations.length, violations });
  }

  /** Finds the pairs of a group that break a property. */
  search(part: ListPart, property: PairProperty, budget: Budget): void {
    const limit: number | undefined = this.wanted;
    if (limit !== undefined) return this.add(part, findViolations(part.words, property, { limit, budget }));
    const onViolation = (violation: Violation): void => {
      this.pairs++;
      this.list(part, violation);
      if (this.job.output.isClosed) throw new NobodyReads();
    };
    try {
      findViolations(part.words, property, { limit: 0, onViolation, budget });
    } catch (error) {
      if (!(error instanceof NobodyReads)) throw error;
    }
  }

  /** Tells the user if the CSV leaves pairs out, which it cannot say itself. */
  noticeIfCut(): void {
    if (!this.job.options.csv || this.listedCount === this.pairs) return;
    this.job.notice(
      `${this.name}: ${numeral(this.listedCount)} of ${numeral(this.pairs)} pairs are listed; see --limit`,
    );
  }

  /** The listed pairs as a table. */
  lines(): string[] {
    const rows: string[][] = this.listed.map((pair) => [
      groupPhrase(this.subject.groupedBy, pair.group) + (shortened(pair.words[0]) || "ε"),
      placePhrase(pair, 0),
      shortened(pair.words[1]) || "ε",
      placePhrase(pair, 1),
    ]);
    const rest: number = this.pairs - this.listedCount;
    return rest === 0 ? tableLines(rows) : [...tableLines(rows), `… and ${numeral(rest)} more; see --limit`];
  }

  private list(part: ListPart, violation: Violation): void {
    const report = (): PairReport => pairReport(this.subject.alphabet, part, violation);
    this.first ??= report();
    if (this.listedCount >= this.limit) return;
    this.listedCount++;
    if (this.job.options.csv) this.job.output.lines([csvRow(this.job, this.name, report())]);
    else this.listed.push(report());
  }
}
