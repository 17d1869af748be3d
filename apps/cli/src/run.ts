import { printable } from "@lbl/formats";
import { CommanderError } from "commander";
import { failureOf } from "./failure.js";
import type { Io } from "./io.js";
import { runProgram } from "./program.js";
import { Status } from "./status.js";

/** Runs `lbl` with the arguments that follow its name, and gives the exit status. It never rejects. */
export async function run(args: readonly string[], io: Io): Promise<Status> {
  try {
    return await runProgram(args, io);
  } catch (error) {
    // Commander has printed its message, or the help that was asked for.
    if (error instanceof CommanderError) return error.exitCode === 0 ? Status.Holds : Status.Error;
    const { status, message } = failureOf(error);
    io.stderr(`lbl: ${printable(message)}\n`);
    return status;
  }
}
