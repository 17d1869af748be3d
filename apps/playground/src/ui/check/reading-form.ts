import { DOCUMENT_FORMATS } from "@lbl/formats";
import type { CheckSettings } from "../../state/check-settings.js";
import type { Store } from "../../state/store.js";
import { bind, dropDown, field, textBox, tickBox, verbatim } from "../controls.js";
import { h, type Child } from "../dom.js";

type TextKey = "columns" | "groupBy" | "alphabet" | "delimiter" | "separator" | "take" | "encoding";

/** The settings for how the text is read. The less common ones unfold by themselves when a link sets one. */
export function readingForm(store: Store<CheckSettings>): Child {
  const text = (key: TextKey, label: string, flag: string, placeholder: string): HTMLElement =>
    field(label, textBox(bind(store, key), { placeholder }), flag);
  const more: HTMLDetailsElement = h(
    "details",
    {},
    h("summary", {}, "More ways to read it"),
    h(
      "div",
      { class: "form-grid" },
      text("alphabet", "Alphabet", "--alphabet", "[ACGT], 0..99"),
      text("groupBy", "Group by", "--group-by", "a column"),
      field("Header row", dropDown(bind(store, "header"), [["", "automatic"], ...verbatim(["yes", "no"])]), "--header"),
      text("delimiter", "Cell delimiter", "--delimiter", "automatic"),
      text("separator", "Symbol break", "--separator", "none"),
      text("take", "First symbols", "--take", "all"),
      text("encoding", "File encoding", "--encoding", "utf-8"),
      tickBox("Ignore case", bind(store, "ignoreCase")),
    ),
  );
  store.watch(({ alphabet, groupBy, header, delimiter, separator, take, encoding, ignoreCase }) => {
    more.open ||= [alphabet, groupBy, header, delimiter, separator, take, encoding, ignoreCase].some(Boolean);
  });
  const format: HTMLElement = dropDown(bind(store, "format"), [["", "automatic"], ...verbatim(DOCUMENT_FORMATS)]);
  return [
    h(
      "div",
      { class: "form-grid" },
      field("Format", format, "--from"),
      text("columns", "Columns", "--column", "heading or number"),
    ),
    more,
  ];
}
