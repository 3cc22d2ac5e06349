// forge-std's `bound` gives its argument where that is in range and otherwise wraps it, by arithmetic that
// swamps the solver. Its result is replaced with an unknown that is in range, once the solver has shown that it
// must be. What the unknown really is comes back only when values are wanted.
import type { Oracle, Verdict } from "../../../symbolic/solver/oracle.js";
import { eq, isZero, lt } from "../../../symbolic/terms/compare.js";
import { and } from "../../../symbolic/terms/logic.js";
import { at, type Term } from "../../../symbolic/terms/shape.js";
import { ONE, isFlag, subterms, symbol } from "../../../symbolic/terms/term.js";
import { update, type TestState } from "../cheatcodes/state.js";

const CONNECTIVES: Partial<Record<Term["kind"], (a: Term, b: Term) => Term>> = { and, eq, lt };

/** The same comparisons, of another value. */
function restated(condition: Term, of: Term, instead: Term): Term {
  if (condition === of) return instead;
  const connect = isFlag(condition) ? CONNECTIVES[condition.kind] : undefined;
  const operand = (index: number): Term => restated(at(condition.args, index), of, instead);
  return connect ? connect(operand(0), operand(1)) : condition;
}

/** A remainder by a power of two is a slice. */
function isWrapping(choice: Term, raw: Term): boolean {
  const parts = subterms([choice], (part) => part !== raw && (part.kind === "ite" || part.kind === "sum"));
  return (
    choice.kind === "ite" &&
    parts.some((part) => part !== raw && (part.kind === "mod" || part.kind === "slice"))
  );
}

/** A stand-in for a value that wraps another into a range. `returns` is the condition that it was computed. */
export function standInForClamp(state: TestState, value: Term, returns: Term): Term {
  const { path } = state;
  const [test, ...sides] = value.kind === "ite" ? value.args : [];
  const side = sides.findIndex(
    (raw, index) => raw.kind !== "constant" && isWrapping(at(sides, 1 - index), raw),
  );
  if (!test || side < 0) return value;
  const [raw, isInRange] = [at(sides, side), side === 0 ? test : isZero(test)];
  const landsInRange = restated(isInRange, raw, value);
  if (landsInRange === isInRange || !path.decide(landsInRange)) return value;

  const standIn = symbol(`clamped ${value.id}`);
  path.conditions = path.conditions.filter(
    (condition) => condition !== landsInRange && condition !== returns,
  );
  path.assume(restated(isInRange, raw, standIn));
  const clamp = { isUnwrapped: eq(standIn, raw), definition: and(returns, eq(standIn, value)) };
  const others = state.extension.clamps.filter(({ definition }) => definition !== clamp.definition);
  update(state, { clamps: [...others, clamp] });
  return standIn;
}

/** All that an input must satisfy to take the path. */
export function exactConditions({ path, extension }: TestState): Term[] {
  return [...path.conditions, ...extension.clamps.map(({ definition }) => definition)];
}

/** Whether a real input takes the path and meets `condition`. It prefers inputs that `bound` leaves as they are. */
export async function solveExactly(
  oracle: Oracle,
  state: TestState,
  seconds: number,
  condition = ONE,
): Promise<Verdict> {
  const { path, extension } = state;
  const loose = await oracle.solve([...path.conditions, condition], path.hint, seconds);
  if (loose.status !== "sat" || extension.clamps.length === 0) return loose;
  const exact = [...exactConditions(state), condition];
  const unwrapped = extension.clamps.map(({ isUnwrapped }) => isUnwrapped);
  const easy = await oracle.glance([...path.conditions, condition, ...unwrapped], loose.model);
  return oracle.solve(exact, easy.status === "sat" ? easy.model : loose.model, seconds);
}
