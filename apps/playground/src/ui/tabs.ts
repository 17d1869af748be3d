import { button, h } from "./dom.js";

/** One tab and its panel. */
export interface Tab<Name extends string> {
  readonly name: Name;
  readonly label: string;
  readonly content: readonly HTMLElement[];
}

/** Tabs that take one stop of the Tab key, and that the arrow keys move through. */
export class Tabs<Name extends string> {
  readonly list: HTMLElement;
  readonly panels: readonly HTMLElement[];
  private readonly buttons: readonly HTMLElement[];
  private index: number = 0;

  /** `onChoose` hears of the user's choice, and should call `select`. */
  constructor(
    private readonly tabs: readonly Tab<Name>[],
    onChoose: (name: Name) => void,
  ) {
    this.buttons = tabs.map(({ name, label }) =>
      button(label, () => onChoose(name), { role: "tab", id: `${name}-tab`, "aria-controls": `${name}-panel` }),
    );
    this.panels = tabs.map(({ name, content }) =>
      h("div", { role: "tabpanel", id: `${name}-panel`, "aria-labelledby": `${name}-tab`, hidden: true }, content),
    );
    this.list = h("div", { role: "tablist", "aria-label": "Views" }, this.buttons);
    this.list.addEventListener("keydown", (event) => {
      const targets = { ArrowLeft: this.index - 1, ArrowRight: (this.index + 1) % tabs.length, Home: 0, End: -1 };
      const target = new Map(Object.entries(targets)).get(event.key);
      const tab = target === undefined || event.altKey ? undefined : tabs.at(target);
      if (!tab) return;
      event.preventDefault();
      onChoose(tab.name);
      this.buttons[this.index].focus();
    });
  }

  get selected(): Name {
    return this.tabs[this.index].name;
  }

  /** Shows one panel. */
  select(name: Name): void {
    this.index = this.tabs.findIndex((tab) => tab.name === name);
    this.buttons.forEach((element, index) => {
      element.ariaSelected = String(index === this.index);
      element.tabIndex = index === this.index ? 0 : -1;
      this.panels[index].hidden = index !== this.index;
    });
  }
}
