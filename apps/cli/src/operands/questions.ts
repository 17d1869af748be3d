import { InputError } from "@lbl/core";
import {
  CODE_CLASSES,
  avoidsImages,
  corrects,
  detects,
  is,
  parseInvolution,
  type Involution,
  type Property,
  type Relation,
} from "@lbl/independence";
import type { Job } from "../job.js";
import type { PropertyFlag } from "../options/properties.js";
import { didYouMean } from "../text/suggestion.js";
import type { Operand, Operands } from "./operands.js";
import type { OperandReader } from "./reader.js";

/** A property, and what the user called it. */
export interface Question {
  /** The flag and its value, such as `detects sub:1`. */
  readonly name: string;
  /** The property. */
  readonly property: Property;
}

/** The properties that were asked for, and the alphabet that they and the operands share. */
export interface Questions {
  /** In the order asked. */
  readonly questions: readonly Question[];
  /** The operands over the settled alphabet. */
  readonly operands: Operands;
}

function classNamed(name: string): Property {
  try {
    return is(name);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const suggestion: string = didYouMean(name, [...CODE_CLASSES, "uniquely-decodable"]);
    throw new InputError(error.reason + suggestion, { ...error.place, source: "--is" });
  }
}

/** The property flags. Throws if there is none, so call it before reading a long file. */
export function propertyFlags({ options: { properties = [], theta } }: Job): readonly PropertyFlag[] {
  if (theta !== undefined && !properties.some(({ flag }) => flag === "detects")) {
    throw new InputError("--theta changes the meaning of --detects, so give one; --detects sub:0 allows no error");
  }
  if (properties.length > 0) return properties;
  throw new InputError("name a property, such as --is prefix, --detects sub:1 or --corrects edit:1");
}

/** Reads the relations of the property flags, as the last of the operands, and settles the alphabet. */
export async function readQuestions(
  job: Job,
  reader: OperandReader,
  flags: readonly PropertyFlag[],
): Promise<Questions> {
  const theta: Involution | undefined =
    job.options.theta === undefined ? undefined : parseInvolution(job.options.theta);
  const read: (Property | Operand)[] = [];
  for (const { flag, value } of flags) read.push(flag === "is" ? classNamed(value) : await reader.relation(value));
  const operands: Operands = reader.settle(theta);
  const questions: Question[] = flags.map(({ flag, value }, index) => {
    const [name, given] = [`${flag} ${value}`, read[index]];
    if ("kind" in given) return { name, property: given };
    const relation: Relation = operands.relation(given);
    if (flag === "corrects") return { name, property: corrects(relation) };
    if (!theta) return { name, property: detects(relation) };
    return { name: `${name} theta ${job.options.theta}`, property: avoidsImages(relation, theta) };
  });
  return { questions, operands };
}
