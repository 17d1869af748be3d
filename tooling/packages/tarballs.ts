import assert from "node:assert/strict";
import { join } from "node:path";
import { ROOT, folderOf, run, runTool } from "./workspace.js";

const REQUIRED_FILES: readonly string[] = [
  "README.md",
  "LICENSE",
  "dist/index.js",
  "dist/index.cjs",
  "dist/index.d.ts",
  "dist/index.d.cts",
];

/** Where {@link pack} puts a library's tarball. */
export function tarballOf(library: string, folder: string): string {
  return join(folder, `${library}.tgz`);
}

/** Packs a built library as it would be published. */
export function pack(library: string, folder: string): void {
  run(folderOf(library), "pnpm", "pack", "--out", tarballOf(library, folder));
}

/** Checks a tarball with publint and attw. attw passes a package with no types at all, so the files are listed too. */
export function checkTarball(tarball: string): void {
  const files: string[] = run(ROOT, "tar", "-tzf", tarball).split("\n");
  for (const file of REQUIRED_FILES) assert(files.includes(`package/${file}`), `${tarball} lacks ${file}`);
  runTool(ROOT, "publint", "run", tarball, "--strict");
  runTool(ROOT, "attw", tarball, "--no-definitely-typed");
}
