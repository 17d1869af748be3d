import type { PairCount, Repeat, Repeats, Verdict } from "../../jobs/check/report.js";
import type { Entry, Pair } from "../../jobs/evidence.js";
import type { Unfinished } from "../../jobs/work.js";
import { abridged, counted, numeral } from "../../phrases.js";
import { h, type Child } from "../dom.js";
import { evidenceView, placeOf } from "../evidence-view.js";
import { finding, missingFinding, remark } from "../findings.js";

const MOST_SHOWN: number = 20;

function placedWord(entry: Entry): Child {
  return [h("code", {}, abridged(entry.word)), " ", h("span", { class: "place" }, placeOf(entry))];
}

function firstOf<Item>(total: number, listed: readonly Item[], view: (item: Item) => Child): Child {
  return [
    h(
      "ul",
      { class: "listing" },
      listed.slice(0, MOST_SHOWN).map((item) => h("li", {}, view(item))),
    ),
    total > MOST_SHOWN && remark(`These are the first ${MOST_SHOWN}. The downloads hold ${numeral(listed.length)}.`),
  ];
}

function pairsView(pairs: PairCount | Unfinished): Child {
  if ("undecided" in pairs) return remark(`The pairs are not counted: ${pairs.undecided}.`);
  if (pairs.total === 1) return remark("This is the only such pair.");
  const line = ({ entries: [first, second], group }: Pair): Child => [
    group && `${group}: `,
    placedWord(first),
    " and ",
    placedWord(second),
  ];
  return h(
    "details",
    {},
    h("summary", {}, `${counted(pairs.total, "pair")} in all`),
    firstOf(pairs.total, pairs.listed, line),
  );
}

/** The answer to one question. */
export function verdictView(verdict: Verdict, isOver: boolean): HTMLElement {
  const name: string = abridged(verdict.property);
  if (verdict.status === "pending") return missingFinding(name, isOver);
  if (verdict.status !== "fails") return finding(verdict.status, name, remark(verdict.detail));
  return finding("fails", name, evidenceView(verdict.witness), verdict.pairs && pairsView(verdict.pairs));
}

/** A list's repeats, which no property sees, since a language holds each word once. */
export function repeatsView({ total, listed }: Repeats): HTMLElement {
  const line = ({ entries, times, group }: Repeat): Child => [
    group && `${group}: `,
    h("code", {}, abridged(entries[0].word)),
    ` is there ${numeral(times)} times: `,
    h("span", { class: "place" }, entries.map(placeOf).join(", "), times > entries.length && ", …"),
  ];
  return finding(
    "fails",
    "no repeats",
    h("p", {}, "The other verdicts count a repeated word once."),
    firstOf(total, listed, line),
  );
}
