import { InputError } from "@lbl/core";
import { isExpressionOperand, type Document } from "@lbl/formats";
import { looksLikeChannel, parseChannel, type Channel } from "@lbl/independence";
import { didYouMean } from "../text/suggestion.js";

/** The channels as they are typed. */
export const CHANNEL_FORMS: string =
  "sub:K ins:K del:K indel:K edit:K swap:K osa:K burst:K free:K seqlev:K twin jump-swap jump-twin phonetic";

const CHANNEL_NAMES: readonly string[] = CHANNEL_FORMS.replaceAll(":K", "").split(" ");

/** `sub:1` and `twin` are channels, and so is the slip `sbu:1`. A file of such a name is given as `./twin`. */
export function isMeantAsChannel(text: string): boolean {
  return !isExpressionOperand(text) && (looksLikeChannel(text) || /^[a-z-]{2,}(:\d+(,|$)|,[a-z-]+:)/i.test(text));
}

/** Whether a relation is a channel that only ever remembers symbols of its input. A twin error writes any symbol twice. */
export function movesInputOnly(relation: Document | Channel): boolean {
  return "patterns" in relation && relation.patterns.every(({ kind }) => !kind.endsWith("twin"));
}

/** Reads a channel, and suggests the nearest name for one that is unknown. */
export function readChannel(text: string): Channel {
  try {
    return parseChannel(text);
  } catch (error) {
    const names: string[] = text.split(",").map((part) => part.split(":")[0].trim());
    const unknown: string | undefined = names.find((name) => !CHANNEL_NAMES.includes(name));
    if (!(error instanceof InputError) || unknown === undefined) throw error;
    throw new InputError(error.reason + didYouMean(unknown, CHANNEL_NAMES));
  }
}

/** The error for a relation that could not be read. If its path is nearly a channel's name, it says so. */
export function withChannelHint(error: unknown, path: string): unknown {
  if (!(error instanceof InputError) || !error.reason.startsWith("cannot read")) return error;
  return new InputError(error.reason + didYouMean(path, CHANNEL_NAMES), error.place);
}
