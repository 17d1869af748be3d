/** A queue of integers that gives up the one of least priority first. */
export class MinHeap {
  private readonly items: number[] = [];
  private readonly priorities: number[] = [];

  /** The number of items. */
  get size(): number {
    return this.items.length;
  }

  /** Adds an item. */
  push(item: number, priority: number): void {
    let at: number = this.size;
    for (; at > 0 && this.priorities[(at - 1) >>> 1] > priority; at = (at - 1) >>> 1) this.move((at - 1) >>> 1, at);
    this.items[at] = item;
    this.priorities[at] = priority;
  }

  /** Removes and returns an item of least priority from a heap that is not empty. */
  pop(): number {
    const { items, priorities } = this;
    const least: number = items[0];
    const last: number = this.size - 1;
    let at: number = 0;
    for (let child = 1; child < last; at = child, child = 2 * at + 1) {
      if (priorities[child + 1] < priorities[child]) child++;
      if (priorities[child] >= priorities[last]) break;
      this.move(child, at);
    }
    this.move(last, at);
    items.pop();
    priorities.pop();
    return least;
  }

  private move(from: number, to: number): void {
    this.items[to] = this.items[from];
    this.priorities[to] = this.priorities[from];
  }
}
