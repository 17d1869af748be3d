import { InputError, LblError, type Alphabet, type Budget } from "@lbl/core";
import { isExpressionOperand, readExpression, transducerOver, type MachineDocument } from "@lbl/formats";
import { corrects, detects, is, type Property } from "@lbl/independence";
import type { CheckSettings, Question } from "../../state/check-settings.js";

/** A question that is read, and waits for the alphabet. */
export interface Query {
  /** Such as `detects sub:1`. */
  readonly name: string;
  /** The relation that it spells out, which bears on the alphabet. */
  readonly document?: MachineDocument;
  /** Throws an `LblError` if the question is malformed. */
  propertyOver(alphabet: Alphabet): Property;
}

function readQuestion({ verb, value }: Question, budget: Budget): Query {
  const name: string = `${verb} ${value}`;
  if (verb === "is") return { name, propertyOver: () => is(value) };
  const propertyOf: typeof detects = verb === "detects" ? detects : corrects;
  if (!isExpressionOperand(value)) return { name, propertyOver: () => propertyOf(value) };
  try {
    if (!value.startsWith("rel:")) throw new InputError("a channel is a relation: start it with rel: instead of re:");
    const document: MachineDocument = readExpression(value, { budget });
    return { name, document, propertyOver: (alphabet) => propertyOf(transducerOver(document, alphabet)) };
  } catch (error) {
    if (!(error instanceof LblError)) throw error;
    // One malformed question does not keep the others from being answered.
    return {
      name,
      propertyOver(): never {
        throw error;
      },
    };
  }
}

/** The ticked classes, and then the rows that are not blank. */
export function readQuestions({ classes, questions }: CheckSettings, budget: Budget): Query[] {
  return [...classes.map((value): Question => ({ verb: "is", value })), ...questions]
    .map(({ verb, value }) => ({ verb, value: value.trim() }))
    .filter(({ value }) => value !== "")
    .map((question) => readQuestion(question, budget));
}
