// A large machine has millions of arcs, but few different line endings such as "\ta\tb\n". The general reader decides
// once what each ending means. A later line with that ending needs only its two numbers parsed. Three integers hold an
// ending of up to twelve bytes exactly, and the first guess at one is whatever followed the previous ending last time.
import { IntList, TripleTable } from "@lbl/core";
import type { LineScanner } from "../scan/line-scanner.js";
import type { MachineDraft } from "../scan/machine-draft.js";

// Enums, since bundlers write their members into the loops, where constants would be loaded.
enum Byte {
  Tab = 0x09,
  LineFeed = 0x0a,
  Space = 0x20,
  Zero = 0x30,
}

enum Longest {
  /** With its separator, a numeral fits in two integers. */
  Numeral = 7,
  Ending = 12,
  Line = 32,
}

/** Where the facts about an ending are, from the start of its record. */
enum Ending {
  Bytes = 0,
  Masks = 3,
  Length = 6,
  Label = 7,
  /** The record of the ending that came next, the last time. */
  Successor = 8,
  Size = 9,
}

const MOST_ENDINGS: number = 1 << 18;
const BATCH: number = 4096;
const NONE: number = -1;

/** The mask of the first bytes of an integer, the lowest first. */
function maskOf(bytes: number): number {
  return bytes >= 4 ? -1 : bytes <= 0 ? 0 : (1 << (8 * bytes)) - 1;
}

/** The fast path for arcs whose line ends as an earlier one did. */
export class RepeatedArcs {
  private readonly bytes: DataView;
  private readonly endings: TripleTable = new TripleTable();
  private readonly records: IntList = new IntList();
  private readonly labels: Int32Array = new Int32Array(BATCH);
  private readonly targets: Int32Array = new Int32Array(BATCH);
  private lastRecord: number = NONE;
  /** The record of the line at which reading stopped, if it stopped because the ending is new. */
  private pending: number = NONE;
  private numeralEnd: number = 0;

  constructor(
    private readonly lines: LineScanner,
    private readonly draft: MachineDraft,
    utf8: Uint8Array = new TextEncoder().encode(lines.text),
  ) {
    // An index means the same in the text and in its bytes only if they are ASCII.
    this.bytes = new DataView(utf8.buffer, utf8.byteOffset, utf8.length === lines.text.length ? utf8.length : 0);
  }

  /** Records the label that the general reader gave to the line at which {@link RepeatedArcs.read} stopped. */
  learn(label: number): void {
    if (this.pending !== NONE) this.records.items[this.pending + Ending.Label] = this.draft.handleOf(label);
  }

  /** Adds arcs up to the first line that needs the general reader. */
  read(): void {
    this.pending = NONE;
    if (this.endings.size < MOST_ENDINGS) while (this.readRun() > 0 && this.pending === NONE);
  }

  /** Adds some of the next arcs, which all have one source, and returns their number. */
  private readRun(): number {
    const { bytes, labels, targets } = this;
    const limit = bytes.byteLength - Longest.Line;
    let start = this.lines.position;
    const source = start < limit ? this.stateAt(start) : NONE;
    if (source === NONE) return 0;
    const separator = bytes.getUint8(this.numeralEnd);
    const width = this.numeralEnd + 1 - start;
    const [lowMask, highMask] = [maskOf(width), maskOf(width - 4)];
    const [low, high] = [bytes.getInt32(start, true) & lowMask, bytes.getInt32(start + 4, true) & highMask];
    let count = 0;
    for (; count < BATCH && start < limit; count++) {
      if ((bytes.getInt32(start, true) & lowMask) !== low || (bytes.getInt32(start + 4, true) & highMask) !== high)
        break;
      const target = this.stateAt(start + width);
      const at = this.numeralEnd;
      if (target === NONE || bytes.getUint8(at) !== separator) break;
      const record = this.guessedRecord(at) ?? this.recordAt(at);
      const records = this.records.items;
      if (record === NONE || records[record + Ending.Label] === NONE) break;
      this.lastRecord = record;
      labels[count] = records[record + Ending.Label];
      targets[count] = target;
      start = at + records[record + Ending.Length];
    }
    this.lines.position = start;
    this.draft.addEdges(source, labels, targets, count);
    return count;
  }

  /** The known state whose plain numeral starts at an index and ends at a tab or a space. */
  private stateAt(start: number): number {
    const { bytes } = this;
    let at = start;
    let value = 0;
    let digit = bytes.getUint8(at) - Byte.Zero;
    const end = start + (digit === 0 ? 1 : Longest.Numeral);
    for (; digit >>> 0 < 10 && at < end; digit = bytes.getUint8(++at) - Byte.Zero) value = (value * 10 + digit) | 0;
    this.numeralEnd = at;
    const isSeparated = at > start && (digit === Byte.Tab - Byte.Zero || digit === Byte.Space - Byte.Zero);
    return isSeparated ? this.draft.stateOfNumeral(value) : NONE;
  }

  private guessedRecord(at: number): number | undefined {
    if (this.lastRecord < 0) return undefined;
    const { bytes } = this;
    const records = this.records.items;
    const guess = records[this.lastRecord + Ending.Successor];
    const differences =
      ((bytes.getInt32(at, true) & records[guess + Ending.Masks]) ^ records[guess + Ending.Bytes]) |
      ((bytes.getInt32(at + 4, true) & records[guess + Ending.Masks + 1]) ^ records[guess + Ending.Bytes + 1]) |
      ((bytes.getInt32(at + 8, true) & records[guess + Ending.Masks + 2]) ^ records[guess + Ending.Bytes + 2]);
    return differences === 0 ? guess : undefined;
  }

  /** The record of the ending at an index, made if need be, or `NONE` if the ending is too long. */
  private recordAt(at: number): number {
    const { bytes, records } = this;
    let length = 1;
    const lineFeed: number = Byte.LineFeed;
    const longest: number = Longest.Ending;
    while (bytes.getUint8(at + length - 1) !== lineFeed) if (++length > longest) return NONE;
    const first = bytes.getInt32(at, true) & maskOf(length);
    const second = bytes.getInt32(at + 4, true) & maskOf(length - 4);
    const third = bytes.getInt32(at + 8, true) & maskOf(length - 8);
    const record = Ending.Size * this.endings.intern(first, second, third);
    if (record === records.length) {
      const masks = [maskOf(length), maskOf(length - 4), maskOf(length - 8)];
      for (const fact of [first, second, third, ...masks, length, NONE, record]) records.push(fact);
      // A carriage return ends a line too, so an ending with one inside it is more than one line.
      if (!/[\r\n]/.test(this.lines.text.slice(at, at + length - 1))) this.pending = record;
    }
    if (this.lastRecord !== NONE) records.items[this.lastRecord + Ending.Successor] = record;
    return record;
  }
}
