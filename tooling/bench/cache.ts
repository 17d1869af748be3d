import { createHash } from "node:crypto";
import { appendFileSync, existsSync, mkdirSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../packages/workspace.js";

/** The benchmark's sources. */
export const SOURCES: string = join(ROOT, "tooling", "bench");

/** Where inputs and compiled programs are kept, and where every contender runs. */
export const CACHE: string = join(ROOT, "node_modules", ".cache", "lbl-bench");

/** Makes a file if it is not there yet, and gives its name as seen from the cache. */
export type Input = () => string;

const CHUNK_LENGTH: number = 1 << 20;

/** The name of a file that `make` writes, once for each version of the sources that it comes from. */
export function cached(name: string, sources: readonly string[], make: (path: string) => void): string {
  const text: string = sources.map((source) => readFileSync(source, "utf8")).join("");
  const versioned: string = `${createHash("sha256").update(text).digest("hex").slice(0, 8)}-${name}`;
  const path: string = join(CACHE, versioned);
  if (!existsSync(path)) {
    mkdirSync(CACHE, { recursive: true });
    // An interrupted run must not leave half a file under the real name.
    make(`${path}.part`);
    renameSync(`${path}.part`, path);
  }
  return versioned;
}

/** A file of generated lines. Its name must tell it from every other, so it carries the generator's arguments. */
export function generated(name: string, lines: () => Iterable<string>): Input {
  const generators: string[] = readdirSync(join(SOURCES, "inputs")).map((file) => join(SOURCES, "inputs", file));
  return () => cached(name, generators, (path) => writeLines(path, lines()));
}

function writeLines(path: string, lines: Iterable<string>): void {
  writeFileSync(path, "");
  let chunk: string = "";
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    appendFileSync(path, chunk);
    chunk = "";
  }
  appendFileSync(path, chunk);
}
