import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);

// src/forge/partial-build.ts
function halves(items) {
  const middle = Math.ceil(items.length / 2);
  return items.length < 2 ? [] : [items.slice(0, middle), items.slice(middle)];
}
async function buildWhatCompiles(items, how) {
  const { build, blame, split = halves, onRefused, mostFailures = Infinity } = how;
  const waiting = [items];
  let failures = 0;
  for (let part = waiting.shift(); part; part = waiting.shift()) {
    const errors = part.length === 0 ? [] : await build(part);
    const [first] = errors;
    if (!first) continue;
    const culprits = new Map(
      errors.toReversed().flatMap((error) => blame(error, part).map((item) => [item, error]))
    );
    const rest = part.filter((item) => !culprits.has(item));
    const next = ++failures >= mostFailures ? [] : rest.length < part.length ? [rest] : split(part);
    if (failures >= mostFailures) rest.push(...waiting.splice(0).flat());
    for (const [item, error] of culprits) onRefused?.(item, error);
    for (const item of next.length === 0 ? rest : []) onRefused?.(item, first);
    waiting.unshift(...next);
  }
}

export {
  halves,
  buildWhatCompiles
};
