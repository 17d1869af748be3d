// Counts the pairs of words of two deterministic automata that a relation joins, place by place: a node is a state of
// each automaton and of the pair reader, and it carries the number of pairs of beginnings that reach it.
//
// Symbols are not tried one by one. Those of one class that the reader does not mention behave alike, so the first of
// them is tried, and counts for all.
import { InputError, hasSymbol, pickSymbols, setSize, type Alphabet, type Budget, type SymbolSet } from "@lbl/core";
import { TripleTable } from "@lbl/core/internal";
import { isChannel, type Relation } from "@lbl/properties";
import { lazyRelation, remembersSymbols, setsOfRelation } from "@lbl/properties/internal";
import { EPSILON, minterms, type Automaton } from "@lbl/set-specs";
import { END, PairReader, type Reading } from "./pair-reader.js";

/** The state of an automaton whose word has ended. */
const ENDED: number = -1;

/** Where some pairs of symbols lead, and how many they are: `undefined` for endlessly many. */
type Outcome = readonly [Reading, bigint | undefined];

/** Counts pairs under one relation. What it learns of the relation serves every later count. */
export class PairCounter {
  private readonly classes: readonly SymbolSet[];
  private readonly classesOf: ReadonlyMap<string, readonly number[]>;
  private readonly reader: PairReader;
  /** By reading, and by the pair of classes. */
  private readonly outcomes: Map<number, readonly Outcome[]>[] = [];

  /** `automata` are all those whose pairs will be counted, or have the same labels. */
  constructor(
    relation: Relation,
    alphabet: Alphabet,
    automata: readonly Automaton[],
    private readonly budget: Budget,
  ) {
    const labels = automata.flatMap((each) => each.labels).filter((label) => label !== EPSILON);
    const { classes, classesOf } = minterms([...labels, ...setsOfRelation(relation), alphabet.symbols], { budget });
    this.classes = classes;
    this.classesOf = new Map(labels.map((label, index) => [label.join(), classesOf[index]]));
    const holdsSymbols = isChannel(relation) && remembersSymbols(relation);
    // An error reaches back at most its count and two more places, in each word, and then comes the place in hand.
    const mostMentioned = holdsSymbols ? 2 * Math.max(...relation.patterns.map(({ count }) => count + 3)) : 0;
    budget.addStates(classes.reduce((sum, each) => sum + Math.min(setSize(each), mostMentioned), 0));
    const remembered = holdsSymbols ? classes.flatMap((each) => pickSymbols(each, mostMentioned)) : [];
    this.reader = new PairReader(lazyRelation(relation, alphabet, remembered), holdsSymbols, budget);
  }

  /** The pairs of an input and a different output that the relation joins. There must be a bound on their lengths. */
  count(inputs: Automaton, outputs: Automaton): bigint {
    const { reader, budget } = this;
    if (inputs.initial.length === 0 || outputs.initial.length === 0) return 0n;
    const [inputRow, outputRow] = [this.rowsOf(inputs), this.rowsOf(outputs)];
    const endClass = this.classes.length;
    let total = 0n;
    let nodes = new TripleTable();
    let level = [{ reading: reader.start, ways: 1n as bigint | undefined }];
    nodes.intern(inputs.initial[0], outputs.initial[0], reader.start.id);
    while (level.length > 0) {
      const nextNodes = new TripleTable();
      const next: typeof level = [];
      level.forEach(({ reading, ways }, node) => {
        const [xs, ys] = [inputRow(nodes.first(node)), outputRow(nodes.second(node))];
        budget.step(xs.length * ys.length);
        for (const [xClass, p] of xs) {
          for (const [yClass, q] of ys) {
            if (xClass === endClass && yClass === endClass) {
              if (reader.accepts(reading)) total += ways ?? endless();
              continue;
            }
            for (const [reached, times] of this.outcomesOf(reading, xClass, yClass)) {
              const sum = (next[nextNodes.intern(p, q, reached.id)] ??= { reading: reached, ways: 0n });
              if (ways === undefined || times === undefined) sum.ways = undefined;
              else if (sum.ways !== undefined) sum.ways += times === 1n ? ways : ways * times;
            }
          }
        }
      });
      budget.addStates(next.length);
      [level, nodes] = [next, nextNodes];
    }
    return total;
  }

  /** By state: each class that it reads, with the target. One class more stands for the end of the word. */
  private rowsOf(automaton: Automaton): (state: number) => readonly (readonly [number, number])[] {
    const { labels, final, firstEdge, edgeLabel, edgeTarget } = automaton;
    const classesByLabel = labels.map((label) => (label === EPSILON ? [] : (this.classesOf.get(label.join()) ?? [])));
    const rows = new Map<number, [number, number][]>([[ENDED, [[this.classes.length, ENDED]]]]);
    return (state) => {
      let row = rows.get(state);
      if (row) return row;
      rows.set(state, (row = final[state] === 1 ? [[this.classes.length, ENDED]] : []));
      for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
        for (const each of classesByLabel[edgeLabel[edge]]) row.push([each, edgeTarget[edge]]);
      }
      return row;
    };
  }

  private outcomesOf(reading: Reading, xClass: number, yClass: number): readonly Outcome[] {
    const known = (this.outcomes[reading.id] ??= new Map());
    const key = xClass * (this.classes.length + 1) + yClass;
    let outcomes = known.get(key);
    if (outcomes) return outcomes;
    this.budget.addStates();
    outcomes = this.choices(xClass, reading.mentioned).flatMap(([x, xTimes]) =>
      this.choices(yClass, [...new Set([...reading.mentioned, x])]).flatMap(([y, yTimes]): Outcome[] => {
        const reached = this.reader.next(reading, x, y);
        return reached ? [[reached, xTimes * yTimes === Infinity ? undefined : BigInt(xTimes) * BigInt(yTimes)]] : [];
      }),
    );
    known.set(key, outcomes);
    return outcomes;
  }

  /** The symbols of a class that have to be tried, each with the number that it stands for. */
  private choices(index: number, mentioned: readonly number[]): [symbol: number, times: number][] {
    const symbols = this.classes.at(index);
    if (!symbols) return [[END, 1]];
    const own = mentioned.filter((symbol) => hasSymbol(symbols, symbol));
    const choices = own.map((symbol): [number, number] => [symbol, 1]);
    const other = pickSymbols(symbols, own.length + 1).find((symbol) => !own.includes(symbol));
    return other === undefined ? choices : [...choices, [other, setSize(symbols) - own.length]];
  }
}

function endless(): never {
  throw new InputError("over an open alphabet a word has endlessly many errors, so they have no share", {}, [
    { option: "alphabet", effect: "sets a finite one" },
  ]);
}
