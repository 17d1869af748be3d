import { counted } from "../../phrases.js";
import { ALPHABET_SIZES, type ExploreSettings } from "../../state/settings.js";
import type { Store } from "../../state/store.js";
import { bind, field, textBox } from "../controls.js";
import { fill, h } from "../dom.js";

/** The slider for the alphabet's size, and a box for an alphabet that takes its place. */
export function alphabetForm(store: Store<ExploreSettings>): HTMLElement {
  const slider: HTMLInputElement = h("input", {
    type: "range",
    min: 0,
    max: ALPHABET_SIZES.length - 1,
    "aria-label": "Alphabet size",
  });
  const reading: HTMLElement = h("strong", {});
  slider.addEventListener("input", () => store.update({ alphabetSize: ALPHABET_SIZES[slider.valueAsNumber] }));
  store.watch(({ alphabetSize, alphabet }) => {
    slider.valueAsNumber = ALPHABET_SIZES.indexOf(alphabetSize);
    slider.disabled = alphabet.trim() !== "";
    slider.ariaValueText = slider.disabled ? "as given" : counted(alphabetSize, "symbol");
    fill(reading, slider.ariaValueText);
  });
  return h(
    "div",
    { class: "flow" },
    h("div", { class: "field" }, h("span", {}, "Alphabet size", reading), slider),
    field("Or this alphabet", textBox(bind(store, "alphabet"), { placeholder: "[ACGT], 0..999, unicode or open" })),
  );
}
