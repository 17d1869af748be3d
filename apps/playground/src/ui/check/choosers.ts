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

  /** Shows the choices, unless there is only one. */
  offer(choices: readonly Choice[], chosen: readonly (string | number)[]): void {
    this.element.hidden = choices.length < 2;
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

/** The choice of a worksheet and of columns, from what the file itself has. */
export class Choosers {
  readonly sheets: Chooser;
  readonly columns: Chooser;

  constructor(private readonly store: Store<CheckSettings>) {
    this.sheets = new Chooser("Worksheet", "radio", ([sheet]) => {
      this.columns.offer([], []);
      store.update({ sheet, columns: "", groupBy: "", header: "" });
    });
    this.columns = new Chooser("Columns to check", "checkbox", (values) =>
      store.update({ columns: values.join(", ") }),
    );
  }

  /** Offers what a report or a refusal knows. After another error the choices stay, so that the user can go back. */
  show(reply: CodeReport | Refusal): void {
    if (reply.kind === "code") {
      const { table: { headings = [], wordColumns = [] } = {}, workbook: { sheets = [], sheet = "" } = {} } =
        reply.source;
      this.sheets.offer(
        sheets.map((name) => ({ value: name, label: name })),
        [sheet],
      );
      this.columns.offer(
        headings.map((label, index) => ({ value: index + 1, label })),
        wordColumns,
      );
    } else if (reply.choice?.option === "sheet") this.sheets.offer(reply.choice.choices, []);
    else if (reply.choice) this.columns.offer(reply.choice.choices, this.store.value.columns.split(", "));
  }

  /** Forgets the last file's choices. */
  clear(): void {
    for (const chooser of [this.sheets, this.columns]) chooser.offer([], []);
  }
}
