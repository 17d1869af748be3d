import type { Drawing } from "../../jobs/explore/report.js";
import { button, fill, h } from "../dom.js";
import { addressOf } from "../downloads.js";

const LARGEST_FIT: number = 1.3;
const LARGEST_SCALE: number = 4;
const STEP: number = 1.6;
const FRAME_HEIGHT: number = 480;
/** Lines that shrank with a large drawing would fade away. */
const STEADY_LINES: string = "<style>path, ellipse { vector-effect: non-scaling-stroke }</style>";
const HINT: string = "Drag or use the arrow keys to pan. Use + and −, or Ctrl and the wheel, to zoom.";

/**
 * A machine's drawing, which starts out whole and can be zoomed. Panning is the frame's own scrolling, so keys and
 * touch work as usual. It is shown as an image, so nothing in it becomes part of the page.
 */
export class DrawingView {
  readonly element: HTMLElement;
  private readonly frame: HTMLElement = h("div", {
    class: "drawing scroller",
    tabindex: 0,
    role: "group",
    "aria-label": "Drawing",
  });
  private readonly image: HTMLImageElement = h("img", { draggable: "false" });
  private readonly tools: HTMLElement = h(
    "div",
    { class: "zoom" },
    h("span", { class: "remark" }, HINT),
    button("−", () => this.zoom(1 / STEP), { "aria-label": "Zoom out" }),
    button("+", () => this.zoom(STEP), { "aria-label": "Zoom in" }),
    button("Fit", () => this.fit()),
  );
  private shown: string | undefined;

  constructor() {
    const { frame, image } = this;
    this.element = h("div", {}, frame, this.tools);
    image.addEventListener("load", () => this.fit());
    frame.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
      if (ctrlKey || metaKey) return;
      if (key === "+" || key === "=") this.zoom(STEP);
      else if (key === "-") this.zoom(1 / STEP);
      else if (key === "0") this.fit();
    });
    frame.addEventListener("wheel", (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      this.zoom(STEP ** Math.max(-1, Math.min(1, -event.deltaY / 100)), event);
    });
    frame.addEventListener("dblclick", (event) => this.zoom(STEP, event));
    frame.addEventListener("pointerdown", (event) => {
      const isOnBar =
        event.target === frame && (event.offsetX >= frame.clientWidth || event.offsetY >= frame.clientHeight);
      if (event.pointerType === "mouse" && event.button === 0 && !isOnBar) this.drag(event);
    });
  }

  /** Shows the drawing, or why there is none. */
  render(drawing: Drawing, description: string): void {
    this.tools.hidden = "refusal" in drawing;
    if ("refusal" in drawing) return fill(this.frame, h("p", { class: "placeholder" }, drawing.refusal));
    if (drawing.svg !== this.shown) {
      URL.revokeObjectURL(this.image.src);
      this.image.src = addressOf(drawing.svg.replace("</svg>", `${STEADY_LINES}</svg>`), "svg");
      this.shown = drawing.svg;
    }
    this.image.alt = description;
    if (!this.image.parentNode) fill(this.frame, this.image);
  }

  /** Sets a width at which all of it is seen, as CSS that follows the frame's width. It may also be the least width. */
  private fit(least: number = 0): void {
    const { naturalWidth, naturalHeight, style } = this.image;
    style.width = `max(${least}px, min(100%, ${naturalWidth * Math.min(LARGEST_FIT, FRAME_HEIGHT / naturalHeight)}px))`;
  }

  /** Keeps the point under the pointer where it is, or else the frame's centre. */
  private zoom(factor: number, pointer?: MouseEvent): void {
    const { frame, image } = this;
    const [box, before] = [frame.getBoundingClientRect(), image.getBoundingClientRect()];
    if (before.width === 0) return;
    const [x, y] = pointer ? [pointer.clientX, pointer.clientY] : [box.x + box.width / 2, box.y + box.height / 2];
    this.fit(Math.min(before.width * factor, LARGEST_SCALE * image.naturalWidth));
    const after = image.getBoundingClientRect();
    const growth = after.width / before.width;
    frame.scrollBy(after.x + (x - before.x) * growth - x, after.y + (y - before.y) * growth - y);
  }

  private drag({ pointerId, clientX, clientY }: PointerEvent): void {
    const { frame } = this;
    const [left, top] = [frame.scrollLeft + clientX, frame.scrollTop + clientY];
    const move = (event: PointerEvent): void => frame.scrollTo(left - event.clientX, top - event.clientY);
    frame.setPointerCapture(pointerId);
    frame.addEventListener("pointermove", move);
    frame.addEventListener("lostpointercapture", () => frame.removeEventListener("pointermove", move), { once: true });
  }
}
