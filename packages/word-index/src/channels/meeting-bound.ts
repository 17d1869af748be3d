// Running two transducers on a pair of words takes a hundred times as long as a table of distances. These two tables
// each test what any two words that meet must satisfy, and so dismiss nearly all other pairs first. Both are filled
// only on the diagonals that stay within the bound.
import type { Budget, WordList } from "@lbl/core";

const FAR: number = 1 << 30;

/** Tests pairs of entries of one list against a bound on their edits. */
export class MeetingBound {
  // The last rows of a table, each with a cell that is `FAR` at both ends.
  private rows: Int32Array = new Int32Array(0);

  constructor(
    private readonly list: WordList,
    private readonly most: number,
    private readonly budget: Budget,
  ) {}

  /**
   * Whether so many edits and swaps, made one after another, turn one word into the other (Damerau's distance). Unlike
   * `osa` that obeys the triangle inequality. A swap may have symbols taken from between its two, or put there; doing
   * both is never cheaper than substituting.
   */
  withSwaps(first: number, second: number): boolean {
    const { symbols, starts } = this.list;
    const [u, v, n, m] = [starts[first] - 1, starts[second] - 1, this.list.lengthOf(first), this.list.lengthOf(second)];
    const most = Math.min(this.most, n + m);
    if (Math.abs(m - n) > most) return false;
    const margin = (most - Math.abs(m - n)) >>> 1;
    const low = Math.min(0, m - n) - margin;
    const high = Math.max(0, m - n) + margin;
    const width = high - low + 3;
    const mask = (1 << (32 - Math.clz32(most + 1))) - 1;
    const rows = this.cleared(width * (mask + 1), n * width);
    for (let i = 0; i <= n; i++) {
      const row = (i & mask) * width + 1 - low;
      const above = ((i - 1) & mask) * width + 1 - low;
      let best = FAR;
      for (let d = Math.max(low, -i); d <= high && i + d <= m; d++) {
        const j = i + d;
        let cost = i + j;
        if (i > 0 && j > 0) {
          const differs = symbols[u + i] === symbols[v + j] ? 0 : 1;
          cost = Math.min(rows[above + d] + differs, rows[above + d + 1] + 1, rows[row + d - 1] + 1);
          if (differs === 1 && j > 1 && symbols[u + i] === symbols[v + j - 1]) {
            for (let gap = 0; gap < most && gap + 2 <= i && d + gap <= high; gap++) {
              if (symbols[u + i - 1 - gap] !== symbols[v + j]) continue;
              cost = Math.min(cost, rows[((i - 2 - gap) & mask) * width + 1 - low + d + gap] + 1 + gap);
            }
          }
          if (differs === 1 && i > 1 && symbols[u + i - 1] === symbols[v + j]) {
            for (let gap = 1; gap + 2 <= j && d - gap >= low; gap++) {
              if (symbols[u + i] !== symbols[v + j - 1 - gap]) continue;
              cost = Math.min(cost, rows[((i - 2) & mask) * width + 1 - low + d - gap] + 1 + gap);
            }
          }
        }
        rows[row + d] = cost;
        best = Math.min(best, cost + Math.abs(m - n - d));
      }
      if (best > most) return false;
    }
    return true;
  }

  /** Whether so many edits turn one word into the other, apart from substitutions within `window` places in a row. */
  withBurst(first: number, second: number, window: number): boolean {
    const { symbols, starts } = this.list;
    const [u, v, n, m] = [starts[first], starts[second], this.list.lengthOf(first), this.list.lengthOf(second)];
    const most = Math.min(this.most, n + m);
    if (Math.abs(m - n) > most) return false;
    // By diagonal, as in the aligner: the furthest place in the first word, before the burst and after it. Two rows of
    // each take turns.
    const width = 2 * most + 3;
    const rows = this.cleared(4 * width, n + most * width).fill(-FAR, 0, 4 * width);
    for (let edits = 0; edits <= most; edits++) {
      const row = 2 * (edits & 1) * width + most + 1;
      const above = 2 * (~edits & 1) * width + most + 1;
      for (let d = Math.max(-edits, -n); d <= Math.min(edits, m); d++) {
        const end = Math.min(n, m - d);
        for (let side = 0, place = edits === 0 ? 0 : -FAR; side <= width; side += width, place += window) {
          const at = above + side + d;
          place = Math.min(end, Math.max(place, rows[at - 1], rows[at] + 1, rows[at + 1] + 1));
          while (place < end && symbols[u + place] === symbols[v + place + d]) place++;
          rows[row + side + d] = place;
        }
      }
      if (rows[row + width + m - n] === n) return true;
    }
    return false;
  }

  private cleared(cells: number, work: number): Int32Array {
    this.budget.step(1 + Math.floor(work / 64));
    if (this.rows.length < cells) {
      this.budget.reserve(4 * cells);
      this.rows = new Int32Array(cells);
    }
    return this.rows.fill(FAR, 0, cells);
  }
}
