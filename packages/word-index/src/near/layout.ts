// Two words that are a few edits apart agree outside those edits, but where the edits are is not known. A layout is a
// guess at that: it cuts the first word into regions, and says how many edits each holds and how much longer it gets.
// A region without edits is intact, and words can be grouped by it.
//
// Refining a layout halves one region, and gives a layout for each way to share its edits between the halves. For one
// substitution in eight places, those are "places 0 to 3 hold it, and 4 to 7 are intact" and the reverse.
//
// The invariant: an alignment that fits a layout fits exactly one of its refinements. The aligner gives each pair one
// alignment, so a pair that is reported only where that fits is reported once, and no pair need be remembered.
import type { EditMetric } from "@lbl/properties";
import { Edit, shiftOf, type Aligner } from "./aligner.js";

/** Places of the first word that are found unchanged in the second, `shift` places further right. */
export interface Run {
  readonly from: number;
  readonly to: number;
  readonly shift: number;
}

/** Places of the first word that hold a known number of edits. `shift` is that of their start. */
interface Region extends Run {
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
  /** The edits in all. */
  readonly edits: number;
  /** The regions that hold edits. */
  readonly regions: readonly Region[];
  /** The runs that the layout's last refinement showed to be free of edits. */
  readonly intact: readonly Run[];
  /** An alignment is in the set if it passes these. */
  readonly checkpoints: Checkpoint | undefined;
}

/** Whether a shortest alignment can have such a region. */
function isPossible({ from, to, edits, growth }: Region, metric: EditMetric): boolean {
  const length = to - from;
  if (Math.abs(growth) > edits || length + growth < 0) return false;
  if (metric === "indel") return (edits + growth) % 2 === 0 && edits <= 2 * length + growth;
  return edits <= length + Math.max(growth, 0);
}

function layoutOf(
  edits: number,
  kept: readonly Region[],
  added: readonly Region[],
  checkpoints: Checkpoint | undefined,
): Layout {
  const regions = kept.slice();
  const intact: Run[] = [];
  for (const region of added) {
    if (region.edits > 0) regions.push(region);
    else if (region.to > region.from) intact.push(region);
  }
  return { edits, regions, intact, checkpoints };
}

/** All alignments with that many edits of words of two lengths, or `undefined` if no shortest one is among them. */
export function wholeLayout(first: number, second: number, edits: number, metric: EditMetric): Layout | undefined {
  const whole: Region = { from: 0, to: first, shift: 0, editsBefore: 0, edits, growth: second - first };
  return isPossible(whole, metric) ? layoutOf(edits, [], [whole], undefined) : undefined;
}

/** The region that is sure to hold the longest run without edits, unless none is sure to hold any. */
function regionToHalve(layout: Layout): Region | undefined {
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

/** Cuts a region of a layout in half, and adds to `refined` one layout for each way to share out its edits. */
function refine(layout: Layout, region: Region, metric: EditMetric, refined: Layout[]): void {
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
        refined.push(layoutOf(layout.edits, kept, added, checkpoint));
      }
    }
  }
}

/** The layouts that refining gives, each as soon as it has an intact run; `undefined` if one never has, or over `most`. */
export function withIntactRuns(layouts: readonly Layout[], metric: EditMetric, most: number): Layout[] | undefined {
  const done = layouts.filter(({ intact }) => intact.length > 0);
  const pending = layouts.filter(({ intact }) => intact.length === 0);
  for (let layout = pending.pop(); layout !== undefined; layout = pending.pop()) {
    const region = regionToHalve(layout);
    if (region === undefined || done.length > most) return undefined;
    const refined: Layout[] = [];
    refine(layout, region, metric, refined);
    for (const each of refined) (each.intact.length > 0 ? done : pending).push(each);
  }
  return done;
}

/** A quick test that the words starting at `u` and `v` pass if their alignment is in the layout. */
export function mayFit({ regions }: Layout, aligner: Aligner, u: number, v: number): boolean {
  for (let i = 0; i < regions.length; i++) {
    const { from, to, shift, growth, edits } = regions[i];
    if (!aligner.isWithin(u + from, to - from, v + from + shift, to - from + growth, edits)) return false;
  }
  return true;
}

/** Whether the aligner's last alignment, which has the layout's number of edits, is in it. */
export function fits(layout: Layout, { edits, places }: Aligner): boolean {
  for (let point = layout.checkpoints; point !== undefined; point = point.earlier) {
    let done = 0;
    let shift = 0;
    while (done < layout.edits && places[done] < point.place) shift += shiftOf(edits[done++]);
    const isSwapped: boolean = done > 0 && edits[done - 1] === Edit.swap && places[done - 1] === point.place - 1;
    if (done !== point.edits || shift !== point.shift || isSwapped !== point.isSwapped) return false;
  }
  return true;
}
