import { intersectSets, subtractSets, symbolsOf, uniteSets, type Alphabet, type SymbolSet } from "@lbl/core";
import { LAST_CODE_POINT, type Scanner } from "./scanner.js";
import { NO_SURROGATES } from "./symbol-list.js";

const FIRST_ASTRAL: number = 0x10000;
/** Code points tested at once. It divides `FIRST_ASTRAL`, so those of a block take equally many UTF-16 units. */
const BLOCK: number = 0x1000;

/** The candidates that match a pattern for one code point. The engine's own tables say what a property holds. */
function matching(pattern: RegExp, candidates: SymbolSet): SymbolSet {
  const found: SymbolSet[] = [];
  for (let i = 0; i < candidates.length; i += 2) {
    for (let from = candidates[i], to; from < candidates[i + 1]; from = to) {
      to = Math.min(from - (from % BLOCK) + BLOCK, candidates[i + 1]);
      const width: number = from < FIRST_ASTRAL ? 1 : 2;
      for (const match of String.fromCodePoint(...symbolsOf([from, to])).matchAll(pattern)) {
        found.push([from + match.index / width, from + (match.index + match[0].length) / width]);
      }
    }
  }
  return uniteSets(found);
}

/** Reads `\d`, `\s`, `\w`, `\p{…}` and their negations over one alphabet, and works each one out only once. */
export class NamedClasses {
  private readonly known: Map<string, SymbolSet> = new Map();

  constructor(private readonly alphabet: Alphabet) {}

  /** Reads a class, if one comes next. A negation holds the rest of the alphabet, named symbols included. */
  read(scanner: Scanner): SymbolSet | undefined {
    const start: number = scanner.at;
    const name: string | undefined = scanner.match(/\\([dDsSwW]|[pP](?:\{[\w=]+\})?)/y);
    if (name === undefined) return undefined;
    const positive: string = name[0].toLowerCase() + name.slice(1);
    if (positive === "p")
      throw scanner.error(`\\${name} needs a Unicode property in braces, as in \\${name}{L}`, start);
    if (/^p\{(?:\w+=)?(?:Cs|Surrogate)\}$/.test(name) && !this.alphabet.has(0xd800))
      throw scanner.error(NO_SURROGATES, start);
    const set = this.known.get(positive) ?? this.workOut(positive);
    if (!set) throw scanner.error(`\\${name} is not a known Unicode property`, start);
    this.known.set(positive, set);
    return name === positive ? set : subtractSets(this.alphabet.symbols, set);
  }

  private workOut(name: string): SymbolSet | undefined {
    let pattern: RegExp;
    try {
      pattern = new RegExp(`\\${name}+`, "gu");
    } catch {
      return undefined;
    }
    const end: number = name.startsWith("p") ? LAST_CODE_POINT + 1 : FIRST_ASTRAL;
    return matching(pattern, intersectSets(this.alphabet.symbols, [0, end]));
  }
}
