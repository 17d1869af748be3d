import type { Metric } from "@lbl/properties";
import { Edit, shiftOf, type Aligner } from "./aligner.js";

/** Places of the first word that are found unchanged in the second, `shift` places further right. */
export interface Run {
  readonly from: number;
  readonly to: number;
  readonly shift: number;
}

/** Places of the first word that hold a known number of edits. `shift` is that of their start. */
export interface Region extends Run {
  readonly editsBefore: number;
  readonly edits: number;
  /** Its insertions less its deletions. */
  readonly growth: number;
}

/** What an alignment has done when it comes to a place of the first word. */
interface Checkpoint {
  readonly place: number;
  readonly edits: number;
  readonly shift: number;
  /** Whether the last of those edits swaps the symbols on both sides of the place. */
  readonly isSwapped: boolean;
  readonly earlier: Checkpoint | undefined;
}

/** A set of alignments, described by roughly where their edits are. */
export interface Layout {
  /** The regions that hold edits. */
  readonly regions: readonly Region[];
  /** The runs that the layout's last refinement showed to be free of edits. */
  readonly intact: readonly Run[];
  /** An alignment is in the set if it passes these. */
  readonly checkpoints: Checkpoint | undefined;
}

/** Whether a shortest alignment can have such a region. */
function isPossible({ from, to, edits, growth }: Region, metric: Metric): boolean {
  const length = to - from;
  if (Math.abs(growth) > edits || length + growth < 0) return false;
  if (metric === "indel") return (edits + growth) % 2 === 0 && edits <= 2 * length + growth;
  return edits <= length + Math.max(growth, 0);
}

function layoutOf(kept: readonly Region[], added: readonly Region[], checkpoints: Checkpoint | undefined): Layout {
  const regions = kept.slice();
  const intact: Run[] = [];
  for (const region of added) {
    if (region.edits > 0) regions.push(region);
    else if (region.to > region.from) intact.push(region);
  }
  return { regions, intact, checkpoints };
}

/** All alignments with that many edits of words of two lengths, or `undefined` if no shortest one is among them. */
export function wholeLayout(first: number, second: number, edits: number, metric: Metric): Layout | undefined {
  const whole: Region = { from: 0, to: first, shift: 0, editsBefore: 0, edits, growth: second - first };
  return isPossible(whole, metric) ? layoutOf([], [whole], undefined) : undefined;
}

/** The region that is sure to hold the longest run without edits, unless none is sure to hold any. */
export function roomiestRegion(layout: Layout): Region | undefined {
  let best: Region | undefined;
  let bestRoom = 0;
  for (const region of layout.regions) {
    const room = (region.to - region.from - region.edits) / (region.edits + 1);
    if (room <= bestRoom) continue;
    best = region;
    bestRoom = room;
  }
  return best;
}

function untouched(place: number, shift: number): Region {
  return { from: place, to: place + 1, shift, editsBefore: 0, edits: 0, growth: 0 };
}

/** Cuts a region of a layout in half, and adds to `parts` one layout for each way to share out its edits. */
export function refine(layout: Layout, region: Region, metric: Metric, parts: Layout[]): void {
  const { from, to, shift, editsBefore, edits, growth } = region;
  const place = (from + to) >>> 1;
  const kept = layout.regions.filter((other) => other !== region);
  for (let swaps = 0; swaps <= (metric === "osa" ? 1 : 0); swaps++) {
    for (let leftEdits = 0; leftEdits <= edits - swaps; leftEdits++) {
      const reach = metric === "hamming" ? 0 : leftEdits;
      for (let leftGrowth = 0 - reach; leftGrowth <= reach; leftGrowth++) {
        const left: Region = { from, to: place - swaps, shift, editsBefore, edits: leftEdits, growth: leftGrowth };
        const right: Region = {
          from: place + swaps,
          to,
          shift: shift + leftGrowth,
          editsBefore: editsBefore + leftEdits + swaps,
          edits: edits - leftEdits - swaps,
          growth: growth - leftGrowth,
        };
        if (!isPossible(left, metric) || !isPossible(right, metric)) continue;
        const added: Region[] = [left, right];
        if (swaps > 0) added.push(untouched(place - 1, right.shift + 1), untouched(place, right.shift - 1));
        const checkpoint: Checkpoint = {
          place,
          edits: right.editsBefore,
          shift: right.shift,
          isSwapped: swaps > 0,
          earlier: layout.checkpoints,
        };
        parts.push(layoutOf(kept, added, checkpoint));
      }
    }
  }
}

/** A quick test that the words starting at `u` and `v` pass if their alignment is in the layout. */
export function mayFit({ regions }: Layout, aligner: Aligner, u: number, v: number): boolean {
  for (let i = 0; i < regions.length; i++) {
    const { from, to, shift, growth, edits } = regions[i];
    if (!aligner.isWithin(u + from, to - from, v + from + shift, to - from + growth, edits)) return false;
  }
  return true;
}

/** Whether the aligner's last alignment, of `count` edits, is in a layout. */
export function fits(layout: Layout, { edits, places }: Aligner, count: number): boolean {
  for (let point = layout.checkpoints; point !== undefined; point = point.earlier) {
    let done = 0;
    let shift = 0;
    while (done < count && places[done] < point.place) shift += shiftOf(edits[done++]);
    const isSwapped: boolean = done > 0 && edits[done - 1] === Edit.swap && places[done - 1] === point.place - 1;
    if (done !== point.edits || shift !== point.shift || isSwapped !== point.isSwapped) return false;
  }
  return true;
}
