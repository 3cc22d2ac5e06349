import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  FILTER_NAMES
} from "./chunk-YIAD5JCJ.js";

// src/checks/check.ts
function shareOf(items, shard) {
  return items.filter((_, position) => !shard || position % shard.total === shard.index - 1);
}
function skipped(reason) {
  return { state: { status: "skipped", reason } };
}
function testFilters({ config }) {
  return Object.fromEntries(FILTER_NAMES.map((name) => [name, config.gas[name]]));
}

export {
  shareOf,
  skipped,
  testFilters
};
