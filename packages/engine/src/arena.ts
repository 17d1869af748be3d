import { alphabetOf, type Budget, type SymbolSet, type Word } from "@lbl/core";
import type { Automaton } from "@lbl/set-specs";
import { CommonEndings } from "./common-endings.js";
import { letterAutomaton, type LetterAutomaton } from "./letter-automaton.js";
import { StandIns, setsOfAutomaton } from "./stand-ins.js";

/** An input language and an output language, prepared once for any number of searches between them. */
export class Arena {
  readonly standIns: StandIns;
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
    this.standIns = new StandIns(
      alphabetOf(input),
      [...setsOfAutomaton(input), ...outputSets, ...relationSets],
      budget,
    );
    this.input = letterAutomaton(input, this.standIns, budget);
    this.output = input === output ? this.input : letterAutomaton(output, this.standIns, budget);
  }

  /** The symbols that a channel with memory needs to move. */
  get remembered(): number[] {
    return [...this.standIns.symbols];
  }

  get endings(): CommonEndings {
    return (this.knownEndings ??= new CommonEndings(
      this.input,
      this.output,
      this.standIns.symbols.length,
      this.budget,
    ));
  }

  wordOf(letters: readonly number[]): Word {
    return letters.map((letter) => this.standIns.symbols[letter]);
  }
}
