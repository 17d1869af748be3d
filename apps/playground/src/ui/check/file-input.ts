import { counted } from "../../phrases.js";
import type { CheckSettings } from "../../state/check-settings.js";
import type { Store } from "../../state/store.js";
import { button, fill, h } from "../dom.js";

const LARGEST_EDITABLE: number = 1_000_000;

/** A file's text if it suits the editor: small, and plain UTF-8. The readers deal with any other file as bytes. */
async function editableText(file: File): Promise<string | undefined> {
  if (file.size > LARGEST_EDITABLE) return undefined;
  try {
    const text: string = new TextDecoder("utf-8", { fatal: true }).decode(await file.arrayBuffer());
    return text.includes("\0") ? undefined : text.replace(/\r\n?/g, "\n");
  } catch {
    return undefined;
  }
}

/** Takes files from a button or a drop. A small text goes into the editor, and any other file is attached. */
export class FileInput {
  readonly button: HTMLButtonElement;
  /** Stands in for the editor while a file is attached. */
  readonly attachment: HTMLElement = h("div", { class: "attachment", hidden: true });
  private attached: File | undefined;

  constructor(private readonly store: Store<CheckSettings>) {
    const picker: HTMLInputElement = h("input", { type: "file" });
    picker.addEventListener("change", () => {
      void this.open(picker.files?.[0]);
      picker.value = "";
    });
    this.button = button("Open a file", () => picker.click());
  }

  /** The file that is read in place of the editor's text. */
  get file(): File | undefined {
    return this.attached;
  }

  /** Lets go of the attached file. */
  detach(): void {
    this.attached = undefined;
    this.attachment.hidden = true;
  }

  /** Makes an element take dropped files, ahead of any editor within it. */
  acceptDrops(zone: HTMLElement): void {
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      zone.classList.toggle("dropping", event.type === "dragover");
      if (event.type === "drop") void this.open(event.dataTransfer.files[0]);
    };
    for (const type of ["dragover", "dragleave", "drop"] as const)
      zone.addEventListener(type, handle, { capture: true });
  }

  private async open(file: File | undefined): Promise<void> {
    if (!file) return;
    const text: string | undefined = await editableText(file);
    this.detach();
    if (text === undefined) this.attach(file);
    this.store.update({ text: text ?? "", fileName: file.name });
  }

  private attach(file: File): void {
    const remove = (): void => {
      this.detach();
      this.store.update({ fileName: "" });
      this.button.focus();
    };
    this.attached = file;
    this.attachment.hidden = false;
    fill(
      this.attachment,
      h("strong", {}, file.name),
      h("span", {}, `${counted(file.size, "byte")}, read as a file`),
      button("Remove", remove),
    );
  }
}
