import { WordList, type Alphabet, type Budget, type Word } from "@lbl/core";
import { check } from "@lbl/decide";
import type { Property } from "@lbl/properties";
import { findRepeats, findViolations } from "@lbl/word-index";

/** A small code takes batches of this size, or fewer while so few may fill it. */
const USUAL_BATCH: number = 128;

/** A code that takes each word it is offered unless a property would break, until it is full. */
export class GrowingCode {
  readonly words: Word[];

  constructor(
    start: readonly Word[],
    private readonly count: number,
    private readonly properties: readonly Property[],
    private readonly alphabet: Alphabet,
    private readonly budget: Budget,
  ) {
    this.words = [...start];
  }

  get isFull(): boolean {
    return this.words.length >= this.count;
  }

  /**
   * Takes candidates until the code is full, they end, or `patience` of them in a row were of no use.
   * They are tested in batches as large as the code, so that indexing the code again costs no more than the batch.
   */
  grow(candidates: Iterator<Word>, patience: number): void {
    for (let useless = 0; !this.isFull && useless < patience;) {
      const before: number = this.words.length;
      const batch: Word[] = [];
      const size: number = Math.max(before, Math.min(USUAL_BATCH, this.count - before + useless));
      while (batch.length < size) {
        const next: IteratorResult<Word> = candidates.next();
        if (next.done) break;
        batch.push(next.value);
      }
      if (batch.length === 0) return;
      this.budget.step(batch.length);
      this.offer(batch);
      useless = this.words.length > before ? 0 : useless + batch.length;
    }
  }

  /** A candidate that gave way to an earlier one is offered again if that one was not taken after all. */
  private offer(batch: readonly Word[]): void {
    for (let waiting: readonly Word[] = batch; waiting.length > 0 && !this.isFull;) {
      const kept: Set<Word> = new Set(this.compatible(waiting));
      const sizeWithAll: number = this.words.length + kept.size;
      this.take([...kept]);
      waiting = this.words.length === sizeWithAll ? [] : waiting.filter((word) => !kept.has(word));
    }
  }

  /** The candidates that clash with no code word, nor with an earlier candidate that is kept. */
  private compatible(batch: readonly Word[]): Word[] {
    const base: number = this.words.length;
    const list: WordList = WordList.fromWords(this.words.concat(batch), this.alphabet);
    const isRefused: Uint8Array = new Uint8Array(list.length);
    const earlierRivals: number[][] = batch.map(() => []);
    for (const entries of findRepeats(list)) for (const entry of entries.slice(1)) isRefused[entry] = 1;
    for (const property of this.properties) {
      if (property.kind === "uniquely-decodable") continue;
      findViolations(list, property, {
        limit: 0,
        budget: this.budget,
        onViolation: ({ entries }) => {
          const [earlier, later] = [Math.min(...entries), Math.max(...entries)];
          if (earlier < base || earlier === later) isRefused[later] = 1;
          else earlierRivals[later - base].push(earlier);
        },
      });
    }
    return batch.filter((_, i) => {
      if (earlierRivals[i].some((rival) => isRefused[rival] === 0)) isRefused[base + i] = 1;
      return isRefused[base + i] === 0;
    });
  }

  /** Decodability is no matter of pairs: words are tried together, and by halves if they fail. */
  private take(candidates: readonly Word[]): void {
    if (this.isFull || candidates.length === 0) return;
    const wanted: readonly Word[] = candidates.slice(0, this.count - this.words.length);
    const fits = (property: Property): boolean =>
      property.kind !== "uniquely-decodable" ||
      check(WordList.fromWords(this.words.concat(wanted), this.alphabet), property, { budget: this.budget }).holds;
    if (this.properties.every(fits)) {
      for (const word of wanted) this.words.push(word);
    } else if (candidates.length > 1) {
      this.take(candidates.slice(0, candidates.length >> 1));
      this.take(candidates.slice(candidates.length >> 1));
    }
  }
}
