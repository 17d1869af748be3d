import { MismatchError } from "./errors.js";
import type { LabelAlgebra } from "./label-set.js";

/**
 * The algebra of records, from one algebra for each field. A label has a label for each field, and stands for the
 * records that are in all of them. A difference is at most one piece for each piece of each field's difference.
 * Pieces are disjoint if those of the fields are. A field's empty label gives an empty record label, so either give
 * the label set an `isEmpty` that looks at each field, or let the fields' algebras drop their empty labels.
 */
export function productAlgebra<R extends object>(fields: {
  readonly [K in keyof R]: LabelAlgebra<R[K]>;
}): LabelAlgebra<R> {
  // The keys of `fields` are those of `R`, and each record below has them all.
  const keys = Object.keys(fields ?? {}) as (keyof R & string)[];
  const faulty = keys.find(
    (key) => !Array.isArray(fields[key]?.all) || !fields[key].intersect || !fields[key].subtract,
  );
  if (keys.length === 0 || faulty !== undefined) {
    const got = faulty === undefined ? "no field" : `something else for ${faulty}`;
    throw new MismatchError("productAlgebra", "{ all, intersect, subtract } for each field", got);
  }
  const varied = <K extends keyof R>(records: readonly R[], key: K, labels: readonly R[K][]): R[] =>
    records.flatMap((record) => labels.map((label) => ({ ...record, [key]: label })));
  return {
    all: keys.reduce((records, key) => varied(records, key, fields[key].all), [{} as R]),
    intersect: (a, b) =>
      keys.reduce((records, key) => varied(records, key, fields[key].intersect(a[key], b[key])), [a]),
    subtract(a: R, b: R): R[] {
      // A record leaves `b` at a first field: it is inside in those before, outside in that one, and free after.
      const pieces: R[] = [];
      let inside = [a];
      for (const key of keys) {
        pieces.push(...varied(inside, key, fields[key].subtract(a[key], b[key])));
        inside = varied(inside, key, fields[key].intersect(a[key], b[key]));
      }
      return inside.length === 0 ? [a] : pieces;
    },
  };
}
