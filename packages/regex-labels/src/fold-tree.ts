/** Computes a value from the leaves up, with one call of `combine` for each distinct node, and without recursion. */
export function foldTree<N, R>(
  root: N,
  childrenOf: (node: N) => readonly N[],
  combine: (node: N, values: R[]) => R,
): R {
  const known = new Map<N, { value: R }>();
  const ancestors: { node: N; values: R[] }[] = [];
  let current: { node: N; values: R[] } = { node: root, values: [] };
  for (;;) {
    const child = childrenOf(current.node).at(current.values.length);
    if (child) {
      const result = known.get(child);
      if (result) current.values.push(result.value);
      else {
        ancestors.push(current);
        current = { node: child, values: [] };
      }
      continue;
    }
    const value = combine(current.node, current.values);
    const parent = ancestors.pop();
    if (!parent) return value;
    known.set(current.node, { value });
    parent.values.push(value);
    current = parent;
  }
}
