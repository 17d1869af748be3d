import type { Choice } from "@lbl/list-formats";
import type { CodeReport, Refusal } from "../../jobs/check/report.js";
import { abridged } from "../../phrases.js";
import type { CheckSettings } from "../../state/check-settings.js";
import type { Store } from "../../state/store.js";
import { fill, h } from "../dom.js";

/** Pills for a file's own columns or worksheets. They are rebuilt only for other choices, so the focus stays. */
class Chooser {
  readonly element: HTMLElement;
  private readonly pills = h("div", { class: "pills" });
  private inputs: HTMLInputElement[] = [];
  private shown = "";

  constructor(
    private readonly legend: string,
    private readonly type: "checkbox" | "radio",
    private readonly onChoose: (values: string[]) => void,
  ) {
    this.element = h("fieldset", { class: "chooser", hidden: true }, h("legend", {}, legend), this.pills);
    this.pills.addEventListener("change", () =>
      this.onChoose(this.inputs.flatMap(({ checked, value }) => (checked ? value : []))),
    );
  }

  /** Shows the choices, if there are enough of them. */
  offer(choices: readonly Choice[], chosen: readonly (string | number)[], fewest: number = 2): void {
    this.element.hidden = choices.length < fewest;
    if (this.shown !== JSON.stringify(choices)) {
      this.shown = JSON.stringify(choices);
      this.inputs = choices.map(({ value }) => h("input", { type: this.type, name: this.legend, value }));
      const pill = ({ value, label }: Choice, index: number): HTMLElement =>
        h("label", { class: "pill" }, this.inputs[index], h("span", {}, label ? abridged(label) : `column ${value}`));
      fill(this.pills, choices.map(pill));
    }
    for (const input of this.inputs) input.checked = chosen.map(String).includes(input.value);
  }

  focus(): void {
    this.inputs.at(0)?.focus();
  }
}

/** The choice of a worksheet, of columns and of groups, from what the file itself has. */
export class Choosers {
  readonly sheets: Chooser;
  readonly columns: Chooser;
  readonly groups: Chooser;

  constructor(private readonly store: Store<CheckSettings>) {
    this.sheets = new Chooser("Worksheet", "radio", ([sheet]) => {
      for (const chooser of [this.columns, this.groups]) chooser.offer([], []);
      store.update({ sheet, columns: "", groupBy: "", header: "" });
    });
    this.columns = new Chooser("Columns to check", "checkbox", (values) =>
      store.update({ columns: values.join(", ") }),
    );
    this.groups = new Chooser("Compare only rows with the same", "checkbox", (values) =>
      store.update({ groupBy: values.join(", ") }),
    );
    this.groups.element.classList.add("optional");
  }

  /** Offers what a report or a refusal knows. After another error the choices stay, so that the user can go back. */
  show(reply: CodeReport | Refusal): void {
    if (reply.kind === "code") {
      const { kind, groupColumns, table, workbook: { sheets = [], sheet = "" } = {} } = reply.source;
      const { columns, groupBy } = this.store.value;
      this.sheets.offer(
        sheets.map((name) => ({ value: name, label: name })),
        [sheet],
      );
      const all = (table?.headings ?? []).map((label, index) => ({ value: index + 1, label }));
      // A sheet says itself which columns the instrument reads. With its names among them, any two samples would differ.
      this.columns.offer(kind === "sheet" && columns === "" ? [] : all, table?.wordColumns ?? []);
      const named = groupBy.split(",").map((name) => name.trim().toLowerCase());
      const grouped = all.filter(({ value, label }) =>
        [`${value}`, label.toLowerCase()].some((name) => name && named.includes(name)),
      );
      this.groups.offer(
        all.filter((column) => groupColumns.includes(column.value) || grouped.includes(column)),
        grouped.map(({ value }) => value),
        1,
      );
    } else if (reply.choice?.option === "sheet") this.sheets.offer(reply.choice.choices, []);
    else if (reply.choice) this.columns.offer(reply.choice.choices, this.store.value.columns.split(", "));
  }

  /** Forgets the last file's choices. */
  clear(): void {
    for (const chooser of [this.sheets, this.columns, this.groups]) chooser.offer([], []);
  }
}
