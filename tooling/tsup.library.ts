import { defineConfig } from "tsup";

/** The build of every library package: ESM, CommonJS and declarations for both. */
export default defineConfig({
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  target: "es2023",
  platform: "neutral",
  dts: true,
  clean: true,
  silent: true,
});
