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
  // Leaving out halves, then quarters and so on takes few questions where the conflict is a small part.
  for (let size = 2 ** Math.floor(Math.log2(items.length)); size >= 1; size /= 2) {
    for (let end = kept.length; end > 0; end -= size) {
      const without = [...kept.slice(0, Math.max(0, end - size)), ...kept.slice(end)];
      if (await conflicts(without)) kept = without;
    }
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
