import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { ROOT, folderOf, run } from "./workspace.js";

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
export async function checkTarball(tarball: string): Promise<void> {
  const files: string[] = run(ROOT, "tar", "-tzf", tarball).split("\n");
  for (const file of REQUIRED_FILES) assert(files.includes(`package/${file}`), `${tarball} lacks ${file}`);
  const bytes = new Uint8Array(readFileSync(tarball));
  const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: "warning" });
  assert.deepEqual(
    messages.map((message) => formatMessage(message, pkg)),
    [],
  );
  const analysis = await checkPackage(createPackageFromTarballData(bytes));
  assert.deepEqual(analysis.types && analysis.problems, []);
}
