import type { Option } from "commander";
import type { Job } from "./job.js";
import type { Status } from "./status.js";

/** One of the commands of `lbl`. */
export interface CommandSpec {
  /** Its name and operands, such as `subset <LANG> <LANG>`. */
  readonly usage: string;
  /** One line for the list of commands. */
  readonly summary: string;
  /** More for its own help. */
  readonly details?: string;
  /** Command lines for its help, without the leading `lbl`. */
  readonly examples: readonly string[];
  /** Its flags, besides those that every command has. */
  options?(): Option[];
  /** Does the work and writes the result. The operands are as many as `usage` allows. */
  run(job: Job, operands: readonly string[]): Promise<Status>;
}
