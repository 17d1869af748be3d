import assert from "node:assert/strict";
import { cpSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { tarballOf } from "./tarballs.js";
import { ROOT, run, runTool } from "./workspace.js";

const GENERIC_LIBRARIES: readonly string[] = ["core", "product", "regex-labels"];
const PLUG_IN: string = "apps/example-plugins/src/intervals.ts";
const PROGRAM: string = "tooling/packages/consumer.ts";
const EXPECTED_OUTPUT: string = '["5","100"]\n';

/** Compiles the plug-in and its program as one kind of module, against the installed declarations, and runs them. */
function compileAndRun(project: string, type: "module" | "commonjs"): void {
  const folder: string = join(project, type);
  for (const file of [PLUG_IN, PROGRAM]) cpSync(join(ROOT, file), join(folder, file));
  const compilerOptions: object = { strict: true, module: "node16", target: "es2023", types: [], skipLibCheck: false };
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type }));
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: [PROGRAM] }));
  runTool(folder, "tsc");
  assert.equal(run(folder, process.execPath, PROGRAM.replace(/ts$/, "js")), EXPECTED_OUTPUT);
}

/** Installs only the generic libraries in an empty folder, and uses a plug-in with them as ESM and as CommonJS. */
export function checkSelectiveInstall(tarballFolder: string): void {
  const project: string = join(tarballFolder, "project");
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), JSON.stringify({ private: true }));
  const tarballs: string[] = GENERIC_LIBRARIES.map((library) => tarballOf(library, tarballFolder));
  // Offline, so that a dependency on anything else is an error.
  run(project, "npm", "install", "--offline", "--no-audit", "--no-fund", ...tarballs);
  const installed: string[] = readdirSync(join(project, "node_modules")).filter((name) => !name.startsWith("."));
  assert.deepEqual(installed, ["@lbl"]);
  assert.deepEqual(readdirSync(join(project, "node_modules", "@lbl")).sort(), GENERIC_LIBRARIES);
  compileAndRun(project, "module");
  compileAndRun(project, "commonjs");
}
