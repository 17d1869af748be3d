import { concatAll, type Monoid, type PolymorphicOp } from "@lbl/core";
import * as fc from "fast-check";
import { defineLaw, demand, type Law } from "./law.js";
import { labelsOfBothSides, type Operands } from "./operands.js";
import type { Subject } from "./subject.js";

const LABELS_PER_SIDE: number = 3;

/** What a product makes of two paths: every way to walk them together, where either may wait at any step. */
function walkInStep<A, MA, B, MB, C, MC>(
  op: PolymorphicOp<A, MA, B, MB, C, MC>,
  lefts: readonly MA[],
  rights: readonly MB[],
): MC[] {
  const { monoid } = op.result;
  if (lefts.length === 0 && rights.length === 0) return [monoid.neutral];
  const move = (leftSteps: 0 | 1, rightSteps: 0 | 1): MC[] => {
    if (leftSteps > lefts.length || rightSteps > rights.length) return [];
    const first: MC | undefined = op.onElements(
      leftSteps === 1 ? lefts[0] : op.left.monoid.neutral,
      rightSteps === 1 ? rights[0] : op.right.monoid.neutral,
    );
    if (first === undefined) return [];
    return walkInStep(op, lefts.slice(leftSteps), rights.slice(rightSteps)).map((rest) => monoid.concat(first, rest));
  };
  return [...move(1, 1), ...move(1, 0), ...move(0, 1)];
}

/** One element from each label, as a product meets it: after splitting, and none from a label that it refuses. */
function stepsOf<B, M>({ labelSet, list }: Subject<B, M>, labels: readonly B[], picks: number[], splits: boolean): M[] {
  return labels.flatMap((label, i) => {
    const parts: readonly B[] = splits && !labelSet.isAtomic(label) ? (labelSet.split?.(label).labels ?? []) : [label];
    const elements: M[] = parts.flatMap((part) => list(part).elements);
    return elements.length === 0 ? [] : [elements[picks[i] % elements.length]];
  });
}

function pathsOfUpToTwo<M>(steps: readonly M[]): M[][] {
  return [[], ...steps.map((step) => [step]), ...steps.flatMap((first) => steps.map((second) => [first, second]))];
}

function showPath<M>(monoid: Monoid<M>, path: readonly M[]): string {
  return `[${path.map((step) => monoid.format(step)).join(", ")}]`;
}

/**
 * Walking two paths in step gives the operation's value on what they spell, and nothing else. The polymorphic law does
 * not imply this: in a commutative monoid the paths a·b and b·a spell one element, yet no steps of theirs intersect.
 */
export function productLaw<A, MA, B, MB, C, MC>(operands: Operands<A, MA, B, MB, C, MC>): Law {
  const { op, left, right } = operands;
  const { monoid } = op.result;
  const judgePaths = (lefts: MA[], rights: MB[]): void => {
    const expected: MC | undefined = op.onElements(
      concatAll(op.left.monoid, lefts),
      concatAll(op.right.monoid, rights),
    );
    const walked: MC[] = walkInStep(op, lefts, rights);
    const reason = (got: MC | undefined): string => {
      const [wanted, given] = [expected, got].map((value) => (value === undefined ? "nothing" : monoid.format(value)));
      const paths: string = `${showPath(op.left.monoid, lefts)} and ${showPath(op.right.monoid, rights)}`;
      return `a product of the paths ${paths} gives ${given}, but ${op.name} of their elements gives ${wanted}`;
    };
    demand(expected === undefined || walked.length > 0, () => reason(undefined));
    for (const got of walked) demand(expected !== undefined && monoid.equals(got, expected), () => reason(got));
  };
  const picks: fc.Arbitrary<number[]> = fc.array(fc.nat(), { minLength: LABELS_PER_SIDE, maxLength: LABELS_PER_SIDE });
  const cases: fc.Arbitrary<[[A[], B[]], number[]]> = fc.tuple(labelsOfBothSides(operands, LABELS_PER_SIDE), picks);
  return defineLaw("product", cases, ([[leftLabels, rightLabels], picked]) => {
    const rightPaths: MB[][] = pathsOfUpToTwo(stepsOf(right, rightLabels, picked, !op.isHomomorphism));
    for (const lefts of pathsOfUpToTwo(stepsOf(left, leftLabels, picked, !op.isHomomorphism))) {
      for (const rights of rightPaths) judgePaths(lefts, rights);
    }
  });
}
