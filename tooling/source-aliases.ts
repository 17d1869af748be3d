import { fileURLToPath } from "node:url";

const packages: string = fileURLToPath(new URL("../packages", import.meta.url));

/** Vite aliases from the libraries' names to their sources, so that tests and the playground need no build. */
export const SOURCE_ALIASES: { find: RegExp; replacement: string }[] = [
  { find: /^@lbl\/([a-z-]+)$/, replacement: `${packages}/$1/src/index.ts` },
  { find: /^@lbl\/([a-z-]+)\/internal$/, replacement: `${packages}/$1/src/internal.ts` },
];
