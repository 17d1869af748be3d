import { abridged } from "../phrases.js";
import type { Draft } from "../state/drafts.js";
import { EXAMPLES } from "../state/examples.js";
import { exampleFragment } from "../state/fragment.js";
import { VIEW_LABELS, type Example, type Scene, type ViewName } from "../state/settings.js";
import { button, fill, h } from "./dom.js";

/** What the user can do with a draft. */
export interface DraftActions {
  open(draft: Draft): void;
  forget(drafts: readonly Draft[]): void;
}

const WHEN: Intl.DateTimeFormat = new Intl.DateTimeFormat("en-GB", {
  day: "numeric",
  month: "short",
  hour: "2-digit",
  minute: "2-digit",
});

function examplesOf(view: string): Example[] {
  return EXAMPLES.filter(({ scene }) => scene.view === view);
}

function titleOf({ view, settings }: Scene): string {
  if (view === "build") return `${settings.alphabet}{${settings.length}} ${settings.verb} ${settings.channel}`;
  if (view === "digits") return `Length ${settings.length} ${settings.schemes}`;
  return (view === "check" && settings.fileName) || settings.text.slice(0, 200).replace(/\s+/g, " ").trim() || "Empty";
}

/** The examples of every view, folded away. */
export function allExamples(): HTMLElement {
  const column = ([view, label]: [string, string]): HTMLElement =>
    h(
      "div",
      {},
      h("h2", {}, label),
      examplesOf(view).map((example) => h("a", { href: exampleFragment(example) }, example.title)),
    );
  const list = h("nav", { "aria-label": "All examples" }, Object.entries(VIEW_LABELS).map(column));
  const summary = h("summary", {}, "All examples");
  const element = h("details", { class: "all-examples" }, summary, list);
  const close = (): void => {
    element.open = false;
    summary.focus();
  };
  list.addEventListener("click", ({ target }) => target instanceof HTMLAnchorElement && close());
  element.addEventListener("keydown", ({ key }) => key === "Escape" && close());
  return element;
}

/** The examples of one view, as links, and under them the user's own work in that view. */
export class Gallery {
  readonly element: HTMLElement;
  private readonly links: HTMLElement[];
  private readonly work: HTMLElement = h("div", { class: "work", role: "group", "aria-label": "Your work" });

  constructor(
    view: ViewName,
    private readonly actions: DraftActions,
  ) {
    this.links = examplesOf(view).map((example) =>
      h("a", { href: exampleFragment(example) }, h("strong", {}, example.title), " ", h("span", {}, example.blurb)),
    );
    this.element = h("div", {}, h("nav", { class: "gallery", "aria-label": "Examples" }, this.links), this.work);
  }

  /** Lists the drafts. The focus keeps its place in the row, or else goes to the examples. */
  showWork(drafts: readonly Draft[], openId: string | undefined): void {
    const chip = (draft: Draft): HTMLElement => {
      const title = abridged(titleOf(draft.scene));
      const label = [h("code", {}, title), " ", h("small", {}, WHEN.format(draft.savedAt))];
      return h(
        "span",
        { class: "chip" },
        button(label, () => this.actions.open(draft), { class: "quiet", "aria-current": String(draft.id === openId) }),
        button("✕", () => this.actions.forget([draft]), { class: "quiet", "aria-label": `Forget ${title}` }),
      );
    };
    const buttons = (): HTMLElement[] => [...this.work.querySelectorAll("button")];
    const focused = buttons().findIndex((each) => each === document.activeElement);
    fill(
      this.work,
      drafts.length > 0 ? h("strong", {}, "Your work") : "What you enter is kept here, in this browser only.",
      drafts.map(chip),
      drafts.length > 1 && button("Forget all", () => this.actions.forget(drafts), { class: "quiet" }),
    );
    if (focused >= 0) (buttons().at(focused) ?? buttons().at(0) ?? this.links[0]).focus();
  }
}
