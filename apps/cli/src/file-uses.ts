import { InputError } from "@lbl/core";
import type { Io } from "./io.js";

interface Use {
  readonly name: string;
  readonly isOutput: boolean;
}

/**
 * The same world, but that no file can be both an input and an output, or two outputs, under any of its names.
 * Outputs take their place only at the end of a run, so a refusal at the second use comes in time.
 */
export function guardingFiles(io: Io, writesToStdout: boolean): Io {
  const uses = new Map<string, Use>();
  const use = (path: string, isOutput: boolean): string => {
    const stream = isOutput ? "stdout" : "stdin";
    const name = path === "-" ? `standard ${isOutput ? "output" : "input"}` : path;
    const identity = io.identify(path === "-" ? { stream } : path);
    const earlier = identity === undefined ? undefined : uses.get(identity);
    if (earlier && (earlier.isOutput || isOutput)) {
      const role = earlier.isOutput && isOutput ? "another output" : earlier.isOutput ? "the output" : "an input";
      const alias = earlier.name === name ? "" : ` (${earlier.name})`;
      throw new InputError(`this file is also ${role}${alias}; give each output a file of its own`, { source: name });
    }
    if (identity !== undefined) uses.set(identity, { name, isOutput });
    return path;
  };
  if (writesToStdout) use("-", true);
  return {
    ...io,
    read: (path, maxBytes) => io.read(use(path, false), maxBytes),
    chunks: (path) => io.chunks(use(path, false)),
    create: (path) => io.create(use(path, true)),
  };
}
