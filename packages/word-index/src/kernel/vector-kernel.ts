import { EMPTY, FULL, FunctionWriter, int, repeatWhile, vector, when, type Code, type Variable } from "./assembler.js";
import { VECTOR, hitSize, type Band, type Kernel } from "./band.js";

/** The part of the `WebAssembly` object that is used here. The libraries are compiled without any host's types. */
interface WebAssemblyApi {
  readonly Memory: new (pages: { initial: number }) => Memory;
  readonly Module: new (bytes: Uint8Array) => object;
  readonly Instance: new (module: object, imports: object) => { readonly exports: { readonly run: Kernel } };
}
declare const WebAssembly: WebAssemblyApi;

/** The bytes that kernels work on. */
export interface Memory {
  readonly buffer: ArrayBuffer;
}

const PAGE: number = 1 << 16;
const { and, andNot, or, xor } = vector;

const advance = (address: Variable, bytes: number): Code => address.set(int.add(address.get, int.of(bytes)));

/** The code that starts the band, and the code that fills one row of it and leaves the goal's rises in `carry`. */
function rowCode(writer: FunctionWriter, band: Band, row: Code, above: Code, carry: Variable): [Code, Code] {
  const { metric, width, origin, goal } = band;
  const start: Code[] = [];
  const fill: Code[] = [];
  const kept = (first: Code): Variable => {
    const variable = writer.vector();
    start.push(variable.set(first));
    return variable;
  };
  const named = (value: Code): Code => {
    const variable = writer.vector();
    fill.push(variable.set(value));
    return variable.get;
  };
  // These mean what they do in the plain kernel. Beyond the band's right edge, each cell is one more.
  const morePerColumn = Array.from({ length: width - 1 }, (_, diagonal) => kept(diagonal >= origin ? FULL : EMPTY));
  const lessPerColumn = Array.from({ length: width - 1 }, (_, diagonal) => kept(diagonal >= origin ? EMPTY : FULL));
  const begun = Array.from({ length: metric === "damerau" ? width : 0 }, () => kept(EMPTY));
  let [morePerRow, lessPerRow, inserting] = [FULL, EMPTY, EMPTY];
  for (let diagonal = 0; diagonal < width; diagonal++) {
    const more = morePerColumn.at(diagonal)?.get ?? FULL;
    const less = lessPerColumn.at(diagonal)?.get ?? EMPTY;
    const differs = vector.load(row, (diagonal + 1) * VECTOR);
    // Under indels no cell equals its neighbour, so half the variables say it all, and the rest are optimised away.
    let rises = named(
      metric === "indel" ? andNot(and(differs, more), lessPerRow) : andNot(differs, or(less, lessPerRow)),
    );
    if (metric === "osa" || metric === "damerau") {
      const rose = kept(EMPTY);
      const differsBefore = named(vector.load(row, diagonal * VECTOR));
      const swapping = named(or(inserting, andNot(rose.get, differsBefore)));
      const afterDeleting = metric === "osa" ? EMPTY : andNot(begun[diagonal].get, differsBefore);
      rises = named(andNot(rises, or(andNot(swapping, vector.load(above, (diagonal + 2) * VECTOR)), afterDeleting)));
      if (metric === "damerau") inserting = named(and(swapping, more));
      fill.push(rose.set(rises));
    }
    if (diagonal === goal) fill.push(carry.set(rises));
    if (diagonal > 0) {
      fill.push(
        morePerColumn[diagonal - 1].set(or(lessPerRow, metric === "indel" ? rises : andNot(rises, morePerRow))),
      );
      if (metric !== "indel") fill.push(lessPerColumn[diagonal - 1].set(andNot(morePerRow, rises)));
    }
    [morePerRow, lessPerRow] = [named(or(less, andNot(rises, more))), named(andNot(more, rises))];
    if (metric !== "damerau") continue;
    const deleting = diagonal + 1 < width ? and(begun[diagonal + 1].get, morePerRow) : EMPTY;
    fill.push(begun[diagonal].set(or(andNot(rises, vector.load(row, (diagonal + 2) * VECTOR)), deleting)));
  }
  return [start, fill];
}

/** The WebAssembly module of a band's kernel. The loop over the diagonals is written out, to keep them in registers. */
function moduleOf(band: Band): Uint8Array {
  const writer = new FunctionWriter(6);
  const [from, to, length, block, rowSize, hits] = writer.parameters;
  const [symbol, wordEnd, column, row, above] = Array.from({ length: 5 }, () => writer.int());
  const [alive, carry, ...count] = Array.from({ length: 2 + band.countBits }, () => writer.vector());
  const [startBand, fillRow] = rowCode(writer, band, row.get, above.get, carry);
  return writer.module(
    repeatWhile(
      [int.isBelow(from.get, to.get)],
      symbol.set(int.load(from.get)),
      wordEnd.set(int.add(symbol.get, length.get)),
      column.set(int.add(block.get, int.of(VECTOR))),
      above.set(block.get),
      alive.set(vector.load(block.get, 0)),
      count.map((bit, i) => bit.set((band.bias >>> i) & 1 ? FULL : EMPTY)),
      startBand,
      repeatWhile(
        [int.isBelow(symbol.get, wordEnd.get), vector.hasAny(alive.get)],
        row.set(int.add(column.get, int.multiply(int.loadByte(symbol.get), rowSize.get))),
        fillRow,
        count.map((bit) => [bit.set(xor(bit.get, carry.get)), carry.set(andNot(carry.get, bit.get))]),
        alive.set(andNot(alive.get, carry.get)),
        above.set(row.get),
        advance(symbol, 1),
        advance(column, VECTOR),
      ),
      when(
        vector.hasAny(alive.get),
        int.store(hits.get, from.get),
        [alive, ...count].map((lanes, i) => vector.store(hits.get, (i + 1) * VECTOR, lanes.get)),
        advance(hits, hitSize(band)),
      ),
      advance(from, 4),
    ),
    hits.get,
  );
}

/** Memory of at least that size, which WebAssembly can use if the host allows it. */
export function memoryOf(bytes: number): Memory {
  try {
    return new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE) });
  } catch {
    return { buffer: new ArrayBuffer(bytes) };
  }
}

/** The kernel in WebAssembly, or `undefined` if the host lacks or forbids it or its vectors. */
export function vectorKernel(band: Band, memory: Memory): Kernel | undefined {
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(moduleOf(band)), { host: { memory } }).exports.run;
  } catch {
    return undefined;
  }
}
