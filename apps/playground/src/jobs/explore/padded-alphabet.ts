import { Alphabet, subtractSets, uniteSets, type SymbolSet } from "@lbl/core";
import { parseAlphabet } from "@lbl/set-specs";

// Familiar symbols come first, so that witnesses are easy to read.
const SUPPLIES: readonly string[] = ["[a-z]", "[0-9]", "[A-Z]", "[À-\\u{D7FF}]", "10..1000000000"];

/** An alphabet with further symbols, up to `size` in all. One that is already as large is left as it is. */
export function paddedAlphabet(named: Alphabet, size: number): Alphabet {
  const added: SymbolSet[] = [];
  let missing: number = size - named.size;
  for (const supply of SUPPLIES) {
    const runs: SymbolSet = subtractSets(parseAlphabet(supply).symbols, named.symbols);
    for (let run = 0; run < runs.length && missing > 0; run += 2) {
      const taken: number = Math.min(missing, runs[run + 1] - runs[run]);
      added.push([runs[run], runs[run] + taken]);
      missing -= taken;
    }
  }
  return named.union(Alphabet.open().restrictedTo(uniteSets(added)));
}
