import { Alphabet } from "@lbl/core";
import { writeMachine } from "@lbl/formats";
import { fromSteps, type Automaton } from "@lbl/set-specs";

const LENGTH: number = 16;
const DOUBLED: readonly number[] = [0, 2, 4, 6, 8, 1, 3, 5, 7, 9];

/** The card numbers that pass the Luhn test, as the text of an automaton. */
export function luhnText(): string {
  const cards: Automaton = fromSteps({
    alphabet: Alphabet.integers(0, 9),
    start: { read: 0, sum: 0 },
    step({ read, sum }, digit) {
      const term: number = read % 2 === 0 ? DOUBLED[Number(digit)] : Number(digit);
      return read < LENGTH ? { read: read + 1, sum: (sum + term) % 10 } : undefined;
    },
    accepts: ({ read, sum }) => read === LENGTH && sum === 0,
  });
  return `# Every number of ${LENGTH} digits that passes the Luhn test.\n${writeMachine(cards, "fado")}`;
}
