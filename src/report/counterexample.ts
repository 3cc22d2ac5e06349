import { listOf } from "../support/text.js";
import type { Counterexample } from "./parts/proofs.js";

const FACTS_IN_A_SENTENCE = 4;

/** "`a = 1`, `b = 2` and 3 more", or nothing. A summary may give the state itself, as those of tests do. */
export function stateOf({ summary, state = [] }: Counterexample, most: number): string {
  if (state[0] !== undefined && summary.includes(`\`${state[0].replaceAll("`", "'")}\``)) return "";
  return listOf(
    state.map((fact) => `\`${fact}\``),
    most,
  );
}

/** The difference and the state that it needs, for a place that has room for one sentence. */
export function withState(counterexample: Counterexample): string {
  const state = stateOf(counterexample, FACTS_IN_A_SENTENCE);
  return state === ""
    ? counterexample.summary
    : counterexample.summary.replace(/\.?$/, () => `, given ${state}.`);
}
