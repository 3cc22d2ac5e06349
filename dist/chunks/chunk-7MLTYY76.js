import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);

// src/symbolic/solver/protocol.ts
var CANCEL = "cancel";
var TIMED_OUT = "the solver timed out";

export {
  CANCEL,
  TIMED_OUT
};
