import type { LabelMatch, LabelSyntax } from "@lbl/core";
import * as fc from "fast-check";
import { defineLaw, demand, type Law } from "./law.js";
import type { Subject } from "./subject.js";

const OPERATORS: readonly string[] = ["(", ")", "|", "*", "+", "?"];

function roundTripLaw<B, M>(name: string, syntax: LabelSyntax<B>, { labelSet, labels, list }: Subject<B, M>): Law {
  const demandWithin = (inner: B, outer: B, text: string): void => {
    for (const element of list(inner).elements) {
      demand(
        labelSet.contains(outer, element),
        () => `${text} is read back as a label that differs on ${labelSet.monoid.format(element)}`,
      );
    }
  };
  return defineLaw(name, labels, (label) => {
    const text: string = syntax.format(label);
    const match: LabelMatch<B> | undefined = syntax.read(text, 0);
    demand(text !== "", () => "a label has no text");
    demand(match?.end === text.length, () => `only ${match?.end ?? 0} characters of ${text} are read`);
    demand(syntax.format(match.label) === text, () => `${text} is read back as ${syntax.format(match.label)}`);
    demandWithin(label, match.label, text);
    demandWithin(match.label, label, text);
  });
}

function contextLaw<B>(name: string, syntax: LabelSyntax<B>, labels: fc.Arbitrary<B>): Law {
  return defineLaw(name, fc.tuple(labels, labels), ([label, next]) => {
    const text: string = syntax.format(label);
    for (const following of [(syntax.separator ?? " ") + syntax.format(next), ...OPERATORS]) {
      const expression: string = `(${text}${following}`;
      const match: LabelMatch<B> | undefined = syntax.read(expression, 1);
      demand(
        match?.end === 1 + text.length && syntax.format(match.label) === text,
        () => `${text} is not read from index 1 of ${JSON.stringify(expression)}`,
      );
    }
    for (const operator of OPERATORS) {
      demand(syntax.read(operator + text, 0) === undefined, () => `the operator ${operator} is read as a label`);
    }
  });
}

/** The laws of the label set's text, and of its paper notation if it has one. */
export function textLaws<B, M>(subject: Subject<B, M>): Law[] {
  const { labelSet, labels } = subject;
  const lawsOf = (kind: string, syntax: LabelSyntax<B>): Law[] => [
    roundTripLaw(`${kind} round trip`, syntax, subject),
    contextLaw(`${kind} inside expressions`, syntax, labels),
  ];
  return [...lawsOf("text", labelSet), ...(labelSet.paper ? lawsOf("paper text", labelSet.paper) : [])];
}
