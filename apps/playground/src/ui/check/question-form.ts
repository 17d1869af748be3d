import { CLASSES, VERBS, type CheckSettings, type Question } from "../../state/check-settings.js";
import { Store } from "../../state/store.js";
import { bind, dropDown, textBox, tickBox, verbatim } from "../controls.js";
import { button, card, fill, h } from "../dom.js";

const SUGGESTIONS: Readonly<Record<string, string>> = {
  "sub:1": "one wrong symbol",
  "sub:2": "two wrong symbols",
  "ins:1": "one extra symbol",
  "del:1": "one lost symbol",
  "indel:1": "one extra or lost symbol",
  "edit:1": "one wrong, extra or lost symbol",
  "swap:1": "ab → ba",
  "osa:1": "one edit or swap",
  "burst:2": "two wrong neighbours",
  twin: "aa → bb",
  "jump-swap": "abc → cba",
  "jump-twin": "aba → cbc",
};

function classBox(store: Store<CheckSettings>, name: string): HTMLElement {
  return tickBox(name, {
    set: (isOn) =>
      store.update({ classes: CLASSES.filter((each) => (each === name ? isOn : store.value.classes.includes(each))) }),
    watch: (listener) => store.watch(({ classes }) => listener(classes.includes(name))),
  });
}

function questionRow(question: Store<Question>, number: number, remove: () => void): HTMLElement {
  return h(
    "div",
    { class: "question" },
    dropDown(bind(question, "verb"), verbatim(VERBS), { "aria-label": `Kind of question ${number}` }),
    textBox(bind(question, "value"), {
      "aria-label": `Channel ${number}`,
      list: "channels",
      placeholder: "edit:1 or rel:…",
    }),
    button("✕", remove, { "aria-label": `Remove question ${number}`, class: "quiet" }),
  );
}

/** The tick boxes of the classes, and a row for each channel. */
export function questionForm(store: Store<CheckSettings>): HTMLElement {
  const rows: HTMLElement = h("div", { class: "questions" });
  const add: HTMLButtonElement = button("Add a channel", () => {
    store.update({ questions: [...store.value.questions, { verb: "detects", value: "" }] });
    rows.lastElementChild?.querySelector("input")?.focus();
  });
  // An edit within a row must not rebuild the rows, or it would lose the focus.
  let shown: readonly Question[] | undefined;
  const rowOf = (question: Question, index: number): HTMLElement => {
    const own: Store<Question> = new Store(question);
    own.onChange((edited) => store.update({ questions: (shown = store.value.questions.with(index, edited)) }));
    return questionRow(own, index + 1, () => {
      store.update({ questions: store.value.questions.toSpliced(index, 1) });
      add.focus();
    });
  };
  store.watch(({ questions }) => {
    if (questions !== shown) fill(rows, (shown = questions).map(rowOf));
  });
  return card(
    "What must hold",
    add,
    rows,
    h(
      "div",
      { class: "pills", role: "group", "aria-label": "Classes of codes" },
      CLASSES.map((name) => classBox(store, name)),
    ),
    h(
      "datalist",
      { id: "channels" },
      Object.entries(SUGGESTIONS).map(([value, meaning]) => h("option", { value }, meaning)),
    ),
  );
}
