import type { CheckReport } from "../../jobs/check/report.js";
import { BLANK_CHECK, type CheckSettings } from "../../state/check-settings.js";
import { Store } from "../../state/store.js";
import { bind, type Binding } from "../controls.js";
import { button, card, h } from "../dom.js";
import { Editor } from "../editor.js";
import { Results } from "../results.js";
import { workbench, type View } from "../view.js";
import { FileInput } from "./file-input.js";
import { questionForm } from "./question-form.js";
import { readingForm } from "./reading-form.js";
import { CheckReportView, checkSummary } from "./report-view.js";

/** "Check a code". */
export function checkView(): View<CheckSettings> {
  const store: Store<CheckSettings> = new Store(BLANK_CHECK);
  const files: FileInput = new FileInput(store);
  // Once edited, the text is no longer the file's.
  const text: Binding<string> = { ...bind(store, "text"), set: (typed) => store.update({ text: typed, fileName: "" }) };
  const editor: Editor = new Editor(text, {
    name: "text",
    kind: "document",
    label: "List, table, machine or expression",
    hint: "Paste or drop a file, or type re:[ab]*c",
  });
  const report: CheckReportView = new CheckReportView(store);
  const results: Results<CheckReport> = new Results({
    job: () => ({ view: "check", settings: store.value, file: files.file }),
    render: (latest, isOver) => report.render(latest, isOver),
    summary: checkSummary,
    body: report.cards,
    invitation: "Paste or drop a word list, a table, a sample sheet or a machine, or type an expression after re:",
    editors: [editor],
  });
  store.onChange(() => results.refresh());

  const load = (settings: CheckSettings): void => {
    files.detach();
    store.update(settings);
  };
  const clear = (): void => load({ ...BLANK_CHECK, classes: store.value.classes, questions: store.value.questions });
  const actions: HTMLElement = h("div", { class: "row" }, button("Clear", clear, { class: "quiet" }), files.button);
  const element: HTMLElement = workbench(
    [card("The code", actions, files.attachment, editor.element, readingForm(store)), questionForm(store)],
    results.element,
  );
  files.acceptDrops(element);
  return { element, store, load, shareObstacle: () => files.file && "a link cannot hold an attached file" };
}
