import { alphabetOf, type Alphabet, type Budget, type SymbolSet, type Word } from "@lbl/core";
import type { Automaton } from "@lbl/set-specs";
import { findChecksum, type Checksum } from "./checksums/checksum.js";
import { CommonEndings } from "./common-endings.js";
import { letterAutomaton, type LetterAutomaton } from "./letter-automaton.js";
import { Representatives, setsOfAutomaton } from "./representatives.js";

/** An input language and an output language on letters, prepared once for any number of searches between them. */
export class PreparedLanguages {
  readonly alphabet: Alphabet;
  readonly representatives: Representatives;
  readonly letterCount: number;
  readonly input: LetterAutomaton;
  readonly output: LetterAutomaton;
  private knownEndings: CommonEndings | undefined;
  private known: { readonly checksum: Checksum | undefined } | undefined;

  /** `relationSets` are the sets of symbols that the relations to be searched tell apart. */
  constructor(
    input: Automaton,
    output: Automaton,
    relationSets: readonly SymbolSet[],
    readonly budget: Budget,
  ) {
    const sets = [...setsOfAutomaton(input), ...(input === output ? [] : setsOfAutomaton(output)), ...relationSets];
    this.alphabet = alphabetOf(input);
    this.representatives = new Representatives(this.alphabet, sets, budget);
    this.letterCount = this.representatives.symbols.length;
    this.input = letterAutomaton(input, this.representatives, budget);
    this.output = input === output ? this.input : letterAutomaton(output, this.representatives, budget);
  }

  /** The symbol of every letter. */
  get symbols(): number[] {
    return [...this.representatives.symbols];
  }

  get endings(): CommonEndings {
    return (this.knownEndings ??= new CommonEndings(this.input, this.output, this.letterCount, this.budget));
  }

  /** A checksum that the words obey, if the two languages are one and it can be found. */
  get checksum(): Checksum | undefined {
    if (this.input !== this.output) return undefined;
    return (this.known ??= { checksum: findChecksum(this.input, this.letterCount, this.budget) }).checksum;
  }

  wordOf(letters: readonly number[]): Word {
    return letters.map((letter) => this.representatives.symbols[letter]);
  }
}
