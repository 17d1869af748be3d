import type { ExploreReport } from "../../jobs/explore/report.js";
import { BLANK_EXPLORE, type ExploreSettings } from "../../state/settings.js";
import { Store } from "../../state/store.js";
import { bind, field, segments, textBox } from "../controls.js";
import { card } from "../dom.js";
import { Results } from "../results.js";
import { workbench, type View } from "../view.js";
import { alphabetForm } from "./alphabet-form.js";
import { machineForm, type MachineForm } from "./machine-form.js";
import { ExploreReportView, exploreSummary } from "./report-view.js";

/** "Explore a machine". */
export function exploreView(): View<ExploreSettings> {
  const store: Store<ExploreSettings> = new Store(BLANK_EXPLORE);
  const form: MachineForm = machineForm(store);
  const report: ExploreReportView = new ExploreReportView(store);
  const results: Results<ExploreReport> = new Results({
    job: () => ({ view: "explore", settings: store.value }),
    render: (latest, isOver) => report.render(latest, isOver),
    summary: exploreSummary,
    body: report.cards,
    invitation: "Type a language or a relation, and its graph appears here.",
    editors: form.editors,
  });
  store.onChange(() => results.refresh());

  const options: HTMLElement = card(
    "Build it as",
    segments("Construction", bind(store, "construction"), [
      ["thompson", "Thompson"],
      ["derivatives", "Derivative"],
      ["minimal", "Minimal"],
    ]),
    alphabetForm(store),
    field("Word to apply it to", textBox(bind(store, "word"), { placeholder: "the empty word" })),
  );
  return {
    element: workbench([form.element, options], results.element),
    store,
    load: (settings) => store.update(settings),
  };
}
