import { LblError } from "@lbl/core";
import { isExpressionOperand } from "@lbl/formats";
import type { Notation } from "@lbl/regex-labels";
import { translate } from "../../state/notation.js";
import type { ExploreSettings } from "../../state/settings.js";
import type { Store } from "../../state/store.js";
import { bind, segments, type Binding } from "../controls.js";
import { button, card, fill, h } from "../dom.js";
import { Editor } from "../editor.js";
import { remark } from "../findings.js";

/** The two editors, and the card that holds them. */
export interface MachineForm {
  readonly element: HTMLElement;
  readonly editors: readonly Editor[];
}

const MEANINGS: readonly string[] = ["any", "one of", "none of", "empty", "copy", "change", "delete"];

/** The labels with those meanings. */
const KEYS: Readonly<Record<Notation, readonly string[]>> = {
  typed: [".", "[ab]", "[^ab]", "ε", "./=", "./.!=", "./ε"],
  paper: ["∀", "∃ab", "∄ab", "e", "∀/=", "∀/∀≠", "∀/e"],
};

/** An expression in the other notation. Any other text, and one that does not parse, is left as it is. */
function rewritten(text: string, from: Notation): string {
  try {
    return isExpressionOperand(text) ? translate(text.replace(/\n+$/, ""), from) : text;
  } catch (error) {
    if (error instanceof LblError) return text;
    throw error;
  }
}

function notationBinding(store: Store<ExploreSettings>): Binding<Notation> {
  return {
    ...bind(store, "notation"),
    set(notation): void {
      const { text, second, notation: from } = store.value;
      store.update({ notation, text: rewritten(text, from), second: rewritten(second, from) });
    },
  };
}

/** The editors of the machine and of what it is composed with, and keys for the common labels. */
export function machineForm(store: Store<ExploreSettings>): MachineForm {
  const editors: Editor[] = [
    new Editor(bind(store, "text"), {
      name: "text",
      kind: "expression",
      label: "Language or relation",
      hint: "re:[ab]*c or rel:.* ./ε+",
    }),
    new Editor(bind(store, "second"), {
      name: "second",
      kind: "expression",
      label: "Compose with",
      hint: "optional, such as sub:1",
    }),
  ];
  let active: Editor = editors[0];
  for (const editor of editors) editor.element.addEventListener("focusin", () => (active = editor));

  const keys: HTMLElement = h("div", { class: "keys", role: "group", "aria-label": "Insert a label" });
  const key = (label: string, index: number): HTMLElement =>
    button([h("code", {}, label), " ", h("span", {}, MEANINGS[index])], () => active.insert(label));
  bind(store, "notation").watch((notation) => fill(keys, KEYS[notation].map(key)));

  const notation: HTMLElement = segments("Notation", notationBinding(store), [
    ["typed", "Typed"],
    ["paper", "Paper"],
  ]);
  const element: HTMLElement = card(
    "The machine",
    notation,
    editors[0].element,
    keys,
    remark(
      "Start a language with ",
      h("code", {}, "re:"),
      " and a relation with ",
      h("code", {}, "rel:"),
      ". A channel, or the text of a machine, works too.",
    ),
    h("div", { class: "field" }, h("span", {}, "Compose with (it runs second)"), editors[1].element),
  );
  return { element, editors };
}
