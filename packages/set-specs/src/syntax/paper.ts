import { sameSet, type Alphabet, type LabelMatch, type LabelSyntax, type SymbolSet } from "@lbl/core";
import { EPSILON, type SetSpec } from "../set-spec.js";
import { Scanner } from "./scanner.js";
import { formatSymbolList, readSymbolList, shorterComplement, symbolNamed } from "./symbol-list.js";

/** What ends the w of ∃w, with any white space: the signs of labels, of pairs and of expressions. */
const SIGNS: string = "∀∃∄ε⊘∅/=≠!⊕[],|*+?(){}^$.· ";

function atSign(scanner: Scanner): boolean {
  const next: string = scanner.peek();
  return next === "" || SIGNS.includes(next) || /\s/.test(next);
}

function readSpec(scanner: Scanner, alphabet: Alphabet): SetSpec | undefined {
  const start: number = scanner.at;
  if (scanner.skip("e") || scanner.skip("ε")) return EPSILON;
  if (scanner.skip("⊘") || scanner.skip("∅")) return [];
  if (scanner.skip("∀")) return alphabet.symbols;
  const quantifier: string | undefined = scanner.match(/([∃∄])/y);
  if (quantifier === undefined) {
    return atSign(scanner) ? undefined : symbolNamed(scanner.symbolName(), alphabet, scanner, start);
  }
  if (atSign(scanner)) throw scanner.error(`${quantifier} needs at least one symbol after it`, start);
  return readSymbolList(scanner, alphabet, { isNegated: quantifier === "∄", atEnd: () => atSign(scanner) });
}

/**
 * The paper's notation: `e`, `∀`, `∃w` and `∄w`, and `⊘` for the empty label. A symbol alone is read as ∃ of it.
 * In w, ranges such as `a-z` keep large sets short, and escapes are those of the typed syntax.
 */
export function paperSyntax(alphabet: Alphabet): LabelSyntax<SetSpec> {
  return {
    read(text: string, start: number): LabelMatch<SetSpec> | undefined {
      const scanner: Scanner = new Scanner(text, start);
      const label: SetSpec | undefined = readSpec(scanner, alphabet);
      return label && { label, end: scanner.at };
    },
    format(spec: SetSpec): string {
      if (spec === EPSILON) return "e";
      if (spec.length === 0) return "⊘";
      if (sameSet(spec, alphabet.symbols)) return "∀";
      const others: SymbolSet | undefined = shorterComplement(spec, alphabet, 0);
      return (others ? "∄" : "∃") + formatSymbolList(others ?? spec, alphabet, SIGNS);
    },
  };
}
