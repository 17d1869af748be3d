import { alphabetOf, type Budget, type SymbolSet, type Word } from "@lbl/core";
import type { Automaton } from "@lbl/set-specs";
import { CommonEndings } from "./common-endings.js";
import { letterAutomaton, type LetterAutomaton } from "./letter-automaton.js";
import { Representatives, setsOfAutomaton } from "./representatives.js";

/** An input language and an output language, prepared once for any number of searches between them. */
export class Arena {
  readonly representatives: Representatives;
  readonly input: LetterAutomaton;
  readonly output: LetterAutomaton;
  private knownEndings: CommonEndings | undefined;

  /** `relationSets` are the sets of symbols that the relations to be searched tell apart. */
  constructor(
    input: Automaton,
    output: Automaton,
    relationSets: readonly SymbolSet[],
    readonly budget: Budget,
  ) {
    const outputSets: SymbolSet[] = input === output ? [] : setsOfAutomaton(output);
    this.representatives = new Representatives(
      alphabetOf(input),
      [...setsOfAutomaton(input), ...outputSets, ...relationSets],
      budget,
    );
    this.input = letterAutomaton(input, this.representatives, budget);
    this.output = input === output ? this.input : letterAutomaton(output, this.representatives, budget);
  }

  /** The symbols that a channel with memory needs to move. */
  get remembered(): number[] {
    return [...this.representatives.symbols];
  }

  get endings(): CommonEndings {
    return (this.knownEndings ??= new CommonEndings(
      this.input,
      this.output,
      this.representatives.symbols.length,
      this.budget,
    ));
  }

  wordOf(letters: readonly number[]): Word {
    return letters.map((letter) => this.representatives.symbols[letter]);
  }
}
