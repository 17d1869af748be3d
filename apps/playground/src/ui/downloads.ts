import { button, h } from "./dom.js";

const MEDIA_TYPES = { txt: "text/plain", svg: "image/svg+xml", json: "application/json", csv: "text/csv" } as const;
const REVOKE_AFTER_MS: number = 60_000;

/** The kinds of file that can be downloaded. */
export type Extension = keyof typeof MEDIA_TYPES;

/** For each kind of file that is ready, what makes its text. */
export type Files = Partial<Record<Extension, (() => string) | false>>;

/** An address, inside this page, for a file's text. */
export function addressOf(text: string, extension: Extension): string {
  return URL.createObjectURL(new Blob([text], { type: MEDIA_TYPES[extension] }));
}

/** Hands the user a file. */
export function saveFile(name: string, content: BlobPart, type: string = "text/plain"): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  h("a", { href, download: name }).click();
  window.setTimeout(() => URL.revokeObjectURL(href), REVOKE_AFTER_MS);
}

/** A button for each kind of file. */
export class Downloads {
  readonly element: HTMLElement = h("div", { class: "downloads", role: "group", "aria-label": "Downloads" });
  private readonly buttons: Map<Extension, HTMLButtonElement> = new Map();
  private files: Files = {};

  /** `contents` says what each file holds. */
  constructor(
    private readonly baseName: string,
    contents: Readonly<Partial<Record<Extension, string>>>,
  ) {
    for (const extension of ["txt", "svg", "json", "csv"] as const) {
      if (contents[extension] === undefined) continue;
      const title: string = `Download ${contents[extension]} as ${extension.toUpperCase()}`;
      const element: HTMLButtonElement = button(`↓ ${extension.toUpperCase()}`, () => this.save(extension), {
        title,
        "aria-label": title,
      });
      this.buttons.set(extension, element);
      this.element.append(element);
    }
  }

  /** Enables the buttons of these files, and disables the rest. */
  offer(files: Files): void {
    this.files = files;
    for (const [extension, element] of this.buttons) element.disabled = !files[extension];
  }

  private save(extension: Extension): void {
    const make: Files[Extension] = this.files[extension];
    if (make) saveFile(`${this.baseName}.${extension}`, make(), MEDIA_TYPES[extension]);
  }
}
