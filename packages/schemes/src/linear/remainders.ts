function degreeOf(bits: number): number {
  return 31 - Math.clz32(bits);
}

/** Whether a polynomial over GF(2), as bits, has no factor. By trial division. */
export function isIrreducible(polynomial: number): boolean {
  for (let divisor = 2; 2 * degreeOf(divisor) <= degreeOf(polynomial); divisor++) {
    let rest = polynomial;
    while (degreeOf(rest) >= degreeOf(divisor)) rest ^= divisor << (degreeOf(rest) - degreeOf(divisor));
    if (rest === 0) return false;
  }
  return true;
}

/**
 * The remainders of polynomials over GF(2^k) by one generator. A polynomial is packed into a bigint, k bits for each
 * coefficient with the constant term lowest, so adding is exclusive or.
 */
export class Remainders {
  /** The bits of a coefficient: k. */
  readonly bits: number;
  /** The number of coefficients to choose from: 2^k. */
  readonly radix: number;
  /** The generator's degree. */
  readonly degree: number;
  /** By coefficient: the generator times it. */
  readonly multiples: readonly bigint[];
  private readonly shiftBy: bigint;
  private readonly overflowAt: bigint;

  /** The generator's coefficients go from the highest power down. The first is 1 and the last is not 0. */
  constructor(
    readonly field: number,
    readonly generator: readonly number[],
  ) {
    this.bits = degreeOf(field);
    this.radix = 1 << this.bits;
    this.degree = generator.length - 1;
    this.shiftBy = BigInt(this.bits);
    this.overflowAt = BigInt(this.bits * this.degree);
    this.multiples = Array.from({ length: this.radix }, (_, factor) =>
      generator.reduce((packed, each) => (packed << this.shiftBy) | BigInt(this.product(factor, each)), 0n),
    );
  }

  /** A remainder times x. */
  timesX(remainder: bigint): bigint {
    const moved = remainder << this.shiftBy;
    return moved ^ this.multiples[Number(moved >> this.overflowAt)];
  }

  /** A remainder times x to a power, in that many steps. */
  timesPower(remainder: bigint, power: number): bigint {
    for (let i = 0; i < power; i++) remainder = this.timesX(remainder);
    return remainder;
  }

  /** What a register holds after it has read more values. */
  after(register: bigint, values: readonly number[]): bigint {
    return values.reduce((held, value) => this.timesX(held) ^ BigInt(value), register);
  }

  /** The last `count` coefficients of a polynomial, from the highest power down. */
  unpack(packed: bigint, count: number): number[] {
    const mask = BigInt(this.radix - 1);
    return Array.from({ length: count }, (_, i) => Number((packed >> BigInt((count - 1 - i) * this.bits)) & mask));
  }

  /** The values that take a register from one content to another: zeros, then `degree` more. `length` is at least that. */
  leading(from: bigint, to: bigint, length: number): number[] {
    const ending = this.unpack(this.timesPower(from, length) ^ to, this.degree);
    return new Array<number>(length - this.degree).fill(0).concat(ending);
  }

  /** The generator divided by x + 1, or `undefined` if that is no factor. */
  generatorOverXPlusOne(): number[] | undefined {
    let sum = 0;
    const quotient = this.generator.map((each) => (sum ^= each));
    return sum === 0 ? quotient.slice(0, -1) : undefined;
  }

  private product(a: number, b: number): number {
    let sum = 0;
    for (; b > 0; b >>= 1) {
      if (b & 1) sum ^= a;
      a = (a << 1) & this.radix ? (a << 1) ^ this.field : a << 1;
    }
    return sum;
  }
}
