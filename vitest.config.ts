import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages: string = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  // Tests run on the sources, so they need no build.
  resolve: { alias: [{ find: /^@lbl\/([a-z-]+)$/, replacement: `${packages}/$1/src/index.ts` }] },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "tooling/**/*.test.ts"],
    setupFiles: ["tooling/seed-property-tests.ts"],
    // The libraries hold no global state, so test files may share a process.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
