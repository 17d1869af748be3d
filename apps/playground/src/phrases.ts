const LONGEST_SHOWN: number = 48;

/** A number with grouped digits. One too large to be exact is rounded, and says so. */
export function numeral(value: number | bigint): string {
  if (value === Infinity) return "infinitely many";
  if (value <= Number.MAX_SAFE_INTEGER) return value.toLocaleString("en");
  const [mantissa, exponent] = value
    .toLocaleString("en", { notation: "scientific", minimumFractionDigits: 1, maximumFractionDigits: 1 })
    .split("E");
  return `about ${mantissa} × 10${exponent.replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)])}`;
}

/** A number and a noun with a regular plural. */
export function counted(count: number, noun: string): string {
  return `${numeral(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A text in which every kind of space can be seen: `␣` is the ordinary one, and any other is its code. */
export function withVisibleSpaces(text: string): string {
  return text.replace(/\p{Zs}/gu, (space) =>
    space === " " ? "␣" : `\\u{${space.charCodeAt(0).toString(16).toUpperCase()}}`,
  );
}

/** A word for reading: `ε` if it is empty, and cut if it is long. */
export function abridged(word: string): string {
  const start: string[] = [...word.slice(0, 2 * LONGEST_SHOWN + 2)];
  return start.length > LONGEST_SHOWN ? `${start.slice(0, LONGEST_SHOWN).join("")}…` : word || "ε";
}

/** Names as short labels. If one is over `room` characters, the parts that all start with give way to `…`. */
export function withoutCommonStart(names: readonly string[], room: number): readonly string[] {
  if (names.every((name) => name.length <= room)) return names;
  let start = "";
  for (const [part] of names[0].matchAll(/[^_\-. ]*[_\-. ]/g)) {
    if (!names.every((name) => name.startsWith(start + part))) break;
    start += part;
  }
  return start === "" ? names : names.map((name) => `…${name.slice(start.length)}`);
}

/** A word inside a sentence. */
export function inQuotes(word: string): string {
  return word === "" ? "the empty word" : `“${abridged(word)}”`;
}
