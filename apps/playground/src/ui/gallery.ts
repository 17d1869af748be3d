import { EXAMPLES } from "../state/examples.js";
import { exampleFragment } from "../state/fragment.js";
import type { Example, Scene } from "../state/settings.js";
import { h } from "./dom.js";

/** The examples of one view, as links. */
export function gallery(view: Scene["view"]): HTMLElement {
  const link = (example: Example): HTMLElement =>
    h("a", { href: exampleFragment(example) }, h("strong", {}, example.title), " ", h("span", {}, example.blurb));
  return h(
    "nav",
    { class: "gallery", "aria-label": "Examples" },
    EXAMPLES.filter(({ scene }) => scene.view === view).map(link),
  );
}
