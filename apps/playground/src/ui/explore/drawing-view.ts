import type { Drawing } from "../../jobs/explore/report.js";
import { fill, h } from "../dom.js";
import { addressOf } from "../downloads.js";

const LARGEST_SCALE: number = 1.3;
const SMALLEST_SCALE: number = 0.6;

/** A machine's drawing. It is shown as an image, so nothing in it becomes part of the page. */
export class DrawingView {
  readonly element: HTMLElement = h("div", {
    class: "drawing scroller",
    tabindex: 0,
    role: "group",
    "aria-label": "Drawing",
  });
  private readonly image: HTMLImageElement = h("img", {});
  private shown: string | undefined;

  constructor() {
    // It shrinks to fit while it stays readable, and then scrolls.
    this.image.addEventListener("load", () => {
      const { naturalWidth, style } = this.image;
      style.width = `clamp(${SMALLEST_SCALE * naturalWidth}px, 100%, ${LARGEST_SCALE * naturalWidth}px)`;
    });
  }

  /** Shows the drawing, or why there is none. */
  render(drawing: Drawing, description: string): void {
    if ("refusal" in drawing) return fill(this.element, h("p", { class: "placeholder" }, drawing.refusal));
    if (drawing.svg !== this.shown) {
      URL.revokeObjectURL(this.image.src);
      this.image.src = addressOf((this.shown = drawing.svg), "svg");
    }
    this.image.alt = description;
    if (!this.image.parentNode) fill(this.element, this.image);
  }
}
