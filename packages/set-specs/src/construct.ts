import { GraphBuilder, alphabetOf, graphOf, mapLabels, symbolRange, type Alphabet, type Word } from "@lbl/core";
import { setSpecs } from "./label-set.js";
import { EPSILON, type Automaton, type SetSpec } from "./set-spec.js";

/** The automaton of one word over the alphabet: a path whose state i has read i symbols. */
export function fromWord(word: Word, alphabet: Alphabet): Automaton {
  const builder: GraphBuilder<SetSpec, Word> = new GraphBuilder(setSpecs(alphabet));
  builder.addStates(word.length + 1);
  builder.markInitial(0);
  builder.markFinal(word.length);
  word.forEach((symbol, i) => builder.addEdge(i, symbolRange(symbol, symbol), i + 1));
  return builder.build();
}

/** The automaton of every word over the alphabet. */
export function allWords(alphabet: Alphabet): Automaton {
  return graphOf(setSpecs(alphabet), { initial: [0], final: [0], edges: [[0, alphabet.symbols, 0]] });
}

/**
 * The same automaton over another alphabet, without the symbols that it lacks. From an open alphabet, "any symbol"
 * and "all but these" keep their meaning; from any other, a label gains no symbol.
 */
export function withAlphabet(automaton: Automaton, alphabet: Alphabet): Automaton {
  const from: Alphabet = alphabetOf(automaton);
  if (from.equals(alphabet)) return automaton;
  return mapLabels(automaton, setSpecs(alphabet), (spec) => [spec === EPSILON ? spec : alphabet.adopt(spec, from)]);
}

/** The automaton of the mirror images of the words, on the same states. Linear. */
export function reverse(automaton: Automaton): Automaton {
  const { stateCount, firstEdge, edgeLabel, edgeTarget } = automaton;
  const builder: GraphBuilder<SetSpec, Word> = new GraphBuilder(automaton.labelSet);
  const ids: number[] = automaton.labels.map((label) => builder.labelId(label));
  builder.addStates(stateCount);
  for (const state of automaton.initial) builder.markFinal(state);
  for (let state = 0; state < stateCount; state++) {
    if (automaton.final[state] === 1) builder.markInitial(state);
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      builder.addEdgeById(edgeTarget[edge], ids[edgeLabel[edge]], state);
    }
  }
  return builder.build();
}
