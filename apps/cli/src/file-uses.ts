import { InputError } from "@lbl/core";
import type { Io } from "./io.js";
import type { Options } from "./options/options.js";

interface Use {
  readonly name: string;
  readonly isOutput: boolean;
}

/**
 * The same world, but that no file can be both an input and an output, or two outputs, under any of its names.
 * Outputs take their place only at the end of a run, so a refusal at the second use comes in time.
 * The list of `--extend` is the exception: the output holds all its words, so it may grow in place.
 */
export function guardingFiles(io: Io, { output = "-", extend }: Options): Io {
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
  if (output === "-") use("-", true);
  return {
    ...io,
    read: (path, maxBytes) => io.read(path === extend && output !== "-" ? path : use(path, false), maxBytes),
    chunks: (path) => io.chunks(use(path, false)),
    create: (path) => io.create(use(path, true)),
  };
}
