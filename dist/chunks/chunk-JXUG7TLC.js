import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);

// src/symbolic/solver/protocol.ts
function commandsOf({ script, core = false, tactic }) {
  const check = tactic === void 0 ? "(check-sat)" : `(check-sat-using ${tactic})`;
  return `(set-option :produce-unsat-cores ${String(core)})
${script}
${check}`;
}
var CANCEL = "cancel";
var TIMED_OUT = "the solver timed out";

export {
  commandsOf,
  CANCEL,
  TIMED_OUT
};
