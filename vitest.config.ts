import { defineConfig } from "vitest/config";
import { SOURCE_ALIASES } from "./tooling/source-aliases.js";

export default defineConfig({
  // Tests run on the sources, so they need no build.
  resolve: { alias: SOURCE_ALIASES },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "tooling/**/*.test.ts"],
    setupFiles: ["tooling/seed-property-tests.ts"],
    // The libraries hold no global state, so test files may share a process.
    isolate: false,
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
