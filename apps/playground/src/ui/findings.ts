import { h, type Child } from "./dom.js";

/** The states of an answer. */
export type Status = "holds" | "fails" | "undecided" | "invalid" | "pending";

const BADGES: Readonly<Record<Status, string>> = {
  holds: "✓ Holds",
  fails: "✕ Fails",
  undecided: "? Undecided",
  invalid: "! Not checked",
  pending: "Working",
};

/** One answer: a badge and a name, then the details. */
export function finding(status: Status, name: string, ...details: Child[]): HTMLElement {
  return h(
    "article",
    { class: "finding", "data-status": status, "aria-label": name },
    h("h3", {}, h("span", { class: "badge" }, BADGES[status]), " ", name),
    details,
  );
}

/** An answer that has not come: yet, or at all if the job is over. */
export function missingFinding(name: string, isOver: boolean): HTMLElement {
  return isOver
    ? finding("undecided", name, remark("The work stopped before it had an answer."))
    : finding("pending", name);
}

/** A line of quiet text. */
export function remark(...text: Child[]): HTMLElement {
  return h("p", { class: "remark" }, text);
}

/** What the readers skipped or guessed. */
export function noticeList(notices: readonly string[]): Child {
  return (
    notices.length > 0 &&
    h(
      "ul",
      { class: "notices" },
      notices.map((notice) => h("li", {}, notice)),
    )
  );
}
