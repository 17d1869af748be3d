import type { Progress } from "@lbl/core";
import { counted, shortened } from "@lbl/reports";
import type { Io } from "./io.js";

const QUIET_MS: number = 500;
const MS_BETWEEN_UPDATES: number = 200;
const CLEAR_LINE: string = "\r\u001b[K";
// A line that wraps could not be cleared, so wrapping is off while it is written.
const [WRAP_OFF, WRAP_ON]: readonly string[] = ["\u001b[?7l", "\u001b[?7h"];

/** One line on standard error that tells how long work is going. It shows only on a terminal. */
export class ProgressLine {
  private shownAt: number | undefined;

  constructor(
    private readonly io: Io,
    private readonly task: string,
    private readonly note?: () => string,
  ) {}

  /** Draws the line, unless the work is young or it was drawn a moment ago. */
  update({ states, elapsedMs }: Progress): void {
    const dueAt: number = this.shownAt === undefined ? QUIET_MS : this.shownAt + MS_BETWEEN_UPDATES;
    // The clock starts again for each row of an audit.
    if (elapsedMs < dueAt && elapsedMs >= (this.shownAt ?? 0)) return;
    if (!this.io.terminal("stderr")) return;
    this.shownAt = elapsedMs;
    const work: string = this.note ? `, ${this.note()}` : states === 0 ? "" : `, ${counted(states, "state")}`;
    const text: string = `${shortened(this.task)}: ${(elapsedMs / 1000).toFixed(1)} s${work} (Ctrl-C stops)`;
    this.io.stderr(CLEAR_LINE + WRAP_OFF + text + WRAP_ON);
  }

  /** Removes the line, if it was drawn. */
  clear(): void {
    if (this.shownAt !== undefined) this.io.stderr(CLEAR_LINE);
  }
}
