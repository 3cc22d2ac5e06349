// What a rule has assumed by the time of a call, so that the engine follows no path that is ruled out.
import { isAssumption } from "../../../cvl/meaning/run.js";
import { memoize } from "../../../solidity/memo.js";
import { Path } from "../../../symbolic/evm/path.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import type { Execution } from "./execution.js";

/** A larger condition would slow the question that is asked at each branch. */
const MOST_PARTS = 80;

const isSmall = memoize((condition: Term): boolean => {
  const parts = new Set([condition]);
  for (const part of parts) {
    if (parts.size > MOST_PARTS) return false;
    for (const arg of part.args) parts.add(arg);
  }
  return true;
});

export function startingPath({ run, accounts, approach }: Execution): Path {
  const path = new Path();
  for (const fact of [...accounts.facts, run.state.guard]) path.assume(fact);
  for (const { guard, condition } of approach.prunes ? run.events.filter(isAssumption) : [])
    if (path.known(guard) === true) path.assume(condition);
  path.conditions = path.conditions.filter(isSmall);
  return path;
}
