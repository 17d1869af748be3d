/**
 * The views, the user's drafts and the browser's history. Each entry of the history names a view and what it shows:
 * an example or a link, in the fragment, or a draft, in `history.state`. The first edit of an example or a link makes
 * a new draft, so nothing that is opened takes the place of earlier work. What the user enters reaches the address
 * only through "Share".
 */
import { InputError } from "@lbl/core";
import { Drafts, type Draft } from "../state/drafts.js";
import { EXAMPLES } from "../state/examples.js";
import { readFragment, writeFragment } from "../state/fragment.js";
import { isRecord } from "../state/rules.js";
import { VIEW_LABELS, isViewName, type Scene, type SettingsOf, type ViewName } from "../state/settings.js";
import { Banner } from "./banner.js";
import { buildView } from "./build/build-view.js";
import { checkView } from "./check/check-view.js";
import { digitsView } from "./digits/digits-view.js";
import { button, h } from "./dom.js";
import { exploreView } from "./explore/explore-view.js";
import { Gallery, allExamples, type DraftActions } from "./gallery.js";
import { patternsView } from "./patterns/patterns-view.js";
import { Tabs } from "./tabs.js";
import type { View } from "./view.js";

/** Where a view's settings come from: a draft that edits are saved to, a fragment that holds them, both or neither. */
interface Origin {
  readonly draft?: string;
  readonly fragment?: string;
}

const NAMES: readonly ViewName[] = Object.keys(VIEW_LABELS).filter(isViewName);

class App {
  readonly banner: Banner = new Banner();
  readonly tabs: Tabs<ViewName>;
  private readonly views: { readonly [Name in ViewName]: View<SettingsOf[Name]> } = {
    check: checkView(),
    build: buildView(),
    digits: digitsView(),
    patterns: patternsView(),
    explore: exploreView(),
  };
  readonly drafts: Drafts = new Drafts({
    onForeignChange: (id) => this.release(id),
    onFailure: () => this.banner.warn("This browser does not let the page keep your work, so a reload will lose it."),
  });
  private readonly galleries: Map<ViewName, Gallery>;
  /** Has the views that have been shown. */
  private readonly origins: Map<ViewName, Origin> = new Map();
  private isLoading: boolean = false;

  constructor() {
    const actions: DraftActions = {
      open: ({ scene, id }) => {
        history.pushState(null, "");
        this.banner.clear();
        this.load(scene, { draft: id });
      },
      forget: (drafts) => this.forget(drafts),
    };
    this.galleries = new Map(NAMES.map((name) => [name, new Gallery(name, actions)]));
    this.tabs = new Tabs(
      [...this.galleries].map(([name, { element }]) => ({
        name,
        label: VIEW_LABELS[name],
        content: [element, this.views[name].element],
      })),
      (name) => {
        this.banner.clear();
        this.show(name);
      },
    );
    for (const name of NAMES) this.saveEdits(name);
  }

  /** Opens what the history's entry names. If a link cannot be opened, the page says why. */
  async followHistory(): Promise<void> {
    const { hash } = location;
    const state: Record<string, unknown> = isRecord(history.state) ? history.state : {};
    const draft = this.drafts.all.find(({ id }) => id === state.draft);
    this.banner.clear();
    if (draft) return this.load(draft.scene, { draft: draft.id, fragment: hash });
    try {
      const scene = hash === "" ? undefined : await readFragment(hash);
      if (hash !== location.hash) return;
      if (scene) return this.load(scene, { fragment: hash });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.banner.warn(`This link cannot be opened: ${error.message}. What is shown below does not come from it.`);
      return this.show(this.tabs.selected);
    }
    this.loadLatest(isViewName(state.view) ? state.view : (this.drafts.all.at(0)?.scene.view ?? NAMES[0]));
  }

  /** Puts the view's settings into the address, and offers that as a link. */
  async share(): Promise<void> {
    const name = this.tabs.selected;
    const scene = this.sceneIn(name);
    try {
      const obstacle = this.views[name].shareObstacle?.();
      if (obstacle) throw new InputError(obstacle);
      const fragment = await writeFragment(scene);
      if (scene.settings === this.views[name].store.value)
        this.setOrigin(name, { ...this.origins.get(name), fragment });
      this.banner.offer(new URL(fragment, location.href).href);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.banner.warn(`This cannot be shared: ${error.message}.`);
    }
  }

