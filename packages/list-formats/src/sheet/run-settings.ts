import type { Place } from "@lbl/core";
import { quoted } from "@lbl/core/internal";
import type { Reading } from "../reading.js";
import type { SheetKind, SheetSetting } from "../sheet-facts.js";
import { lanesIn } from "./lanes.js";
import { WHOLE_READ, avitiMask, illuminaMasks, type Mask } from "./masks.js";
import { bare, type SettingLine } from "./sections.js";

const DEFAULT_MISMATCHES: number = 1;
const MOST_MISMATCHES: number = 2;

/** Whether a cell or a setting is left empty, or says that it does not apply. */
export function isUnset(text: string): boolean {
  return text === "" || /^(n\/?a|noindex)$/i.test(text);
}

/** A setting's value, and the lanes that it is for. None means all. */
interface Stated<Value> {
  readonly value: Value;
  readonly text: string;
  readonly lanes: readonly string[];
  readonly line: number;
}

/** What a sheet's settings say about its two index reads, which are 0 and 1 here. */
export class RunSettings {
  /** The allowances that the sheet states, those in columns included. */
  readonly mismatchSettings: SheetSetting[] = [];
  /** The cycles that the run reads, where the sheet says. */
  readonly indexCycles: (number | undefined)[] = [];
  instrument: string | undefined;
  private readonly independentLanes: string[] = [];
  private readonly masks: Stated<Mask>[][] = [[], []];
  private readonly mismatches: Stated<number>[][] = [[], []];
  // `BarcodeMismatches`, which yields to the setting for one index.
  private readonly sharedMismatches: Stated<number>[][] = [[], []];

  constructor(
    readonly kind: SheetKind,
    lines: readonly SettingLine[],
    private readonly reading: Reading,
  ) {
    for (const line of lines) if (!isUnset(line.cells[0] ?? "")) this.read(line);
  }

  /** Whether some setting is for certain lanes only. */
  get differsByLane(): boolean {
    return [...this.masks, ...this.mismatches].flat().some(({ lanes }) => lanes.length === 1);
  }

  /** The setting that allows mismatches in a read, in the maker's words. */
  mismatchSetting(read: number): string {
    return this.kind === "aviti" ? `I${read + 1}MismatchThreshold` : `BarcodeMismatchesIndex${read + 1}`;
  }

  /** The allowance in a lane. For samples of any lane, it is the largest. */
  mismatchesIn(lane: string | undefined, read: number): number {
    if (lane === undefined && this.differsByLane)
      return Math.max(this.mismatchesIn("1", read), this.mismatchesIn("2", read));
    return (
      (inLane(this.mismatches[read], lane) ?? inLane(this.sharedMismatches[read], lane))?.value ?? DEFAULT_MISMATCHES
    );
  }

  /** The mask of a read in a lane. */
  maskIn(lane: string | undefined, read: number): Mask {
    const partial = lane === undefined ? this.masks[read].find(({ lanes }) => lanes.length === 1) : undefined;
    if (partial === undefined) return inLane(this.masks[read], lane)?.value ?? WHOLE_READ;
    throw this.reading.error("this mask is for one lane, so the samples must be grouped by lane", {
      line: partial.line,
    });
  }

  /** Whether a collision in either index counts in a lane, or for samples of any lane. */
  checksIndependently(lane: string | undefined): boolean {
    return lane === undefined ? this.independentLanes.length > 0 : this.independentLanes.includes(lane);
  }

  /** The number of mismatches in a setting or a cell, which is recorded among the `mismatchSettings`. */
  allowance(name: string, value: string, place: Place & { line: number }): number {
    if (!/^\d(\.0+)?$/.test(value)) throw this.reading.error(`${name} is 0, 1 or 2, not ${quoted(value)}`, place);
    if (!this.mismatchSettings.some((known) => known.name === name && known.value === value)) {
      this.mismatchSettings.push({ name, value, line: place.line });
      if (Number(value) > MOST_MISMATCHES)
        this.reading.note(`${name} is ${value}, but the maker allows 0, 1 or 2`, place);
    }
    return Number(value);
  }

  private read({ name, cells, line }: SettingLine): void {
    const { reading } = this;
    const [key, place, [first]] = [bare(name), { line }, cells];
    const read = key.includes("2") ? 1 : 0;
    const state = <Value>(all: Stated<Value>[], value: Value, text: string): void => {
      const lanes = /^i[12]m/.test(key)
        ? lanesIn(cells.filter((cell, at) => at === 1 || (at > 1 && /^\d+$/.test(cell))).join("+"), place, reading)
        : [];
      const overlaps = (other: Stated<Value>): boolean =>
        lanes.length === 0 ? other.lanes.length === 0 : other.lanes.some((lane) => lanes.includes(lane));
      const earlier = all.find(overlaps);
      if (earlier === undefined || earlier.text === text) {
        if (earlier?.lanes.join() !== lanes.join()) all.push({ value, text, lanes, line });
      } else throw reading.error(`${name} has another value on line ${earlier.line}; keep one`, place);
    };
    if (/^(barcodemismatchesindex[12]|i[12]mismatchthreshold)$/.test(key)) {
      state(this.mismatches[read], this.allowance(name, first, place), first);
    } else if (key === "barcodemismatches") {
      [first, /^\d/.test(cells[1] ?? "") ? cells[1] : first].forEach((value, each) =>
        state(this.sharedMismatches[each], this.allowance(name, value, place), value),
      );
    } else if (key === "overridecycles") {
      const value = cells.join(";");
      illuminaMasks(value, place, reading).forEach((mask, each) => state(this.masks[each], mask, value));
    } else if (/^i[12]mask$/.test(key)) state(this.masks[read], avitiMask(name, first, place, reading), first);
    else if (key === "independentindexcollisioncheck") {
      for (const lane of lanesIn(cells.join(";"), place, reading)) this.independentLanes.push(lane);
    } else if (/^index[12]cycles$/.test(key)) {
      if (!/^\d+$/.test(first)) throw reading.error(`${name} is a number, not ${quoted(first)}`, place);
      this.indexCycles[read] = Math.min(Number(first), this.indexCycles[read] ?? Infinity);
    } else if (/^instrument(platform|type)?$/.test(key)) this.instrument ??= first;
    else if (/mismatch|override|collision|reversecomplement/.test(key)) {
      reading.note(`the setting ${quoted(name)} is not one that is read here, so the verdict ignores it`, place);
    }
  }
}

/** What is stated for a lane, or else for all. */
function inLane<Value>(all: readonly Stated<Value>[], lane: string | undefined): Stated<Value> | undefined {
  const own = all.find(({ lanes }) => (lane === undefined ? lanes.length > 1 : lanes.includes(lane)));
  return own ?? all.find(({ lanes }) => lanes.length === 0);
}
