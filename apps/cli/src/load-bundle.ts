// Compiling the bundle takes longer than a small check, so the build saves V8's compiled code beside it.
import { isAscii } from "node:buffer";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

/** What `bundle.ts` exports. */
type Bundle = typeof import("./bundle.js");

/** The built program, ready to run. */
export interface LoadedBundle extends Bundle {
  /** Saves the code that has been compiled so far, for later runs. */
  saveCodeCache(): void;
}

type ModuleWrapper = (module: { exports?: Bundle }, require: NodeJS.Require) => void;

/** The cache starts with a copy of its source, because V8 itself compares only the lengths. */
function cachedCode(path: string, source: Buffer): Buffer | undefined {
  try {
    const cache: Buffer = readFileSync(path);
    return source.equals(cache.subarray(0, source.length)) ? cache.subarray(source.length) : undefined;
  } catch {
    return undefined;
  }
}

/** Loads a bundle from a folder. A cache that is missing, stale or from another version of Node only costs time. */
export function loadBundle(folder: string, name: "bundle" | "check", require: NodeJS.Require): LoadedBundle {
  const [filename, cachePath] = [join(folder, `${name}.cjs`), join(folder, `${name}.cache`)];
  const source: Buffer = readFileSync(filename);
  // Decoding UTF-8 takes several times as long, and one other character would double the size of the text.
  const script: Script = new Script(source.toString(isAscii(source) ? "latin1" : "utf8"), {
    filename,
    cachedData: cachedCode(cachePath, source),
  });
  const module: { exports?: Bundle } = {};
  // The build wraps a bundle in a function expression.
  (script.runInThisContext() as ModuleWrapper)(module, require);
  if (!module.exports) throw new Error(`${filename} is incomplete; build it again`);
  return {
    ...module.exports,
    saveCodeCache(): void {
      const draft: string = `${cachePath}.${process.pid}`;
      writeFileSync(draft, Buffer.concat([source, script.createCachedData()]));
      renameSync(draft, cachePath);
    },
  };
}
