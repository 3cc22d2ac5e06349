import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);

// src/checks/equivalence/caller.ts
var CALLER = 0xca11e2n;
var SETTING = { guardSize: 0, liveSize: 1, firstParameter: 2 };
var AT_ZERO_SLOT = 96;
var LEAST_KEY = 256;
var LEAST_LIVE_END = 512;
var GUARD_SIZE = 96;
var NOTES = {
  returned: "SolassayReturned",
  breaksZeroSlot: "SolassayBreaksZeroSlot",
  breaksFreePointer: "SolassayBreaksFreePointer",
  overwrites: "SolassayOverwrites",
  points: "SolassayPoints",
  /** Followed by the number of a memory parameter. */
  leaves: "SolassayLeaves"
};
var REGION = { fresh: 0, callers: 1, unallocated: 2, shared: 3 };

export {
  CALLER,
  SETTING,
  AT_ZERO_SLOT,
  LEAST_KEY,
  LEAST_LIVE_END,
  GUARD_SIZE,
  NOTES,
  REGION
};
