import type { CompileError } from "./compile-errors.js";

/** How to build some items, such as mutants or fixes, of which any may not compile. */
interface PartialBuild<Item> {
  /** Builds them together, and makes use of the build. Gives no errors if it succeeded. */
  build: (items: readonly Item[]) => Promise<CompileError[]>;
  /** The items that an error points at. */
  blame: (error: CompileError, items: readonly Item[]) => Item[];
  /** For errors that point at nothing, such as "stack too deep". By default, two halves. */
  split?: (items: readonly Item[]) => Item[][];
  onRefused?: (item: Item, error: CompileError) => void;
  /** After this many builds have failed, what is left is refused. */
  mostFailures?: number;
}

export function halves<Item>(items: readonly Item[]): Item[][] {
  const middle = Math.ceil(items.length / 2);
  return items.length < 2 ? [] : [items.slice(0, middle), items.slice(middle)];
}

/** Builds all that compiles, as a rule in one build. What the compiler points at is left out, and else the rest is split. */
export async function buildWhatCompiles<Item>(
  items: readonly Item[],
  how: PartialBuild<Item>,
): Promise<void> {
  const { build, blame, split = halves, onRefused, mostFailures = Infinity } = how;
  const waiting = [items];
  let failures = 0;
  for (let part = waiting.shift(); part; part = waiting.shift()) {
    const errors = part.length === 0 ? [] : await build(part);
    const [first] = errors;
    if (!first) continue;
    const culprits = new Map(
      errors.toReversed().flatMap((error) => blame(error, part).map((item) => [item, error] as const)),
    );
    const rest = part.filter((item) => !culprits.has(item));
    const next = ++failures >= mostFailures ? [] : rest.length < part.length ? [rest] : split(part);
    if (failures >= mostFailures) rest.push(...waiting.splice(0).flat());
    for (const [item, error] of culprits) onRefused?.(item, error);
    for (const item of next.length === 0 ? rest : []) onRefused?.(item, first);
    waiting.unshift(...next);
  }
}
