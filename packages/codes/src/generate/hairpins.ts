// A strand folds back on itself where a stretch of it is the reverse complement of a later one. An automaton would have
// to remember every stretch that it has seen, so this filter, alone of all, is a test of each word that is tried.
import { InputError, type Alphabet, type Word } from "@lbl/core";

/** Two bases pair if their numbers add up to 3. */
const BASES: Readonly<Record<string, number>> = { A: 0, C: 1, G: 2, T: 3, U: 3 };

/** The test that no two stretches of more than `maxStem` bases, which do not overlap, can pair with each other. */
export function withShortStems(alphabet: Alphabet, maxStem: number): (word: Word) => boolean {
  if (!Number.isSafeInteger(maxStem) || maxStem < 0)
    throw new InputError(`the longest stem must be a whole number, 0 or more, not ${String(maxStem)}`);
  const numbers = new Map<number | undefined, number>();
  for (const [name, number] of Object.entries(BASES))
    numbers.set(alphabet.symbolOf(name), number).set(alphabet.symbolOf(name.toLowerCase()), number);
  numbers.delete(undefined);
  if (numbers.size === 0) {
    throw new InputError(`a limit on stems needs an alphabet of bases, not ${alphabet.toString()}`, {}, [
      { option: "alphabet", value: "[ACGT]", effect: "sets one" },
    ]);
  }
  return (word) => {
    const bases = word.map((symbol) => numbers.get(symbol) ?? NaN);
    // A stem grows inwards from its outermost pair.
    for (let left = 0; left < bases.length; left++) {
      for (let right = left + 2 * maxStem + 1; right < bases.length; right++) {
        let stem = 0;
        while (stem <= maxStem && bases[left + stem] + bases[right - stem] === 3) stem++;
        if (stem > maxStem) return false;
      }
    }
    return true;
  };
}
