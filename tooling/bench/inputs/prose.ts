import { seededRandom } from "@lbl/core";

/** Letters about as often as English has them. */
const LETTERS = "eeeeeetttttaaaaooooiiinnnnsssrrrhhhddllcumwfgypbvk";

/** Lines of nine made-up words, until they hold so many bytes. */
export function* prose(bytes: number): Generator<string, void> {
  const random = seededRandom(1);
  const word = (): string =>
    Array.from({ length: 2 + random.below(9) }, () => LETTERS[random.below(LETTERS.length)]).join("");
  for (let size = 0; size < bytes;) {
    const line = Array.from({ length: 9 }, word).join(" ");
    size += line.length + 1;
    yield line;
  }
}
