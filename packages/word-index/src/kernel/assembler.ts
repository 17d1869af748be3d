// Just enough of WebAssembly's binary format to write one function over 32-bit integers and 128-bit vectors.
// Each helper gives the bytes of an expression or a statement, so that code is written as nested calls.

/** Bytes, in arrays nested to any depth. */
export type Code = readonly (number | Code)[];

const [I32, V128, VECTOR_PREFIX, NO_RESULT, END]: readonly number[] = [0x7f, 0x7b, 0xfd, 0x40, 0x0b];

/** A number from 0 to 2^31 - 1 in seven bits a byte. The top bit of the last is clear, so it may be read as signed. */
function varint(value: number): number[] {
  return value < 0x40 ? [value] : [0x80 | (value & 0x7f), ...varint(value >>> 7)];
}

function flatten(code: Code, bytes: number[] = []): number[] {
  for (const item of code) {
    if (typeof item === "number") bytes.push(item);
    else flatten(item, bytes);
  }
  return bytes;
}

function sized(...content: Code): Code {
  const bytes = flatten(content);
  return [varint(bytes.length), bytes];
}

const name = (text: string): Code => sized(Array.from(text, (letter) => letter.charCodeAt(0)));

/** A parameter or a local variable. */
export interface Variable {
  readonly get: Code;
  set(value: Code): Code;
}

/** Expressions and statements over integers. */
export const int = {
  of: (value: number): Code => [0x41, varint(value)],
  add: (a: Code, b: Code): Code => [a, b, 0x6a],
  multiply: (a: Code, b: Code): Code => [a, b, 0x6c],
  isBelow: (a: Code, b: Code): Code => [a, b, 0x49],
  load: (address: Code): Code => [address, 0x28, 0, 0],
  loadByte: (address: Code): Code => [address, 0x2d, 0, 0],
  store: (address: Code, value: Code): Code => [address, value, 0x36, 0, 0],
} as const;

const filledWith = (byte: number): Code => [VECTOR_PREFIX, 0x0c, new Array<number>(16).fill(byte)];

/** The vector without a bit, and the one with all. */
export const [EMPTY, FULL]: readonly Code[] = [filledWith(0), filledWith(0xff)];

/** Expressions and statements over vectors. Those with a constant operand are simplified, which engines do not do. */
export const vector = {
  and: (a: Code, b: Code): Code => (b === FULL ? a : [a, b, VECTOR_PREFIX, 0x4e]),
  andNot: (a: Code, b: Code): Code => {
    if (b === EMPTY) return a;
    return b === FULL ? EMPTY : a === FULL ? [b, VECTOR_PREFIX, 0x4d] : [a, b, VECTOR_PREFIX, 0x4f];
  },
  or: (a: Code, b: Code): Code => (a === EMPTY ? b : b === EMPTY ? a : [a, b, VECTOR_PREFIX, 0x50]),
  xor: (a: Code, b: Code): Code => [a, b, VECTOR_PREFIX, 0x51],
  hasAny: (a: Code): Code => [a, VECTOR_PREFIX, 0x53],
  load: (address: Code, offset: number): Code => [address, VECTOR_PREFIX, 0x00, 0, varint(offset)],
  store: (address: Code, offset: number, value: Code): Code => [address, value, VECTOR_PREFIX, 0x0b, 0, varint(offset)],
} as const;

/** Runs the body if the condition holds. */
export function when(condition: Code, ...body: Code): Code {
  return [condition, 0x04, NO_RESULT, body, END];
}

/** Runs the body for as long as all conditions hold. */
export function repeatWhile(conditions: readonly Code[], ...body: Code): Code {
  const exits = conditions.map((condition) => [condition, 0x45, 0x0d, 1]);
  return [0x02, NO_RESULT, 0x03, NO_RESULT, exits, body, 0x0c, 0, END, END];
}

/** A function from integers to an integer, with its variables. */
export class FunctionWriter {
  /** The parameters. */
  readonly parameters: readonly Variable[];
  private readonly types: number[] = [];

  constructor(parameterCount: number) {
    this.parameters = Array.from({ length: parameterCount }, () => this.int());
  }

  /** A new integer variable. */
  int(): Variable {
    return this.variable(I32);
  }

  /** A new vector variable. */
  vector(): Variable {
    return this.variable(V128);
  }

  /** The module that imports `host.memory` and exports the function with that body as `run`. */
  module(...body: Code): Uint8Array {
    const count = this.parameters.length;
    const locals = this.types.slice(count).map((type) => [1, type]);
    const header = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
    const types = [1, sized(1, 0x60, sized(this.types.slice(0, count)), 1, I32)];
    const imports = [2, sized(1, name("host"), name("memory"), 0x02, 0, 0)];
    const functions = [3, sized(1, 0)];
    const exports = [7, sized(1, name("run"), 0x00, 0)];
    const code = [10, sized(1, sized(varint(locals.length), locals, body, END))];
    return Uint8Array.from(flatten([header, types, imports, functions, exports, code]));
  }

  private variable(type: number): Variable {
    const index = varint(this.types.push(type) - 1);
    return { get: [0x20, index], set: (value) => [value, 0x21, index] };
  }
}
