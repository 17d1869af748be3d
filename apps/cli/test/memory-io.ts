import { readFileSync, readdirSync } from "node:fs";
import { InputError } from "@lbl/core";
import { run } from "../src/run.js";

const folder = new URL("../samples/", import.meta.url);

/** The sample files, by name. */
export const samples = Object.fromEntries(
  readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder))]),
);

/** Runs the program on files in memory. `-` is standard input, and `overrides` replaces parts of the I/O object. */
export async function lbl(args, files = {}, overrides = {}) {
  const disk = new Map(Object.entries({ ...samples, ...files }));
  const result = { stdout: "", stderr: "", disk };
  const io = {
    stdout: (text) => Boolean((result.stdout += Buffer.from(text))),
    stderr: (text) => void (result.stderr += text),
    terminal: () => undefined,
    read(path, maxBytes) {
      if (!disk.has(path)) throw new InputError("cannot read: no such file or folder", { source: path });
      const bytes = Buffer.from(disk.get(path));
      return bytes.length > maxBytes ? undefined : bytes;
    },
    chunks: (path) => [io.read(path, Infinity)],
    identify: (file) => (typeof file === "string" ? file : undefined),
    create(path) {
      let draft = "";
      const save = (name) => disk.set(name, draft) && name;
      return {
        write: (text) => (draft += Buffer.from(text)),
        commit: () => void save(path),
        setAside: () => save(`${path}.partial`),
        discard() {},
      };
    },
    interruptibly: (work) => ({ value: work() }),
    isShortOfMemory: () => false,
    ...overrides,
  };
  const status = await run(typeof args === "string" ? wordsOf(args) : args, io);
  return { ...result, status };
}

/** The same with `--json`: the output, with the status and standard error added to it. */
export async function json(args, files, overrides) {
  const { stdout, stderr, status } = await lbl(
    [...(typeof args === "string" ? wordsOf(args) : args), "--json"],
    files,
    overrides,
  );
  if (stdout === "") throw new Error(`no output, status ${status}: ${stderr}`);
  return { ...JSON.parse(stdout), status, stderr };
}

/** Splits a command line at spaces outside single quotes. */
function wordsOf(line) {
  return Array.from(line.matchAll(/'([^']*)'|\S+/g), ([word, quoted]) => quoted ?? word);
}
