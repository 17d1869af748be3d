/** How many errors of one kind a language lets through. An error is a word of it with a different output. */
export interface Share {
  /** The errors whose output is in the language too. */
  readonly undetected: bigint;
  /** All errors. Each pair of words counts once, in however many ways the relation joins them. */
  readonly total: bigint;
}

/** The share of several kinds of error that have no pair in common. */
export function sumOfShares(shares: readonly Share[]): Share {
  const sum = (key: keyof Share): bigint => shares.reduce((all, share) => all + share[key], 0n);
  return { undetected: sum("undetected"), total: sum("total") };
}
