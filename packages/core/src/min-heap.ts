/** A binary heap. `precedes` says whether its first argument is to come out before its second. */
export class MinHeap<T> {
  private readonly items: T[] = [];

  constructor(private readonly precedes: (a: T, b: T) => boolean) {}

  /** Adds an item, in logarithmic time. */
  push(item: T): void {
    const { items } = this;
    let place: number = items.length;
    for (; place > 0 && this.precedes(item, items[(place - 1) >> 1]); place = (place - 1) >> 1) {
      items[place] = items[(place - 1) >> 1];
    }
    items[place] = item;
  }

  /** Removes and returns the first item, in logarithmic time. */
  pop(): T | undefined {
    const { items } = this;
    const last: T | undefined = items.pop();
    if (last === undefined || items.length === 0) return last;
    const first: T = items[0];
    let place: number = 0;
    for (let child = 1; child < items.length; child = 2 * place + 1) {
      if (child + 1 < items.length && this.precedes(items[child + 1], items[child])) child++;
      if (!this.precedes(items[child], last)) break;
      items[place] = items[child];
      place = child;
    }
    items[place] = last;
    return first;
  }
}
