import type { Remedy } from "@lbl/core";

/** A remedy that sets an option to a value. */
export function setting(option: string, value: Remedy["value"], effect: string): Remedy {
  return { option, value, effect };
}

/** For a file that may be a plain list after all. */
export const AS_PLAIN_LIST: Remedy = { option: "from", value: "list", effect: "reads each line as one word" };

/** For a file that may be a table after all. */
export const AS_TABLE: Remedy = { option: "columns", effect: "reads a column of a table" };

/** For entries that were, or could not be, taken apart. */
export const AS_WRITTEN: Remedy = { option: "split", value: false, effect: "keeps each entry whole, as it is written" };
