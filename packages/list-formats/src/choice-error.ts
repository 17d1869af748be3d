import { InputError, type Place, type Remedy } from "@lbl/core";

/** One value that would settle a {@link ChoiceError}. */
export interface Choice {
  /** The value for the option: a column's number from 1, or a worksheet's name. */
  readonly value: string | number;
  /** What to show for it: a heading, a first cell or a name. */
  readonly label: string;
}

/** A file that can be read once the user has chosen a column or a worksheet. */
export class ChoiceError extends InputError {
  constructor(
    reason: string,
    place: Place,
    remedies: readonly Remedy[],
    /** The option to set. `columns` takes an array of the values. */
    readonly option: "columns" | "sheet",
    /** What there is to choose from. */
    readonly choices: readonly Choice[],
  ) {
    super(reason, place, remedies);
  }
}
