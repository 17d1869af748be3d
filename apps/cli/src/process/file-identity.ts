import { fstatSync, realpathSync, statSync, type BigIntStats } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Io } from "../io.js";

/** See {@link Io.identify}. A path that cannot be examined has no identity: using it gives the better message. */
export const identify: Io["identify"] = (file) => {
  try {
    const stats: BigIntStats | undefined =
      typeof file === "string"
        ? statSync(file, { bigint: true, throwIfNoEntry: false })
        : fstatSync(file.stream === "stdin" ? 0 : 1, { bigint: true });
    if (stats) return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
    return typeof file === "string" ? join(realpathSync(dirname(file)), basename(file)) : undefined;
  } catch {
    return undefined;
  }
};
