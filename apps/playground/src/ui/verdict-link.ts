import { button, fill } from "./dom.js";

/** On a narrow screen the results lie below the form. This brings them into view, and names them while they are not. */
export class VerdictLink {
  readonly element: HTMLButtonElement = button("", () => this.reveal(true), { class: "verdict-link", hidden: true });
  private isInView = true;
  private isAwaited = false;
  private summary = "";

  constructor(private readonly results: HTMLElement) {
    results.tabIndex = -1;
    const onChange = (entries: IntersectionObserverEntry[]): void => {
      this.isInView = entries.at(-1)?.isIntersecting ?? true;
      this.show(this.summary);
    };
    new IntersectionObserver(onChange, { rootMargin: "0px 0px -25% 0px" }).observe(results);
  }

  /** Asks that the next results come into view. Typing must not, or the editor would slide away. */
  expect(): void {
    this.isAwaited = true;
  }

  /** Tells that there is something to see. */
  arrive(): void {
    if (this.isAwaited && this.results.offsetLeft === this.results.parentElement?.offsetLeft) this.reveal(false);
    this.isAwaited = false;
  }

  /** Sets the line on the results; it is empty while there are none. */
  show(summary: string): void {
    this.summary = summary;
    this.element.hidden = this.isInView || summary === "";
    fill(this.element, `${summary} ↓`);
  }

  private reveal(takesFocus: boolean): void {
    this.results.scrollIntoView({ block: "start" });
    if (takesFocus) this.results.focus({ preventScroll: true });
  }
}
