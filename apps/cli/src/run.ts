import { COMMANDS } from "./commands/index.js";
import type { Io } from "./io.js";
import { runAmong } from "./program.js";
import type { Status } from "./status.js";

/** Runs `lbl` with the arguments that follow its name, and gives the exit status. It never rejects. */
export function run(args: readonly string[], io: Io): Promise<Status> {
  return runAmong(COMMANDS, args, io);
}
