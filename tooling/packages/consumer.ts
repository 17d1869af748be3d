// The program that the selective install compiles and runs outside the checkout.
import { checkEmpty, type Decision, type Graph, type PathWitness } from "@lbl/core";
import { lazyProduct } from "@lbl/product";
import { derivativeGraph, parseExpression, thompson } from "@lbl/regex-labels";
import { intervalIntersection, intervals, type Readings, type Step } from "../../apps/example-plugins/src/intervals.js";

const endsHigh: Graph<Step, Readings> = thompson(parseExpression(intervals, "[..]* [100..]"));
const startsLow: Graph<Step, Readings> = derivativeGraph(parseExpression(intervals, "[5..9] [0..]*"));
const disjoint: Decision<PathWitness<Step, Readings>> = checkEmpty(
  lazyProduct(intervalIntersection, endsHigh, startsLow),
);
console.log(disjoint.holds ? "none" : intervals.monoid.format(disjoint.witness.element));
