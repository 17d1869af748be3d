import { InputError } from "@lbl/core";
import { CODE_CLASSES, is, parseInvolution } from "@lbl/independence";
import { questionOf, type Ask, type Question } from "@lbl/reports";
import type { Job } from "../job.js";
import type { PropertyFlag } from "../options/properties.js";
import { didYouMean } from "../text/suggestion.js";
import { isMeantAsChannel } from "./channel.js";
import type { Operands } from "./operands.js";
import type { OperandReader } from "./reader.js";

/** The properties that were asked for, and the alphabet that they and the operands share. */
export interface Questions {
  /** In the order asked. */
  readonly questions: readonly Question[];
  /** The operands over the settled alphabet. */
  readonly operands: Operands;
}

/** The message for a command that was given no property. */
export const NAME_A_PROPERTY: string = "name a property, such as --is prefix, --detects sub:1 or --corrects edit:1";

function assertClass(name: string): void {
  try {
    is(name);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const suggestion = didYouMean(name, [...CODE_CLASSES, "uniquely-decodable"]);
    throw new InputError(error.reason + suggestion, { ...error.place, source: "--is" });
  }
}

/** The property flags. Throws if there is none and one is needed, so call it before reading a long file. */
export function propertyFlags(
  { options: { properties = [], theta } }: Job,
  mayBeNone: boolean = false,
): readonly PropertyFlag[] {
  if (theta !== undefined && !properties.some(({ flag }) => flag === "detects")) {
    throw new InputError("--theta changes the meaning of --detects, so give one; --detects sub:0 allows no error");
  }
  if (properties.length > 0 || mayBeNone) return properties;
  throw new InputError(NAME_A_PROPERTY);
}

async function readFlag(
  reader: OperandReader,
  { flag: verb, value }: PropertyFlag,
  takesFields: boolean,
): Promise<Ask> {
  if (verb === "is") {
    assertClass(value);
    return { verb, value };
  }
  const channels = value.split("+");
  if (channels.length > 1 && channels.every(isMeantAsChannel)) {
    if (!takesFields) throw new InputError(`${value} has a channel for each field, but this command takes one field`);
    for (const channel of channels) await reader.relation(channel);
    return { verb, value };
  }
  const { content } = await reader.relation(value);
  return { verb, value, relation: "patterns" in content ? undefined : content };
}

/**
 * Reads the relations of the property flags, as the last of the operands, and settles the alphabet.
 * Only a command that `takesFields` may be given a channel for each field.
 */
export async function readQuestions(
  job: Job,
  reader: OperandReader,
  flags: readonly PropertyFlag[],
  takesFields: boolean = false,
): Promise<Questions> {
  const { theta } = job.options;
  const involution = theta === undefined ? undefined : parseInvolution(theta);
  const asks: Ask[] = [];
  for (const flag of flags) asks.push(await readFlag(reader, flag, takesFields));
  const operands = reader.settle(involution);
  return { questions: asks.map((ask) => questionOf(ask, operands.settled, theta)), operands };
}
