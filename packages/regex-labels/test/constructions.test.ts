import { edgesOf, finalStates, graphOf, parseLabel } from "@lbl/core";
import { derivativeGraph, eliminateStates, formatExpression, parseExpression, thompson } from "@lbl/regex-labels";
import { accepts, checkEquivalent, countWords } from "@lbl/set-specs";
import * as fc from "fast-check";
import { DFA, JS, NFA } from "refa";
import { describe, expect, test } from "vitest";
import {
  PAIR_ATOMS,
  SET_ATOMS,
  abc,
  meaningOf,
  pairs,
  re,
  sets,
  spelledBy,
  textOf,
  trees,
  wordsUpTo,
} from "./support.js";

const throughText = (graph) => parseExpression(graph.labelSet, formatExpression(eliminateStates(graph)));

describe.each([
  { name: "set specs", labelSet: sets, atoms: SET_ATOMS, longest: 3 },
  { name: "pairing specs", labelSet: pairs, atoms: PAIR_ATOMS, longest: 2 },
])("over $name", ({ labelSet, atoms, longest }) => {
  test("Thompson, derivatives, and elimination and back all give the meaning of the text", () => {
    const elementsOf = (atom: string) => [...labelSet.elements(parseLabel(labelSet, atom === "(?:)" ? "ε" : atom))];
    fc.assert(
      fc.property(trees(atoms, 3), (tree) => {
        const expected = [...meaningOf(tree, labelSet.monoid, elementsOf, longest).keys()].sort();
        const expression = parseExpression(labelSet, textOf(tree));
        const [first, second] = [thompson(expression), derivativeGraph(expression)];
        for (const graph of [first, second, derivativeGraph(throughText(first)), thompson(throughText(second))]) {
          expect(spelledBy(graph, longest)).toEqual(expected);
        }
      }),
      { numRuns: 120 },
    );
  });

  test("both graphs stay within their bounds", () => {
    fc.assert(
      fc.property(trees(atoms, 5), (tree) => {
        const expression = parseExpression(labelSet, textOf(tree));
        const [first, second] = [thompson(expression), derivativeGraph(expression)];
        expect(first.stateCount + first.edgeCount).toBeLessThanOrEqual(12 * expression.size + 3);
        expect(second.stateCount).toBeLessThanOrEqual(expression.size + 1);
        expect(second.labels.map((label) => labelSet.format(label))).not.toContain("ε");
      }),
    );
  });
});

test("the graphs accept what JavaScript's RegExp matches", () => {
  const words = wordsUpTo(4);
  fc.assert(
    fc.property(trees(SET_ATOMS, 3), (tree) => {
      const pattern = new RegExp(`^(?:${textOf(tree)})$`, "su");
      const expression = re(textOf(tree));
      for (const graph of [thompson(expression), derivativeGraph(expression)]) {
        expect(words.filter((word) => accepts(graph, abc.encode(word)))).toEqual(
          words.filter((word) => pattern.test(word)),
        );
      }
    }),
  );
});

test("refa finds the expression of an eliminated graph equivalent to the original, over all lengths", () => {
  const minimalOf = (source: string) => {
    const overAbc = source.replaceAll(".", "[abc]").replaceAll("[^a]", "[bc]");
    const { expression, maxCharacter } = JS.Parser.fromLiteral({ source: overAbc, flags: "" }).parse();
    const dfa = DFA.fromFA(NFA.fromRegex(expression, { maxCharacter }));
    dfa.minimize();
    return dfa;
  };
  fc.assert(
    fc.property(trees(SET_ATOMS, 3), fc.constantFrom(thompson, derivativeGraph), (tree, construct) => {
      const printed = formatExpression(eliminateStates(construct(re(textOf(tree)))));
      const ours = minimalOf(printed.replace("ε", "(?:)").replace("∅", "[]"));
      expect(ours.structurallyEqual(minimalOf(textOf(tree))), printed).toBe(true);
    }),
  );
});

describe("the derivative graph", () => {
  test("of Hamming distance 1 is the natural machine of two states", () => {
    const graph = derivativeGraph(parseExpression(pairs, ".* ./.!= .*"));
    const edges = Array.from(
      edgesOf(graph),
      ({ source, label, target }) => `${source} ${pairs.format(label)} ${target}`,
    );
    expect([graph.initial, finalStates(graph), edges]).toEqual([[0], [1], ["0 . 0", "0 ./.!= 1", "1 . 1"]]);
  });

  test("gives each edge its own label, even where labels overlap", () => {
    const graph = derivativeGraph(re("a."));
    expect(accepts(graph, abc.encode("ba"))).toBe(false);
    expect(countWords(graph)).toBe(3n);
  });

  test("has a state for each occurrence of one label", () => {
    expect(derivativeGraph(re("aa")).stateCount).toBe(3);
  });
});

describe("state elimination", () => {
  const graph = (initial: number[], final: number[], edges: [number, string, number][]) =>
    graphOf(sets, { initial, final, edges: edges.map(([p, label, q]) => [p, parseLabel(sets, label), q] as const) });

  test("keeps the language of any graph", () => {
    const state = fc.nat(4);
    const edges = fc.array(fc.tuple(state, fc.constantFrom("a", "a", "b", "[bc]", "ε"), state), { maxLength: 12 });
    fc.assert(
      fc.property(fc.array(state, { maxLength: 2 }), fc.array(state, { maxLength: 3 }), edges, (...parts) => {
        const original = graph(...parts);
        expect(checkEquivalent(original, thompson(throughText(original)))).toEqual({ holds: true });
      }),
      { numRuns: 1000 },
    );
  });

  test("unites all loops and all parallel edges", () => {
    const parallel = graph(
      [0],
      [1],
      [
        [0, "a", 0],
        [0, "b", 0],
        [0, "b", 1],
        [0, "c", 1],
      ],
    );
    expect(formatExpression(eliminateStates(parallel))).toBe("(a|b)*(b|c)");
  });

  test("gives the empty expression when no path accepts", () => {
    expect(eliminateStates(graph([0], [1], [[0, "a", 0]])).kind).toBe("empty");
    expect(eliminateStates(graph([], [], [])).kind).toBe("empty");
  });

  test.each(["(a|b)*abb", "(ab+c)+a", "a{0,5}", "(ab){2,}c?", "a(b|c)?", "(a*b*)*"])(
    "recovers %s from its Thompson graph",
    (text) => {
      expect(formatExpression(eliminateStates(thompson(re(text))))).toBe(text);
    },
  );
});
