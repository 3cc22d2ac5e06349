import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);

// src/checks/check.ts
function shareOf(items, shard) {
  return items.filter((_, position) => !shard || position % shard.total === shard.index - 1);
}
function skipped(reason) {
  return { state: { status: "skipped", reason } };
}

export {
  shareOf,
  skipped
};
