import { InputError } from "@lbl/core";
import type { Command } from "commander";

/** The end of a message about an argument that was taken for a flag. */
export const DASH_HINT: string = "put -- before a word that starts with -";

/** Refuses an argument that may be a word, but would print the version or the help and so exit with 0, as "holds". */
export function refuseWordsTakenForFlags(args: readonly string[], takesWords: boolean): void {
  const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  const mayBeWord = (arg: string): boolean =>
    /^-V./.test(arg) || (takesWords && args.length > 2 && /^-[hV]$/.test(arg));
  const found = flags.find(mayBeWord);
  if (found !== undefined)
    throw new InputError(`'${found}' is ambiguous here: write --help or --version, or ${DASH_HINT}`);
}

/** Notices, filled in as the command's arguments are parsed, of each value that a later flag replaces. */
export function watchRepeatedFlags(command: Command): string[] {
  const notices: string[] = [];
  const given = new Map<string, string>();
  for (const option of command.options) {
    command.on(`option:${option.name()}`, (value?: string | null) => {
      const name = option.attributeName();
      const [earlier, now] = [given.get(name), [option.long, value].filter((part) => part != null).join(" ")];
      given.set(name, now);
      const isCollected = Array.isArray(command.getOptionValue(name));
      if (earlier !== undefined && earlier !== now && !isCollected) notices.push(`${now} replaces ${earlier}`);
    });
  }
  return notices;
}
