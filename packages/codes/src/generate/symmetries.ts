// Random groups of maps that keep Hamming distances. Such a map permutes the places, and the symbols in each place.
// A few random maps of that kind would generate nearly all of them. So a small group is chosen first, as a table, and
// is then given an action: places are the cosets of a subgroup, and their symbols the cosets of subgroups of that.
import type { Random } from "@lbl/core";
import { shuffle, upTo, type Effort } from "../effort.js";

/** A map of words. Symbol s in place p is the point p × base + s, and this gives the image of each point. */
export type Symmetry = readonly number[];

/** A group whose elements are numbers, 0 being the identity. The product of a and b is at a × order + b. */
export interface Group {
  readonly order: number;
  readonly products: Uint16Array;
  /** The permutations that the numbers stand for. */
  readonly elements: readonly (readonly number[])[];
}

/** The group that some permutations generate, unless its order is above `most`. */
export function groupOf(generators: readonly (readonly number[])[], most: number, effort: Effort): Group | undefined {
  const elements = [upTo(generators[0].length)];
  const numbers = new Map([[String.fromCharCode(...elements[0]), 0]]);
  // Each element but the identity is an earlier one times a generator.
  const origins: (readonly [number, number])[] = [[0, 0]];
  const timesGenerator = generators.map((): number[] => []);
  for (let index = 0; index < elements.length; index++) {
    if (elements.length > most) return undefined;
    generators.forEach((generator, which) => {
      const product = generator.map((point) => elements[index][point]);
      const key = String.fromCharCode(...product);
      if (!numbers.has(key)) {
        numbers.set(key, elements.push(product) - 1);
        origins.push([index, which]);
      }
      timesGenerator[which].push(numbers.get(key) ?? 0);
      effort.spend(60 + 3 * product.length);
    });
  }
  const order = elements.length;
  const products = new Uint16Array(order * order);
  for (let a = 0; a < order; a++) {
    products[a * order] = a;
    for (let b = 1; b < order; b++)
      products[a * order + b] = timesGenerator[origins[b][1]][products[a * order + origins[b][0]]];
  }
  effort.spend(order * order);
  return { order, products, elements };
}

/** A random group of two or three generators, which permute a few small sets side by side. */
export function randomGroup(most: number, random: Random, effort: Effort): Group | undefined {
  const sizes = upTo(1 + random.below(3)).map(() => [2, 3, 3, 4, 4, 4, 4, 5, 6, 7, 8, 8, 9][random.below(13)]);
  const generator = (): number[] => {
    let first = 0;
    return sizes.flatMap((size) => {
      const [factor, shift, offset] = [1 + random.below(size - 1), random.below(size), (first += size) - size];
      const affine = upTo(size).map((point) => (point * factor + shift) % size);
      const mixed = shuffle(upTo(size), random);
      const choices = [affine, mixed, mixed.map((point) => mixed[point])];
      const images = size > 4 && random.below(4) > 0 ? affine : choices[1 + (random.below(4) >> 1) * random.below(2)];
      return (new Set(images).size === size ? images : mixed).map((point) => offset + point);
    });
  };
  return groupOf(upTo(1 + random.below(4)).map(generator), most, effort);
}

/** The subgroup that some elements generate. */
function closure({ order, products }: Group, generators: readonly number[], effort: Effort): number[] {
  const isIn = new Uint8Array(order).fill(1, 0, 1);
  const members = [0];
  for (const member of members) {
    for (const generator of generators) {
      const product = products[member * order + generator];
      if (!isIn[product]) members.push(product);
      isIn[product] = 1;
    }
  }
  effort.spend(50 + 2 * members.length * generators.length);
  return members;
}

/** A random subgroup of a subgroup, of index at most `most`, and as high an index as a few tries give. */
function subgroupOf(
  group: Group,
  whole: readonly number[],
  most: number,
  random: Random,
  effort: Effort,
): readonly number[] {
  let best = whole;
  for (let tries = 1 + random.below(6); tries > 0; tries--) {
    const generators: number[] = [];
    let members = [0];
    while (members.length * most < whole.length) {
      generators.push(whole[random.below(whole.length)]);
      members = closure(group, generators, effort);
    }
    if (members.length < best.length) best = members;
  }
  return best;
}

/** By element: the number of its left coset. */
function cosetsOf({ order, products }: Group, subgroup: readonly number[]): number[] {
  const cosets = new Array<number>(order).fill(-1);
  for (let element = 0, count = 0; element < order; element++) {
    if (cosets[element] >= 0) continue;
    for (const member of subgroup) cosets[products[element * order + member]] = count;
    count++;
  }
  return cosets;
}

/** A random action of a group on words: the symmetry of each element. None if two elements have the same one. */
export function randomAction(
  group: Group,
  base: number,
  length: number,
  random: Random,
  effort: Effort,
): Symmetry[] | undefined {
  const { order, products } = group;
  const everything = upTo(order);
  const symmetries = everything.map(() => upTo(base * length));
  const used = new Array<number>(length).fill(0);
  for (let first = 0; first < length;) {
    const stabiliser = subgroupOf(group, everything, length - first, random, effort);
    const places = cosetsOf(group, stabiliser);
    while (used[first] < base) {
      const cosets = cosetsOf(group, subgroupOf(group, stabiliser, base - used[first], random, effort));
      const [points, leaders]: number[][] = [[], []];
      for (const element of everything) {
        if (cosets[element] < points.length) continue;
        const place = first + places[element];
        points.push(place * base + used[place]++);
        leaders.push(element);
      }
      for (const element of everything)
        leaders.forEach(
          (leader, coset) => (symmetries[element][points[coset]] = points[cosets[products[element * order + leader]]]),
        );
    }
    first += order / stabiliser.length;
  }
  effort.spend(8 * order * base * length);
  return symmetries.slice(1).some((symmetry) => symmetry.every((image, point) => image === point))
    ? undefined
    : symmetries;
}
