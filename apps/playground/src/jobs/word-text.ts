import { Alphabet, subtractSets } from "@lbl/core";
import { withVisibleSpaces } from "../phrases.js";

const NAMED: RegExp = /\\<((?:\\>|[^>])+)>/u;
const NUMERAL: RegExp = /^[1-9]\d+$/;

/** Whether some symbol's name is longer than a character, so that spaces have to part the symbols of a word. */
export function hasLongNames(known: Alphabet): boolean {
  if (known.isOpen) return known.names.length > 0;
  return subtractSets(known.symbols, Alphabet.unicode().symbols).length > 0;
}

/** A stretch between spaces: a known symbol, or known symbols run together, or else a new symbol. */
function symbolsOfToken(token: string, known: Alphabet): string[] {
  if (known.symbolOf(token) !== undefined) return [token];
  const hasNumerals = known.size - known.restrictedTo(Alphabet.unicode().symbols).size > known.names.length;
  if (hasNumerals && NUMERAL.test(token)) return [token];
  const longestFirst = known.names.toSorted((a, b) => b.length - a.length);
  const symbols: string[] = [];
  for (let at = 0; at < token.length;) {
    const symbol = longestFirst.find((name) => token.startsWith(name, at)) ?? [...token.slice(at, at + 2)][0];
    if (known.symbolOf(symbol) === undefined) return [token];
    symbols.push(symbol);
    at += symbol.length;
  }
  return symbols;
}

/**
 * The names of the symbols of a typed word. Each character is one, unless a known symbol has a longer name: then
 * spaces part the symbols, as they do where the page shows such a word. `\<NOUN>` is always one symbol, and `␣` and
 * `ε` mean what they mean in results, unless they are known symbols.
 */
export function symbolsOfText(text: string, known: Alphabet): string[] {
  const isSign = (sign: string): boolean => known.size > 0xffff || known.symbolOf(sign) === undefined;
  if (text === "ε" && isSign("ε")) return [];
  const isSpaced = hasLongNames(known);
  return text.split(NAMED).flatMap((piece, index) => {
    if (index % 2 === 1) return piece.replaceAll("\\>", ">");
    const symbols = isSpaced
      ? (piece.match(/\S+/g) ?? []).flatMap((token) => symbolsOfToken(token, known))
      : [...piece];
    return symbols.map((symbol) => (symbol === "␣" && isSign("␣") ? " " : symbol));
  });
}

/** A word in the form that {@link symbolsOfText} reads, with every space that is a symbol made visible. */
export function textOfSymbols(symbols: readonly string[], known: Alphabet): string {
  if (hasLongNames(known)) return symbols.map(withVisibleSpaces).join(" ");
  const written = symbols.map((name) => ([...name].length > 1 ? `\\<${name.replaceAll(">", "\\>")}>` : name));
  return withVisibleSpaces(written.join(""));
}
