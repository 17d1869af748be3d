import { InputError } from "@lbl/core";
import { EXAMPLES } from "../state/examples.js";
import { readFragment, writeFragment } from "../state/fragment.js";
import type { CheckSettings } from "../state/check-settings.js";
import type { ExploreSettings, Scene } from "../state/settings.js";
import { Banner } from "./banner.js";
import { checkView } from "./check/check-view.js";
import { button, h } from "./dom.js";
import { exploreView } from "./explore/explore-view.js";
import { gallery } from "./gallery.js";
import { Tabs } from "./tabs.js";
import type { View } from "./view.js";

type ViewName = Scene["view"];

/** The two views, and the address bar. What the user enters gets there only through "Share". */
class App {
  readonly banner: Banner = new Banner();
  readonly tabs: Tabs<ViewName>;
  private readonly check: View<CheckSettings> = checkView();
  private readonly explore: View<ExploreSettings> = exploreView();
  private readonly loaded: Set<ViewName> = new Set();
  private isLoading: boolean = false;

  constructor() {
    this.tabs = new Tabs<ViewName>(
      [
        { name: "check", label: "Check a code", content: [gallery("check"), this.check.element] },
        { name: "explore", label: "Explore a machine", content: [gallery("explore"), this.explore.element] },
      ],
      (name) => {
        this.show(name);
        this.forgetLink();
      },
    );
    for (const { store } of [this.check, this.explore]) store.onChange(() => this.isLoading || this.forgetLink());
  }

  /** Opens what the address's fragment holds. If it cannot, the page stays as it is and says why. */
  async followLink(): Promise<void> {
    const { hash } = location;
    this.banner.clear();
    try {
      const scene: Scene | undefined = hash === "" ? undefined : await readFragment(hash);
      if (scene && hash === location.hash) this.load(scene);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.banner.warn(`This link cannot be opened: ${error.message}. What is shown below does not come from it.`);
    }
    this.show(this.tabs.selected);
  }

  /** Puts the view's settings into the address, and offers that as a link. */
  async share(): Promise<void> {
    const view: ViewName = this.tabs.selected;
    const scene: Scene =
      view === "check" ? { view, settings: this.check.store.value } : { view, settings: this.explore.store.value };
    try {
      const obstacle: string | undefined = this[view].shareObstacle?.();
      if (obstacle) throw new InputError(obstacle);
      history.replaceState(null, "", await writeFragment(scene));
      this.banner.offer(location.href);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.banner.warn(`This cannot be shared: ${error.message}.`);
    }
  }

  /** Shows a view, with its first example if it has never been shown. */
  private show(name: ViewName): void {
    const first: Scene | undefined = EXAMPLES.find(({ scene }) => scene.view === name)?.scene;
    if (first && !this.loaded.has(name)) this.load(first);
    else this.tabs.select(name);
  }

  private load(scene: Scene): void {
    this.tabs.select(scene.view);
    this.loaded.add(scene.view);
    this.isLoading = true;
    if (scene.view === "check") this.check.load(scene.settings);
    else this.explore.load(scene.settings);
    this.isLoading = false;
  }

  /** Drops a fragment that no longer says what the page shows. */
  private forgetLink(): void {
    this.banner.clear();
    if (location.hash !== "") history.replaceState(null, "", location.href.split("#")[0]);
  }
}

/** Builds the playground inside an element. */
export function mountApp(root: HTMLElement): void {
  const app: App = new App();
  root.append(
    h(
      "header",
      { class: "masthead" },
      h("h1", {}, h("span", { class: "logo" }, "lbl"), " playground"),
      app.tabs.list,
      h("p", { class: "privacy" }, "Nothing leaves this browser"),
      button("Share", () => void app.share(), { class: "primary" }),
    ),
    h("main", {}, app.banner.element, app.tabs.panels),
  );
  window.addEventListener("hashchange", () => void app.followLink());
  // A browser would leave the page to show a file that is dropped beside its target.
  for (const type of ["dragover", "drop"] as const) {
    window.addEventListener(type, (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  }
  void app.followLink();
}
