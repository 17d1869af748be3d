import { isViewName, sceneWith, type Scene } from "./settings.js";

/** A piece of the user's work, with any file that is attached to it. */
export interface Draft {
  readonly id: string;
  readonly scene: Scene;
  readonly savedAt: number;
}

/** What happened to a draft: it was saved, or else forgotten. */
interface Change {
  readonly id: string;
  readonly draft?: Draft;
}

/** Who follows the drafts. */
export interface DraftObserver {
  /** Another tab has saved or forgotten this draft. */
  onForeignChange(id: string): void;
  /** The browser refuses to store. The drafts then last as long as the page. */
  onFailure(): void;
}

const DATABASE: string = "lbl-playground";
const TABLE: string = "drafts";

function outcomeOf<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.addEventListener("success", () => resolve(request.result));
    request.addEventListener("error", () => reject(new Error(request.error?.message)));
  });
}

/** The user's work, kept in the browser's IndexedDB until they forget it. All tabs see the same drafts. */
export class Drafts {
  private readonly drafts: Map<string, Draft> = new Map();
  private readonly otherTabs: BroadcastChannel = new BroadcastChannel(DATABASE);
  private database: IDBDatabase | undefined;

  constructor(private readonly observer: DraftObserver) {
    this.otherTabs.addEventListener("message", ({ data }: MessageEvent<Change>) => {
      this.note(data);
      observer.onForeignChange(data.id);
    });
  }

  /** Reads what earlier visits have left. Settings that have been added since are blank. */
  async restore(): Promise<void> {
    try {
      const opening = indexedDB.open(DATABASE);
      opening.addEventListener("upgradeneeded", () => opening.result.createObjectStore(TABLE, { keyPath: "id" }));
      this.database = await outcomeOf(opening);
      // Only `Drafts` writes to this table.
      const stored = (await outcomeOf(this.database.transaction(TABLE).objectStore(TABLE).getAll())) as Draft[];
      for (const { id, scene, savedAt } of stored) {
        if (isViewName(scene.view)) this.drafts.set(id, { id, savedAt, scene: sceneWith(scene.view, scene.settings) });
      }
    } catch {
      // The user is told at the first save.
      this.database = undefined;
    }
  }

  /** Every draft, the latest first. */
  get all(): Draft[] {
    return [...this.drafts.values()].sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Keeps a scene as the draft with that id, or as a new one, and gives its id. */
  save(scene: Scene, id: string = crypto.getRandomValues(new Uint32Array(2)).join("-")): string {
    this.write({ id, draft: { id, scene, savedAt: Date.now() } });
    return id;
  }

  /** Deletes a draft from the browser. */
  forget(id: string): void {
    this.write({ id });
  }

  private note({ id, draft }: Change): void {
    if (draft) this.drafts.set(id, draft);
    else this.drafts.delete(id);
  }

  /** The transaction is committed at once, so that a reload right after a key press finds it. */
  private write(change: Change): void {
    this.note(change);
    this.otherTabs.postMessage(change);
    if (!this.database) return this.observer.onFailure();
    try {
      const transaction = this.database.transaction(TABLE, "readwrite");
      transaction.addEventListener("abort", () => this.observer.onFailure());
      if (change.draft) transaction.objectStore(TABLE).put(change.draft);
      else transaction.objectStore(TABLE).delete(change.id);
      transaction.commit();
    } catch {
      this.observer.onFailure();
    }
  }
}
