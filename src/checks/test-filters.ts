import { FILTER_NAMES, type TestFilters } from "../forge/filters.js";
import type { CheckContext } from "./check.js";

export function testFilters({ config }: CheckContext): TestFilters {
  return Object.fromEntries(FILTER_NAMES.map((name) => [name, config.gas[name]]));
}
