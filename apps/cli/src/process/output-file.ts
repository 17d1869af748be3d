import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  type Stats,
} from "node:fs";
import { dirname, join } from "node:path";
import type { OutputFile } from "../io.js";
import { writeAll } from "./descriptors.js";
import { onFile } from "./system-error.js";

/** A device or a pipe holds nothing to keep whole, and must not be replaced. */
function writtenDirectly(path: string): OutputFile {
  const descriptor: number = openSync(path, "w");
  let isOpen: boolean = true;
  const close = (): void => {
    if (isOpen) closeSync(descriptor);
    isOpen = false;
  };
  return { write: (text) => void writeAll(descriptor, text), commit: close, discard: close };
}

/** The text goes to a draft beside the target, made at the first write and renamed once it is complete. */
function writtenByRename(target: string, existing: Stats | undefined): OutputFile {
  accessSync(dirname(target), constants.W_OK);
  if (existing) accessSync(target, constants.W_OK);
  const draft: string = join(dirname(target), `.lbl-${process.pid}-${Date.now()}.tmp`);
  let descriptor: number | undefined;
  const opened = (): number => (descriptor ??= openSync(draft, "wx", existing?.mode));
  const close = (): void => {
    if (descriptor !== undefined) closeSync(descriptor);
    descriptor = undefined;
  };
  return {
    write: (text) => void writeAll(opened(), text),
    commit(): void {
      if (existing) fchmodSync(opened(), existing.mode);
      fsyncSync(opened());
      close();
      renameSync(draft, target);
    },
    discard(): void {
      close();
      rmSync(draft, { force: true });
    },
  };
}

/** Starts an output file. One that exists keeps its permissions, and a symbolic link keeps pointing at it. */
export function createOutputFile(path: string): OutputFile {
  const file: OutputFile = onFile(path, "write", () => {
    const existing: Stats | undefined = statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) return writtenDirectly(path);
    return writtenByRename(existing ? realpathSync(path) : path, existing);
  });
  return {
    write: (text) => onFile(path, "write", () => file.write(text)),
    commit: () => onFile(path, "write", () => file.commit()),
    discard: () => onFile(path, "write", () => file.discard()),
  };
}
