/** The answer to a yes-or-no question. A "no" carries its proof. */
export type Decision<Witness> =
  | {
      /** The statement is true. */
      readonly holds: true;
    }
  | {
      /** The statement is false. */
      readonly holds: false;
      /** What breaks it. */
      readonly witness: Witness;
    };
