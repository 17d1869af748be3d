// FAdo's reader skips quotes and spaces, and its names are letters and digits. Any other symbol is written under such
// a name, and a comment before the header, which FAdo skips too, tells our reader what the name stands for:
//
//   # lbl: U0020 is " "
import type { Alphabet } from "@lbl/core";

const DEFINITION: RegExp = /^# lbl: ([A-Za-z0-9]+) is ("(?:[^"\\\p{Cc}]|\\["\\bfnrt]|\\u[0-9a-f]{4})+")[ \t]*$/gmu;

/** Whether FAdo can read a name as it is. */
export function isFadoName(name: string): boolean {
  return /^[A-Za-z0-9]+$/.test(name);
}

/** Names the symbols of an alphabet for FAdo. */
export class FadoNames {
  private readonly substitutes: Map<string, string> = new Map();

  constructor(private readonly alphabet: Alphabet) {}

  /** The comment lines for the substitutes given out so far. */
  definitions(): string[] {
    const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
    return Array.from(
      this.substitutes,
      ([name, substitute]) => `# lbl: ${substitute} is ${JSON.stringify(name).replace(/[^ -~]/g, escape)}`,
    );
  }

  /** A symbol's own name, or a substitute that no other symbol has. */
  of(symbol: number): string {
    const name = this.alphabet.nameOf(symbol);
    if (isFadoName(name)) return name;
    const hex = (character: string): string => (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
    let substitute = Array.from(name, (character) => `U${hex(character).padStart(4, "0")}`).join("");
    while (this.alphabet.symbolOf(substitute) !== undefined) substitute += "x";
    this.substitutes.set(name, substitute);
    return substitute;
  }
}

/** By substitute name: the symbol that the comments before a header give it. */
export function readSubstitutes(beforeHeader: string): Map<string, string> {
  return new Map(Array.from(beforeHeader.matchAll(DEFINITION), ([, name, text]) => [name, String(JSON.parse(text))]));
}
