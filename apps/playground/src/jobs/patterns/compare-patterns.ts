import type { Decision } from "@lbl/core";
import {
  checkPatternSubset,
  checkPatternsDisjoint,
  checkPatternsEquivalent,
  fromRegExp,
  type PatternOptions,
  type PatternWitness,
} from "@lbl/regexp";
import type { PatternSettings } from "../../state/settings.js";
import { inExpression, type Source } from "../problem.js";
import type { Unfinished, Work } from "../work.js";

type Answer = Decision<PatternWitness>;

/** The questions about two patterns. */
export type PatternQuestion = "same" | "firstWithin" | "secondWithin" | "disjoint";

/** The answers so far. Each witness has the first pattern's outcome first. */
export type PatternReport = Partial<Record<PatternQuestion, Answer | Unfinished>>;

function swapped(answer: Answer): Answer {
  if (answer.holds) return answer;
  const { text, matches } = answer.witness;
  return { holds: false, witness: { text, matches: [matches[1], matches[0]] } };
}

function readable(source: Source, options: PatternOptions): string {
  try {
    fromRegExp(source.text.trim(), options);
    return source.text.trim();
  } catch (error) {
    throw inExpression(error, source);
  }
}

/** Compares two JavaScript patterns, and gives a fuller report after each answer. */
export function* comparePatterns({ text, second, whole }: PatternSettings, work: Work): Generator<PatternReport, void> {
  if (text.trim() === "" || second.trim() === "") return;
  const reading = { whole, budget: work.begin("Reading the patterns") };
  const one = readable({ editor: "text", text }, reading);
  const other = readable({ editor: "second", text: second }, reading);
  const questions: Record<PatternQuestion, (options: PatternOptions) => Answer> = {
    same: (options) => checkPatternsEquivalent(one, other, options),
    firstWithin: (options) => checkPatternSubset(one, other, options),
    secondWithin: (options) => swapped(checkPatternSubset(other, one, options)),
    disjoint: (options) => checkPatternsDisjoint(one, other, options),
  };
  let report: PatternReport = {};
  for (const [question, decide] of Object.entries(questions)) {
    yield (report = { ...report, [question]: work.attempt("Comparing", (budget) => decide({ whole, budget })) });
  }
}
