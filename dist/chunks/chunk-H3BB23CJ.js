import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  listOf
} from "./chunk-MBBPYVND.js";

// src/report/counterexample.ts
var FACTS_IN_A_SENTENCE = 4;
function stateOf({ summary, state = [] }, most) {
  if (state[0] !== void 0 && summary.includes(`\`${state[0].replaceAll("`", "'")}\``)) return "";
  return listOf(
    state.map((fact) => `\`${fact}\``),
    most
  );
}
function withState(counterexample) {
  const state = stateOf(counterexample, FACTS_IN_A_SENTENCE);
  return state === "" ? counterexample.summary : counterexample.summary.replace(/\.?$/, () => `, given ${state}.`);
}

export {
  stateOf,
  withState
};
