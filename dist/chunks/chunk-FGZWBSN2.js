import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  FILTER_NAMES
} from "./chunk-YIAD5JCJ.js";

// src/checks/test-filters.ts
function testFilters({ config }) {
  return Object.fromEntries(FILTER_NAMES.map((name) => [name, config.gas[name]]));
}

export {
  testFilters
};
