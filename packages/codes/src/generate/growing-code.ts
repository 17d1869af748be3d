import { WordList, type Alphabet, type Budget, type Word } from "@lbl/core";
import { check } from "@lbl/decide";
import type { Property } from "@lbl/properties";
import { findRepeats, findViolations } from "@lbl/word-index";

/** A small code takes batches of this size, or fewer while so few may fill it. */
const USUAL_BATCH: number = 128;

/** A code that takes each word it is offered unless a property would break, until it is full. */
export class GrowingCode {
  readonly words: Word[];
  /** The candidates so far. Each counts as a state. */
  tried: number = 0;

  constructor(
    start: readonly Word[],
    private readonly count: number,
    private readonly properties: readonly Property[],
    private readonly alphabet: Alphabet,
    private readonly budget: Budget,
    private readonly onProgress?: () => void,
    private readonly admits?: (word: Word) => boolean,
  ) {
    this.words = [...start];
  }

  get isFull(): boolean {
    return this.words.length >= this.count;
  }

  /**
   * Takes candidates until the code is full, they end, `patience` of them in a row were of no use, or it `isHopeless`.
   * They are tested in batches as large as the code, so that indexing the code again costs no more than the batch.
   */
  grow(candidates: Iterator<Word>, patience: number, isHopeless?: () => boolean): void {
    for (let useless = 0; !this.isFull && useless < patience && !isHopeless?.();) {
      const before = this.words.length;
      const batch: Word[] = [];
      const size = Math.max(before, Math.min(USUAL_BATCH, this.count - before + useless));
      while (batch.length < size) {
        const next = candidates.next();
        if (next.done) break;
        batch.push(next.value);
      }
      if (batch.length === 0) return;
      this.budget.addStates(batch.length);
      this.tried += batch.length;
      this.offer(this.admits ? batch.filter(this.admits) : batch);
      this.onProgress?.();
      useless = this.words.length > before ? 0 : useless + batch.length;
    }
  }

  /** A candidate that gave way to an earlier one is offered again if that one was not taken after all. */
  private offer(batch: readonly Word[]): void {
    for (let waiting: readonly Word[] = batch; waiting.length > 0 && !this.isFull;) {
      const kept = new Set(this.compatible(waiting));
      const sizeWithAll = this.words.length + kept.size;
      this.take([...kept]);
      waiting = this.words.length === sizeWithAll ? [] : waiting.filter((word) => !kept.has(word));
    }
  }

  /** The candidates that clash with no code word, nor with an earlier candidate that is kept. */
  private compatible(batch: readonly Word[]): Word[] {
    const base = this.words.length;
    const list: WordList = WordList.fromWords(this.words.concat(batch), this.alphabet);
    const isRefused = new Uint8Array(list.length);
    const earlierRivals: number[][] = batch.map(() => []);
    for (const entries of findRepeats(list)) for (const entry of entries.slice(1)) isRefused[entry] = 1;
    for (const property of this.properties) {
      if (property.kind === "uniquely-decodable") continue;
      findViolations(list, property, {
        limit: 0,
        budget: this.budget,
        onPair: (first, second) => {
          const [earlier, later] = [Math.min(first, second), Math.max(first, second)];
          if (earlier < base || earlier === later) isRefused[later] = 1;
          else earlierRivals[later - base].push(earlier);
          return false;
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
