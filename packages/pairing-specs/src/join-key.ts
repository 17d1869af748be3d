import { EPSILON, type SetSpec } from "@lbl/set-specs";
import { soleSymbol } from "./pairing-spec.js";
import { NO_SYMBOL } from "./pairs.js";

/** What a product matches a side by: its only member, if it has just one. */
export function joinKey(side: SetSpec): number | undefined {
  return side === EPSILON ? NO_SYMBOL : soleSymbol(side);
}
