import type { BudgetReason } from "@lbl/core";
import { assertArray, assertMembers, isString } from "@lbl/core/internal";
import type { SheetFacts, SheetRule } from "@lbl/list-formats";
import { inFileOrder, shownBy, someBlock } from "../collisions.js";
import { placePhrase } from "../places.js";
import { attempt, type RunOptions } from "../run.js";
import type { Subject } from "../subject.js";
import { shortened } from "../text/phrases.js";
import { pairReport, type Collision, type PairReport } from "../witness.js";
import { allowancesOf, laneRule, type Allowances } from "./allowances.js";
import { rulesOf } from "./rules.js";
import { LaneSafety, largestSafeSetting } from "./safe-setting.js";

/** Whether one lane demultiplexes. */
export interface LaneVerdict {
  /** Its name, if the sheet has lanes. */
  readonly lane?: string;
  /** The number of its samples. */
  readonly samples: number;
  /** `null` if it is undecided. */
  readonly holds: boolean | null;
  /** Up to ten pairs of samples that collide. `received` is a read that both would claim. */
  readonly collisions: readonly PairReport[];
  /** Whether there are more. */
  readonly truncated: boolean;
  /**
   * The largest mismatch setting that is safe if every sample has it, as lines of the sheet, such as
   * `BarcodeMismatchesIndex1,0`. `null` if none is safe, and absent if the search for it ran out of budget.
   */
  readonly safeSetting?: readonly string[] | null;
  /** What ran out before there was a verdict. */
  readonly undecided?: BudgetReason;
}

/** Whether a run demultiplexes under its sample sheet's own settings. */
export interface SheetVerdict {
  /** In the order of the sheet. */
  readonly lanes: readonly LaneVerdict[];
  /** The largest setting that is safe in every lane, in the form that each lane gives its own. */
  readonly safeSetting?: readonly string[] | null;
  /** The headings of the indexes, one for each field. */
  readonly indexes: readonly string[];
  /** The rules that were applied. */
  readonly rules: readonly SheetRule[];
}

/** The name of the question that a sample sheet asks. */
export const DEMULTIPLEXES = "demultiplexes";

const MOST_COLLISIONS_SHOWN = 10;

/** How two samples collide, as a sentence. `indexes` are the headings of the fields. */
export function claimPhrase(pair: PairReport, indexes: readonly string[]): string {
  assertMembers("claimPhrase", pair, "a pair of a report", "words");
  assertArray("claimPhrase", indexes, "strings", isString);
  const samples = `${placePhrase(pair, 0)} and ${placePhrase(pair, 1)}`;
  const read = shortened(pair.received ?? "");
  if (read === "") return `${samples} have no cycle that tells them apart`;
  if (pair.field === undefined) return `${samples} would both claim the read ${read}`;
  return `${samples} would both claim ${read} in ${shortened(indexes[pair.field - 1])}`;
}

function settingFor(sheet: SheetFacts, lanes: readonly LaneSafety[], options: RunOptions): SheetVerdict["safeSetting"] {
  const outcome = attempt(options, "the largest safe setting", (budget) => largestSafeSetting(sheet, lanes, budget));
  return "value" in outcome ? outcome.value : undefined;
}

function laneVerdict(
  { alphabet }: Subject,
  safety: LaneSafety,
  allowances: readonly Allowances[],
  options: RunOptions,
): LaneVerdict {
  const { part } = safety;
  const rule = laneRule(part, allowances);
  const lane = { lane: part.group, samples: part.fields[0].length };
  // One collision settles the verdict, so it stands if the search for more is stopped.
  const found: Collision[] = [];
  const outcome = attempt(options, DEMULTIPLEXES, (budget) => {
    found.length = 0;
    someBlock(part, rule, budget, ({ some }) => some((collision) => found.push(collision) > MOST_COLLISIONS_SHOWN));
  });
  const undecided = "stoppedBy" in outcome ? outcome.stoppedBy : undefined;
  const holds = found.length === 0;
  if (holds && undecided) return { ...lane, holds: null, collisions: [], truncated: false, undecided };
  if (holds) safety.learnSafe(allowances.map(({ least }) => least));
  for (const collision of found) safety.learnPair(collision);
  const collisions = found
    .sort(inFileOrder)
    .slice(0, MOST_COLLISIONS_SHOWN)
    .map((collision) => pairReport(alphabet, part, shownBy(rule, collision)));
  return { ...lane, holds, collisions, truncated: undecided !== undefined || found.length > collisions.length };
}

/** Asks of each lane what the demultiplexer will ask. Every verdict comes before any search for a safe setting. */
export function demultiplex(subject: Subject, sheet: SheetFacts, options: RunOptions): SheetVerdict {
  const safeties = (subject.listParts ?? []).map((part) => new LaneSafety(part));
  const byLane = safeties.map(({ part }) => allowancesOf(part));
  const lanes = safeties
    .map((safety, index) => laneVerdict(subject, safety, byLane[index], options))
    .map((lane, index) =>
      lane.undecided ? lane : { ...lane, safeSetting: settingFor(sheet, [safeties[index]], options) },
    );
  const isKnown = lanes.every(({ safeSetting }) => safeSetting !== undefined);
  return {
    lanes,
    safeSetting: isKnown ? settingFor(sheet, safeties, options) : undefined,
    indexes: sheet.indexes.map(({ heading }) => heading),
    rules: rulesOf(subject, sheet, byLane),
  };
}
