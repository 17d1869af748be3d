// Installs the built command line outside the checkout, from its tarball and from a git URL, and runs its main job.
// The git URL gives the last commit, not the working tree.
import assert from "node:assert/strict";
import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, run } from "../packages/workspace.js";

function tryInstall(folder: string, source: string): void {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  writeFileSync(join(folder, "codes.csv"), "name,code\nshort,car\nlong,carpet\n");
  run(folder, "npm", "install", "--no-audit", "--no-fund", source);
  const lbl: string = join(folder, "node_modules", ".bin", "lbl");
  // A table and a drawing, because their libraries are loaded from files of their own.
  const { status, stdout, stderr }: SpawnSyncReturns<string> = spawnSync(
    lbl,
    ["check", "codes.csv", "--column", "code", "--is", "prefix", "--json"],
    { cwd: folder, encoding: "utf8" },
  );
  assert.equal(status, 1, stderr);
  assert.match(stdout, /"carpet",\s*"car"/);
  assert.match(run(folder, lbl, "convert", "re:a*b", "--to", "svg"), /<svg/);
  console.log(`ok    lbl runs when installed from ${source}`);
}

// A user's npm does not inherit the settings that pnpm gives to its scripts.
delete process.env.npm_config_user_agent;
const scratch: string = mkdtempSync(join(tmpdir(), "lbl-install-"));
try {
  const tarball: string = join(scratch, "lbl-cli.tgz");
  run(join(ROOT, "apps", "cli"), "pnpm", "pack", "--out", tarball);
  tryInstall(join(scratch, "from-tarball"), tarball);
  tryInstall(join(scratch, "from-git"), `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`);
} finally {
  rmSync(scratch, { recursive: true });
}