  /**
   * Hands each dropped file to the view that is shown, if it takes that kind, and otherwise to "Check a code". The first
   * is opened last, so it stays in view.
   */
  async openFiles(files: readonly File[]): Promise<void> {
    const { selected } = this.tabs;
    for (const file of files.toReversed()) {
      const name = (await this.views[selected].takesFile?.(file)) ? selected : "check";
      this.show(name);
      await this.views[name].openFile?.(file);
    }
    if (files.length < 2) return;
    this.banner.warn(
      `The results are for one of the ${files.length} files alone. Open each of the others under “Your work”.`,
    );
  }

  private sceneIn<Name extends ViewName>(view: Name): Scene<Name> {
    return { view, settings: this.views[view].store.value };
  }

  private saveEdits<Name extends ViewName>(name: Name): void {
    const view: View<SettingsOf[Name]> = this.views[name];
    let before = view.store.value;
    view.store.onChange((after) => {
      const isNew = view.startsAnew?.(before, after);
      before = after;
      if (this.isLoading) return;
      this.banner.clear();
      const draft = this.drafts.save(this.sceneIn<ViewName>(name), isNew ? undefined : this.origins.get(name)?.draft);
      this.setOrigin(name, { draft });
    });
  }

  private show(name: ViewName): void {
    const origin = this.origins.get(name);
    if (!origin) return this.loadLatest(name);
    this.tabs.select(name);
    this.setOrigin(name, origin);
  }

  /** Shows a view with its latest draft, or else its first example. */
  private loadLatest(name: ViewName): void {
    const draft = this.drafts.all.find(({ scene }) => scene.view === name);
    const latest = draft ?? EXAMPLES.find(({ scene }) => scene.view === name);
    if (latest) this.load(latest.scene, { draft: draft?.id });
  }

  private load<Name extends ViewName>({ view, settings }: Scene<Name>, origin: Origin): void {
    this.tabs.select(view);
    this.isLoading = true;
    this.views[view].load(settings);
    this.isLoading = false;
    this.setOrigin(view, origin);
  }

  private setOrigin(name: ViewName, origin: Origin): void {
    this.origins.set(name, origin);
    this.listWork(name);
    if (name !== this.tabs.selected) return;
    const [state, address] = [
      { view: name, draft: origin.draft },
      location.href.split("#")[0] + (origin.fragment ?? ""),
    ];
    // Browsers limit how often the history may be written.
    if (address !== location.href || JSON.stringify(state) !== JSON.stringify(history.state))
      history.replaceState(state, "", address);
  }

  private listWork(name: ViewName): void {
    const drafts = this.drafts.all.filter(({ scene }) => scene.view === name);
    this.galleries.get(name)?.showWork(drafts, this.origins.get(name)?.draft);
  }

  /** Stops saving to a draft that another tab has changed, so that the next edit here makes a new one. */
  private release(id: string): void {
    for (const [name, { draft }] of this.origins) {
      if (draft === id) this.setOrigin(name, {});
      else this.listWork(name);
    }
  }

  private forget(drafts: readonly Draft[]): void {
    const name = this.tabs.selected;
    for (const { id } of drafts) this.drafts.forget(id);
    if (drafts.some(({ id }) => id === this.origins.get(name)?.draft)) this.loadLatest(name);
    else this.listWork(name);
  }
}

/** Takes files that are dropped anywhere, ahead of any editor. A browser would leave the page to show them. */
function acceptDrops(root: HTMLElement, onFiles: (files: File[]) => void): void {
  const handle = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    root.classList.toggle("dropping", event.type === "dragover");
    if (event.type === "drop") onFiles(Array.from(event.dataTransfer.files));
  };
  for (const type of ["dragover", "dragleave", "drop"] as const)
    window.addEventListener(type, handle, { capture: true });
}

/** Builds the playground inside an element. */
export async function mountApp(root: HTMLElement): Promise<void> {
  const app = new App();
  await app.drafts.restore();
  root.append(
    h(
      "header",
      { class: "masthead" },
      h("h1", {}, h("span", { class: "logo" }, "lbl"), " playground"),
      app.tabs.list,
      allExamples(),
      button("Share", () => void app.share(), { class: "primary" }),
    ),
    h("main", {}, app.banner.element, app.tabs.panels),
    h("footer", {}, "Nothing leaves this browser: the page makes no connection."),
  );
  window.addEventListener("popstate", () => void app.followHistory());
  acceptDrops(root, (files) => void app.openFiles(files));
  await app.followHistory();
}
