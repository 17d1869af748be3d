import { InputError } from "@lbl/core";
import { endOfLine } from "@lbl/core/internal";

/** For each of `count` entries, whether it is among the given ones. Throws for a number that is no entry. */
export function chosenOf(entries: Iterable<number>, count: number): Uint8Array {
  const isChosen = new Uint8Array(count);
  for (const entry of entries) {
    if (!(Number.isInteger(entry) && entry >= 0 && entry < count)) {
      throw new InputError(`there is no entry ${entry}: the list's entries are 0 to ${count - 1}`);
    }
    isChosen[entry] = 1;
  }
  return isChosen;
}

/** The text without the lines of the entries that are not chosen. Entries stand in order, on lines of their own. */
export function withChosenLines(
  text: string,
  isChosen: Uint8Array,
  firstLineOf: (entry: number) => number,
  lastLineOf: (entry: number) => number,
): string {
  const kept: string[] = [];
  let [offset, line, keptFrom] = [0, 1, 0];
  const advanceTo = (target: number): number => {
    for (; line < target && offset < text.length; line++) offset = endOfLine(text, offset) + 1;
    return offset;
  };
  isChosen.forEach((chosen, entry) => {
    if (chosen) return;
    kept.push(text.slice(keptFrom, advanceTo(firstLineOf(entry))));
    keptFrom = advanceTo(lastLineOf(entry) + 1);
  });
  const whole = kept.join("") + text.slice(keptFrom);
  return whole === "" || whole.endsWith("\n") ? whole : `${whole}\n`;
}
