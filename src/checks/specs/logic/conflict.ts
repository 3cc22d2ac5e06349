/** How many subsets are tried in the hope of a smaller conflict than the first that cannot be reduced. */
const MAX_SUBSETS = 400;

function* subsetsOf<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  if (size === 0) yield [];
  for (const [index, item] of size === 0 ? [] : items.entries()) {
    for (const rest of subsetsOf(items.slice(index + 1), size - 1)) yield [item, ...rest];
  }
}

/** The fewest of `items`, which conflict as a whole, that still conflict. None of those returned can be left out. */
export async function smallestConflict<Item>(
  items: readonly Item[],
  conflicts: (subset: readonly Item[]) => Promise<boolean>,
): Promise<Item[]> {
  let kept = [...items];
  for (const item of items.toReversed()) {
    const without = kept.filter((other) => other !== item);
    if (await conflicts(without)) kept = without;
  }
  let tried = 0;
  for (let size = 1; size < kept.length; size++) {
    for (const subset of subsetsOf(items, size)) {
      if (++tried > MAX_SUBSETS) return kept;
      if (await conflicts(subset)) return subset;
    }
  }
  return kept;
}
