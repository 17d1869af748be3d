import { InputError } from "@lbl/core";

const CAUSES: ReadonlyMap<string, string> = new Map([
  ["ENOENT", "no such file or folder"],
  ["EISDIR", "it is a folder"],
  ["EACCES", "permission denied"],
  ["ENOSPC", "no space left on the device"],
]);

/** The `code` of one of Node's errors, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return typeof error === "object" && error !== null && "code" in error ? String(error.code) : undefined;
}

/** Runs file operations, and turns a refusal by the system into an error that names the file and the cause. */
export function onFile<T>(source: string, action: "read" | "write", operations: () => T): T {
  try {
    return operations();
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    // Node's messages read "EROFS: read-only file system, open 'x'".
    const cause: string = CAUSES.get(codeOf(error) ?? "") ?? error.message.replace(/^\w+: ([^,]*).*$/s, "$1");
    throw new InputError(`cannot ${action}: ${cause}`, { source });
  }
}
