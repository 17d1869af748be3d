import { labelKey, type LabelSet } from "@lbl/core";

/** The number of the neutral label in every {@link LabelTable}. */
export const NEUTRAL: number = 0;

/** Numbers labels in the order they are first seen. */
export class LabelTable<B, M> {
  readonly labels: B[] = [];
  private readonly ids: Map<string | number, number> = new Map();

  constructor(private readonly labelSet: LabelSet<B, M>) {
    this.idOf(labelSet.neutral);
  }

  idOf(label: B): number {
    const key: string | number = labelKey(this.labelSet, label);
    let id: number | undefined = this.ids.get(key);
    if (id === undefined) this.ids.set(key, (id = this.labels.push(label) - 1));
    return id;
  }
}
