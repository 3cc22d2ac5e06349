// Answers what a step asked of its path, by forking the path.
import type { Oracle } from "../solver/oracle.js";
import { differs, eq, isZero } from "../terms/compare.js";
import { all } from "../terms/logic.js";
import type { Term } from "../terms/shape.js";
import { constant } from "../terms/term.js";
import type { Costs } from "./costs.js";
import type { Cut } from "./interruption.js";
import type { State } from "./state.js";

/** Paths to go on with, in order, and one that stands for those that were given up. */
export interface Forks<X> {
  next: State<X>[];
  rest?: Cut & { state: State<X> };
}

/** Empty, partial and whole words: where code that handles bytes goes wrong. */
const TRIED_LENGTHS = [0, 1, 4, 31, 32, 33, 64, 65, 96];
const LONGEST_TRIED = 256n;
const MOST_VALUES = 33;
const VALUES_TRIED_OF_MANY = 3;
const SECONDS_FOR_A_VALUE = 2;

/** A fork for each condition that may hold. One that the solver cannot settle is kept. */
export async function forksFor<X>(
  state: State<X>,
  conditions: readonly Term[],
  oracle: Oracle,
): Promise<State<X>[]> {
  const forks: State<X>[] = [];
  for (const condition of conditions) {
    if (state.path.known(condition) === false) continue;
    const verdict = await oracle.glance([...state.path.conditions, condition], state.path.hint);
    if (verdict.status === "unsat") continue;
    const fork = state.fork();
    fork.path.assume(condition);
    if (verdict.status === "sat") fork.path.hint = verdict.model;
    forks.push(fork);
  }
  return forks;
}

export async function forkOnBranch<X>(
  state: State<X>,
  { condition, isJump }: { condition: Term; isJump: boolean },
  oracle: Oracle,
  loopBound: number,
  costs: Costs | undefined,
): Promise<Forks<X>> {
  const sides = [condition, isZero(condition)];
  // The side of the simplest model goes first, which leaves a loop before it goes round again.
  const next = await forksFor(
    state,
    state.path.hint.valueOf(condition) === 0n ? sides.reverse() : sides,
    oracle,
  );
  if (!isJump || next.length < 2) return { next };
  const counts = next.flatMap(({ frames }) =>
    frames.slice(-1).map(({ loops, code, pc, stack }) => loops.countFork(code, pc, stack)),
  );
  for (const frame of state.frames.slice(-1))
    costs?.add(counts.some((count) => count > 1) ? "loop" : "fork", frame);
  // A loop's test runs once more than its body.
  if (counts.every((count) => count <= loopBound + 1)) return { next };
  return { next: [], rest: { kind: "bound", reason: `loops of up to ${loopBound} iterations`, state } };
}

export async function forkOnValue<X>(
  state: State<X>,
  term: Term,
  what: string,
  oracle: Oracle,
): Promise<Forks<X>> {
  const next: State<X>[] = [];
  const others = state.fork();
  while (next.length <= MOST_VALUES) {
    const verdict = await oracle.solve(others.path.conditions, others.path.hint, SECONDS_FOR_A_VALUE);
    if (verdict.status === "unsat") return { next };
    if (verdict.status === "unknown") return { next, rest: { ...verdict, kind: "unknown", state: others } };
    const value = constant(verdict.model.valueOf(term));
    const fork = state.fork();
    fork.path.fix(term, value);
    fork.path.hint = others.path.hint = verdict.model;
    next.push(fork);
    others.path.assume(differs(term, value));
  }
  const reason = `${what} can have too many values`;
  return { next: next.slice(0, VALUES_TRIED_OF_MANY), rest: { kind: "unknown", reason, state } };
}

export async function forkOnLength<X>(
  state: State<X>,
  term: Term,
  what: string,
  oracle: Oracle,
): Promise<Forks<X>> {
  const { min, max } = state.path.range(term);
  if (max - min < TRIED_LENGTHS.length) return forkOnValue(state, term, `the length of ${what}`, oracle);
  const next: State<X>[] = [];
  const tried: Term[] = [];
  const ends = [min, max].filter((end) => end <= LONGEST_TRIED).map(Number);
  for (const length of [...new Set([...TRIED_LENGTHS, ...ends])].sort((a, b) => a - b).map(constant)) {
    for (const fork of await forksFor(state, [eq(term, length)], oracle)) {
      fork.path.fix(term, length);
      next.push(fork);
      tried.push(length);
    }
  }
  if (next.length === 0) return forkOnValue(state, term, `the length of ${what}`, oracle);
  const [others] = await forksFor(state, [all(tried.map((length) => differs(term, length)))], oracle);
  const reason = `${what} of a few lengths up to ${LONGEST_TRIED} bytes`;
  return { next, rest: others && { kind: "bound", reason, state: others } };
}
