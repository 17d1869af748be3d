import { IntList, TripleTable, type Budget } from "@lbl/core";
import type { Expression, ExpressionFactory } from "./expression.js";

/** An expression that is one label. */
export type LabelExpression<B, M> = Expression<B, M> & { readonly kind: "label" };

/** The continuation with no factor: the neutral expression. */
export const DONE: number = -1;
const UNKNOWN: number = -2;

/**
 * Partial derivatives as numbers. A continuation is a hash-consed list of factors, so the n derivatives of a long
 * concatenation share their tails and take O(n) space together.
 *
 * A cell is an expression followed by a continuation. It is itself a continuation unless the expression is a
 * concatenation.
 */
export class Continuations<B, M> {
  private readonly cells: TripleTable = new TripleTable();
  private readonly heads: Expression<B, M>[] = [];
  /** By cell: 1 if its expression and its continuation are both nullable. */
  private readonly nullable: IntList = new IntList();
  /** By cell: the same factors as a continuation, once that is known. */
  private readonly flattened: IntList = new IntList();
  /** By cell: the last walk that visited it. */
  private readonly visitedIn: IntList = new IntList();
  private walks: number = 0;

  constructor(
    private readonly factory: ExpressionFactory<B, M>,
    private readonly budget: Budget,
  ) {}

  /** The continuation that is the expression followed by `rest`. */
  prepend(expression: Expression<B, M>, rest: number): number {
    if (expression.kind === "neutral") return rest;
    const cell: number = this.cellOf(expression, rest);
    if (expression.kind !== "concat") return cell;
    if (this.flattened.items[cell] === UNKNOWN) {
      const list: number = expression.operands.reduceRight((tail, factor) => this.cellOf(factor, tail), rest);
      this.flattened.items[cell] = list;
    }
    return this.flattened.items[cell];
  }

  /** Whether every factor of a continuation is nullable. */
  isNullable(continuation: number): boolean {
    return continuation === DONE || this.nullable.items[continuation] === 1;
  }

  /** A continuation as an expression. Linear in its factors. */
  expressionOf(continuation: number): Expression<B, M> {
    const factors: Expression<B, M>[] = [];
    for (let cell = continuation; cell !== DONE; cell = this.cells.second(cell)) factors.push(this.heads[cell]);
    this.budget.addStates(factors.length);
    return this.factory.concat(factors);
  }

  /** Reports each term of the linear forms of the continuations once. `report` must not start another walk. */
  forEachTerm(continuations: Iterable<number>, report: (first: LabelExpression<B, M>, rest: number) => void): void {
    const walk: number = ++this.walks;
    const pending: number[] = [];
    for (const continuation of continuations) {
      this.pushLeadingCells(continuation, DONE, pending);
      for (let cell = pending.pop(); cell !== undefined; cell = pending.pop()) {
        if (this.visitedIn.items[cell] === walk) continue;
        this.visitedIn.items[cell] = walk;
        const head: Expression<B, M> = this.heads[cell];
        const rest: number = this.cells.second(cell);
        if (head.kind === "label") report(head, rest);
        else this.pushParts(head, rest, pending);
      }
    }
  }

  /** Pushes the cells whose heads can give the first label of a compound expression. */
  private pushParts(head: Expression<B, M>, rest: number, pending: number[]): void {
    if (head.kind === "concat") this.pushLeadingCells(this.prepend(head, rest), rest, pending);
    else if (head.kind === "union") {
      for (let i = head.operands.length - 1; i >= 0; i--) pending.push(this.cellOf(head.operands[i], rest));
    } else if (head.kind === "repeat") {
      const again: Expression<B, M> = this.factory.repeat(head.body, Math.max(head.min - 1, 0), head.max - 1);
      pending.push(this.cellOf(head.body, this.prepend(again, rest)));
    }
  }

  /** Pushes the cells of a list up to its first that is not nullable, or up to `end`, so that the first is on top. */
  private pushLeadingCells(list: number, end: number, pending: number[]): void {
    const leading: number[] = [];
    for (let cell = list; cell !== end; cell = this.cells.second(cell)) {
      leading.push(cell);
      if (!this.heads[cell].nullable) break;
    }
    this.budget.step(leading.length);
    for (const cell of leading.reverse()) pending.push(cell);
  }

  private cellOf(head: Expression<B, M>, rest: number): number {
    this.budget.step();
    const cell: number = this.cells.intern(head.id, rest);
    if (cell === this.heads.length) {
      this.heads.push(head);
      this.nullable.push(head.nullable && this.isNullable(rest) ? 1 : 0);
      this.flattened.push(UNKNOWN);
      this.visitedIn.push(0);
    }
    return cell;
  }
}
