import type { Counterexample } from "./parts/proofs.js";

const MOST_FACTS = 4;

/** "`a = 1`, `b = 2` and 3 more", or nothing. A summary may give the state itself, as those of tests do. */
export function stateOf({ summary, state = [] }: Counterexample): string {
  if (state[0] !== undefined && summary.includes(`\`${state[0].replaceAll("`", "'")}\``)) return "";
  const shown = state.slice(0, MOST_FACTS).map((fact) => `\`${fact}\``);
  if (state.length > shown.length) shown.push(`${state.length - shown.length} more`);
  return new Intl.ListFormat("en-GB").format(shown);
}

/** The difference and the state that it needs, for a place that has room for one sentence. */
export function withState(counterexample: Counterexample): string {
  const state = stateOf(counterexample);
  return state === ""
    ? counterexample.summary
    : counterexample.summary.replace(/\.?$/, () => `, given ${state}.`);
}
