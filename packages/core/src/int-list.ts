/** A growing list of 32-bit integers, kept outside the JavaScript heap. For writers of algorithms. */
export class IntList {
  /** The storage. Entries from `length` on mean nothing, and a push may replace the array. */
  items: Int32Array;
  /** The number of entries. Lower it to drop some. */
  length: number = 0;

  /** Room for `capacity` entries saves copying them as the list grows, and costs no memory until it is used. */
  constructor(capacity: number = 16) {
    this.items = new Int32Array(Math.max(1, Math.ceil(capacity)));
  }

  /** Appends an entry, in constant time on average. */
  push(value: number): void {
    if (this.length === this.items.length) {
      const larger: Int32Array = new Int32Array(this.length * 2);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = value;
  }

  /** Removes and returns the last entry of a list that is not empty. */
  pop(): number {
    return this.items[--this.length];
  }

  /** A copy of the entries. */
  toArray(): Int32Array {
    return this.items.slice(0, this.length);
  }
}
