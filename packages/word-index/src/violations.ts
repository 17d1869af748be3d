import { Budget, type BudgetOptions, type Decision, type Word, type WordList } from "@lbl/core";
import type { FieldList, PairProperty, PairWitness } from "@lbl/properties";
import { collisionsOf } from "./collisions.js";
import { KeyedEntries, fieldsOf } from "./fields.js";
import type { Collisions, PairSearch, PairVisitor } from "./pair-search.js";
import { Tally, violationOf, type Violation, type Violations } from "./tally.js";

/** The options of {@link findViolations}. */
export interface ViolationOptions extends BudgetOptions {
  /** The most pairs to list. Default 100; `Infinity` lists all. */
  readonly limit?: number;
  /** Whether to count every pair, which is the default. If not, the search ends with the first `limit` that it meets. */
  readonly countAll?: boolean;
  /** Is given every pair that is counted, whatever the limit, as it is found. */
  readonly onViolation?: (violation: Violation) => void;
}

function searchOfFields(keyed: KeyedEntries, byField: readonly Collisions[]): PairSearch {
  const collide = (first: number, second: number): boolean =>
    keyed.tables.every(
      ({ firstOf }, i) => (first !== second && firstOf[first] === firstOf[second]) || byField[i].collide(first, second),
    );
  return (visit) => {
    const test: PairVisitor = (a, b) => (collide(a, b) ? visit(a, b) : collide(b, a) && visit(b, a));
    const across: PairVisitor = keyed.acrossClasses(test);
    // Only under an involution does a word collide with itself.
    const alone: PairVisitor = keyed.acrossClasses((a, b) => a === b && collide(a, a) && visit(a, a));
    return keyed.someWithinClasses(test) || byField[keyed.key].some((a, b) => (a === b ? alone : across)(a, b));
  };
}

/**
 * Counts the unordered pairs of different words of a list that break a property, and lists the first of them.
 * Counting holds no pairs in memory. A repeated word counts once.
 *
 * Entries of several fields collide when, in one direction, each field is equal or collides. Under an involution an
 * entry whose fields all collide with themselves is a pair too.
 */
export function findViolations(
  list: WordList | FieldList,
  property: PairProperty,
  { limit, countAll = true, onViolation, budget = new Budget() }: ViolationOptions = {},
): Violations {
  const tally: Tally = new Tally(limit);
  const fields: readonly WordList[] = fieldsOf(list);
  const keyed: KeyedEntries = new KeyedEntries(fields, budget);
  const byField: Collisions[] = fields.map((field, i) => collisionsOf(field, keyed.tables[i], property, budget));
  const describe = (first: number, second: number): Violation => {
    const witnesses: PairWitness[] = byField.map(({ collide, received }, i) => {
      const words: [Word, Word] = [fields[i].word(first), fields[i].word(second)];
      if (!received) return { words };
      return { words, received: fields.length === 1 || collide(first, second) ? received(first, second) : words[0] };
    });
    return violationOf(first, second, witnesses);
  };
  const search: PairSearch = fields.length === 1 ? byField[0].some : searchOfFields(keyed, byField);
  search((first, second) => {
    tally.add(first, second);
    onViolation?.(describe(first, second));
    return !countAll && tally.count >= tally.limit;
  });
  return tally.result(describe);
}

/** Whether no two entries collide, in the sense of {@link findViolations}. It stops at the first two that do. */
export function checkFields(list: FieldList, property: PairProperty, options: BudgetOptions = {}): Decision<Violation> {
  const { violations } = findViolations(list, property, { budget: options.budget, limit: 1, countAll: false });
  return violations.length === 0 ? { holds: true } : { holds: false, witness: violations[0] };
}
