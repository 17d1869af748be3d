import { Alphabet, edgesOf, graphOf, subtractSets, symbolSetOf } from "@lbl/core";
import { automatonOver, isTransducer, readExpression, readMachine, settleAlphabet, transducerOver } from "@lbl/formats";
import { anyPair, copyOf, differing, pairingSpecs } from "@lbl/pairing-specs";
import { EPSILON, setSpecs } from "@lbl/set-specs";
import * as fc from "fast-check";

/** Every word of at most `length` of the names, shortest first. */
function wordsUpTo(names: readonly string[], length: number): string[][] {
  const words: string[][] = [[]];
  for (const word of words) if (word.length < length) words.push(...names.map((name) => [...word, name]));
  return words;
}

/** The pairs of short words that a machine spells, found by walking its expansion. An automaton writes nothing. */
function pairsOf(machine, names: readonly string[], length: number): Set<string> {
  const { labelSet } = machine;
  const [alphabet] = labelSet.alphabets;
  const steps = wordsUpTo(names, 1).filter((step) => step.every((name) => alphabet.symbolOf(name) !== undefined));
  const moves = (label) =>
    isTransducer(machine)
      ? steps.flatMap((x) =>
          steps.filter((y) => labelSet.contains(label, [alphabet.encode(x), alphabet.encode(y)])).map((y) => [x, y]),
        )
      : steps.filter((x) => labelSet.contains(label, alphabet.encode(x))).map((x) => [x, []]);
  const edges = [...edgesOf(machine)].map((edge) => ({ ...edge, moves: moves(edge.label) }));
  const pairs = new Set<string>();
  const reached = new Map(machine.initial.map((state) => [JSON.stringify([state, [], []]), [state, [], []]]));
  for (const [state, input, output] of reached.values()) {
    if (machine.final[state] === 1) pairs.add(JSON.stringify([input, output]));
    for (const edge of edges.filter(({ source }) => source === state)) {
      for (const [x, y] of edge.moves) {
        if (input.length + x.length > length || output.length + y.length > length) continue;
        const next = [edge.target, [...input, ...x], [...output, ...y]];
        reached.set(JSON.stringify(next), next);
      }
    }
  }
  return pairs;
}

/** The short words of an automaton, shortest first, each as its names joined by `joint`. */
export function languageOf(automaton, names, length = 3, joint = ""): string[] {
  const pairs = pairsOf(automaton, [...names], length);
  return wordsUpTo([...names], length)
    .filter((word) => pairs.has(JSON.stringify([word, []])))
    .map((word) => word.join(joint));
}

/** The short pairs of a transducer, each as `input:output`. */
export function relationOf(transducer, names, length = 1, joint = ""): string[] {
  const pairs = pairsOf(transducer, [...names], length);
  const words = wordsUpTo([...names], length);
  return words.flatMap((input) =>
    words
      .filter((output) => pairs.has(JSON.stringify([input, output])))
      .map((output) => `${input.join(joint)}:${output.join(joint)}`),
  );
}

/** A file's text or an operand, as a document. */
export function documentOf(text: string, options = {}) {
  return /^rel?:/.test(text) ? readExpression(text, options) : readMachine(text, { source: "m", ...options });
}

/** The machine of a text, over the alphabet that it settles alone. */
export function machineFrom(text: string, options = {}) {
  const document = documentOf(text, options);
  const { alphabet } = settleAlphabet([document], options);
  return document.kind === "automaton" ? automatonOver(document, alphabet) : transducerOver(document, alphabet);
}

function graphs(labelSet, label) {
  return fc.integer({ min: 1, max: 4 }).chain((states) => {
    const state = fc.nat(states - 1);
    const marks = fc.oneof(
      { arbitrary: fc.array(state, { minLength: 1, maxLength: 2 }), weight: 9 },
      { arbitrary: fc.constant([]), weight: 1 },
    );
    return fc
      .record({ initial: marks, final: marks, edges: fc.array(fc.tuple(state, label, state), { maxLength: 7 }) })
      .map((parts) => graphOf(labelSet, { states, ...parts }));
  });
}

function sets(alphabet: Alphabet, names: readonly string[]) {
  const listed = fc.subarray([...names]).map((some) => symbolSetOf(alphabet.encode(some)));
  const single = fc.constantFrom(...names).map((name) => symbolSetOf(alphabet.encode([name])));
  const others = listed.map((set) => subtractSets(alphabet.symbols, set));
  // Half of the machines have single symbols alone, since the plainer formats are chosen for those.
  return fc.constantFrom(single, fc.oneof(single, listed, others));
}

const orEpsilon = (set) => fc.oneof({ arbitrary: set, weight: 4 }, { arbitrary: fc.constant(EPSILON), weight: 1 });

/** Small automata whose labels list some of the names, or all symbols but some of them. */
export function automata(alphabet: Alphabet, names: readonly string[]) {
  return sets(alphabet, names).chain((set) => graphs(setSpecs(alphabet), orEpsilon(set)));
}

/** Small transducers with the three kinds of label over such sets. */
export function transducers(alphabet: Alphabet, names: readonly string[]) {
  return sets(alphabet, names).chain((set) =>
    graphs(
      pairingSpecs(alphabet),
      fc.oneof(
        set.map(copyOf),
        fc.tuple(orEpsilon(set), orEpsilon(set)).map(([input, output]) => anyPair(input, output)),
        fc.tuple(set, set).map(([input, output]) => differing(input, output)),
      ),
    ),
  );
}
