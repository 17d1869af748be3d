// The program with `check` as its only command. A run starts in a time that grows with the size of its bundle.
import { checkCommand } from "./commands/check.js";
import { runAmong } from "./program.js";
import type { run as runAny } from "./run.js";

export { processIo } from "./process/process-io.js";

/** Runs arguments that start with `check`. */
export const run: typeof runAny = (args, io) => runAmong([checkCommand], args, io);
