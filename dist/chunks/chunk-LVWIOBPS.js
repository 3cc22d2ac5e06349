import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);

// src/checks/equivalence/job.ts
function onBothSides(make) {
  return { before: make("before"), after: make("after") };
}
var DERIVED = 0x4e124e12n;
var UNIMPLEMENTED = 0x5a1a55a9ab572ac7n;

export {
  onBothSides,
  DERIVED,
  UNIMPLEMENTED
};
