import { concatAll, type Monoid } from "@lbl/core";
import { assertMembers, assertMonoid } from "@lbl/core/internal";
import * as fc from "fast-check";
import { defineLaw, demand, type Law } from "./law.js";

function factorizeLaw<M>(monoid: Monoid<M>, factorize: (element: M) => readonly M[], elements: fc.Arbitrary<M>): Law {
  return defineLaw("factorize", fc.tuple(elements, elements), ([x, y]) => {
    const whole: M = monoid.concat(x, y);
    const steps: readonly M[] = factorize(whole);
    const cut = (): string => `${monoid.format(whole)} is cut into [${steps.map((s) => monoid.format(s)).join(", ")}]`;
    demand(monoid.equals(concatAll(monoid, steps), whole), () => `${cut()}, which spells something else`);
    demand(!steps.some((step) => monoid.equals(step, monoid.neutral)), () => `${cut()}, which has a neutral step`);
    demand(
      steps.every((step) => factorize(step).length === 1),
      () => `${cut()}, which can be cut further`,
    );
  });
}

/** The laws of a monoid: `associativity`, `neutral element`, `element text`, and `factorize` if it has that method. */
export function monoidLaws<M>(monoid: Monoid<M>, elements: fc.Arbitrary<NoInfer<M>>): Law[] {
  assertMonoid("monoidLaws", monoid);
  assertMembers("monoidLaws", elements, "a fast-check generator of elements", "generate");
  const show = (...values: M[]): string => values.map((value) => monoid.format(value)).join(" and ");
  const factorize: ((element: M) => readonly M[]) | undefined = monoid.factorize?.bind(monoid);
  return [
    defineLaw("associativity", fc.tuple(elements, elements, elements), ([x, y, z]) => {
      const [early, late] = [monoid.concat(monoid.concat(x, y), z), monoid.concat(x, monoid.concat(y, z))];
      demand(monoid.equals(early, late), () => `the two groupings of ${show(x, y, z)} give ${show(early, late)}`);
    }),
    defineLaw("neutral element", elements, (x) => {
      for (const padded of [monoid.concat(monoid.neutral, x), monoid.concat(x, monoid.neutral)]) {
        demand(monoid.equals(padded, x), () => `the neutral element turns ${show(x)} into ${show(padded)}`);
      }
    }),
    defineLaw("element text", fc.tuple(elements, elements), ([x, y]) => {
      // Independent elements are seldom close, so related ones are compared too.
      const related: M[] = [x, y, monoid.concat(x, monoid.neutral), monoid.concat(x, y), monoid.concat(y, x)];
      for (const a of related) {
        for (const b of related) {
          const equal: boolean = monoid.equals(a, b);
          demand(equal === (show(a) === show(b)), () => `equals says ${equal} for the elements written ${show(a, b)}`);
        }
      }
    }),
    ...(factorize ? [factorizeLaw(monoid, factorize, elements)] : []),
  ];
}
