import { defineConfig } from "vitest/config";
import { pathOf, type BrowserName } from "./browsers.js";

const browsers: BrowserName[] = pathOf("firefox") ? ["chromium", "firefox"] : ["chromium"];

export default defineConfig({
  test: {
    root: import.meta.dirname,
    projects: browsers.map((name) => ({
      test: {
        name,
        root: import.meta.dirname,
        env: { TESTED_BROWSER: name },
        // One worker keeps one browser for all files.
        fileParallelism: false,
        isolate: false,
        testTimeout: 90_000,
        hookTimeout: 90_000,
        expect: { poll: { timeout: 30_000 } },
      },
    })),
  },
});
