import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig, type Options } from "tsup";
import type { Io } from "./src/io.js";
import { loadBundle, type LoadedBundle } from "./src/load-bundle.js";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

interface DeferredLibrary {
  readonly name: string;
  /** The package that depends on it. */
  readonly importer: string;
  readonly file: string;
}

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Large libraries that few runs need, and the file that each gets, so that the other runs do not even parse it. */
const DEFERRED: readonly DeferredLibrary[] = [
  { name: "@viz-js/viz", importer: "draw", file: "graphviz" },
  { name: "csv-parse/browser/esm/sync", importer: "list-formats", file: "csv" },
  { name: "fflate", importer: "list-formats", file: "zip" },
  { name: "read-excel-file/universal", importer: "list-formats", file: "xlsx" },
];

/** Keeps out of the start of a run whatever a plain check does not need. */
const leanStart: Plugin = {
  name: "lean-start",
  setup(build): void {
    for (const { name, file } of DEFERRED)
      build.onResolve({ filter: new RegExp(`^${name}$`) }, () => ({ path: `./${file}.cjs`, external: true }));
    build.onResolve({ filter: /^\.\/(worker|import)\.cjs$/ }, ({ path }) => ({ path, external: true }));
    // Commander loads this, and Node's network and stream code with it, for external subcommands. lbl has none.
    build.onResolve({ filter: /^node:child_process$/ }, ({ path, namespace }) =>
      namespace === "lazy" ? { path, external: true } : { path, namespace: "lazy" },
    );
    build.onLoad({ filter: /^/, namespace: "lazy" }, ({ path }) => ({
      contents: `module.exports = new Proxy({}, { get: (_, name) => require("${path}")[name] });`,
    }));
  },
};

/** Runs the usual checks once, so that the code cache holds the functions that they need. */
async function warmCodeCache(folder: string): Promise<void> {
  const bundle: LoadedBundle = loadBundle(folder, createRequire(join(folder, "lbl.cjs")));
  const quiet: Io = { ...bundle.processIo, stdout: () => true, stderr: () => undefined };
  const properties: string[] = "--is prefix --is suffix --detects sub:1 --detects edit:2 --corrects sub:1".split(" ");
  for (const sample of ["words.txt", "barcodes.csv", "luhn.fa"]) {
    const args: string[] = ["check", here(`samples/${sample}`), ...properties];
    await bundle.run(args, quiet);
    await bundle.run([...args, "--is", "uniquely-decodable", "--json"], quiet);
  }
  bundle.saveCodeCache();
}

function locate({ name, importer }: DeferredLibrary): string {
  return createRequire(here(`../../packages/${importer}/package.json`)).resolve(name);
}

/** The whole command line, bundled from the libraries' sources. Files are overwritten, so `dist` is never empty. */
export default defineConfig(({ outDir = here("dist") }) => ({
  entry: {
    lbl: here("src/main.ts"),
    worker: here("src/process/worker.ts"),
    bundle: here("src/bundle.ts"),
    ...Object.fromEntries(DEFERRED.map((library) => [library.file, locate(library)])),
  },
  outDir,
  tsconfig: here("../../tsconfig.json"),
  format: "cjs",
  target: "node20",
  removeNodeProtocol: false,
  silent: true,
  esbuildPlugins: [leanStart],
  esbuildOptions(options): void {
    // A real import() would start Node's loader of ES modules.
    options.supported = { "dynamic-import": false };
  },
  minifyWhitespace: true,
  onSuccess(): Promise<void> {
    // For --labels. It is written as it is, since the build would turn its import() into require().
    writeFileSync(resolve(outDir, "import.cjs"), "module.exports = (url) => import(url);\n");
    return warmCodeCache(resolve(outDir));
  },
}));
