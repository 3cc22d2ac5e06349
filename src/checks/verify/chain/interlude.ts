// CVL that runs in the middle of a transaction. A step of the engine may run many times, so each part of it is kept.
import type { Span } from "../../../cvl/ast.js";
import type { Ghosts } from "../../../cvl/meaning/ghosts.js";
import type { Frame as CvlFrame } from "../../../cvl/meaning/run.js";
import { Unsupported } from "../../../cvl/meaning/unsupported.js";
import type { Value } from "../../../cvl/meaning/values.js";
import { Interruption, cut } from "../../../symbolic/evm/interruption.js";
import type { State } from "../../../symbolic/evm/state.js";
import type { World } from "../../../symbolic/evm/world.js";
import type { Bytes } from "../../../symbolic/terms/bytes.js";
import { all } from "../../../symbolic/terms/logic.js";
import type { Term } from "../../../symbolic/terms/shape.js";
import { ZERO } from "../../../symbolic/terms/term.js";
import type { Approximation, Execution, Touch } from "./execution.js";

/** A hook that waits for its instruction's result. */
export interface Awaited {
  depth: number;
  pc: number;
  operands: readonly Term[];
  selector: Term | undefined;
}

/** What a path carries besides the engine's own state. */
export interface Trail {
  /** The rule's call. */
  node: Span;
  guard: Term;
  /** How many of the path's conditions were known before the call. */
  known: number;
  input: Bytes;
  /** As they were last left, whatever has reverted since. */
  ghosts: Ghosts;
  touched: readonly Touch[];
  awaited: readonly Awaited[];
  /** The field that the next store is about to change, by its offset in bytes. */
  updating?: { slot: Term; offset: number };
  done?: { step: number; results: ReadonlyMap<string, unknown> };
}

export type ChainState = State<Trail>;

/** Ghosts ride in the world, so that a revert undoes what hooks did to them. */
type HauntedWorld = World & { ghosts: Ghosts };

export const withGhosts = (world: World, ghosts: Ghosts): HauntedWorld => ({ ...world, ghosts });

export const ghostsOf = ({ run }: Execution, { world, extension }: ChainState): Ghosts =>
  run.rolledBack((world as HauntedWorld).ghosts, extension.ghosts);

/** What the path has met since the call began. */
export const branchesOf = ({ path, extension }: ChainState): readonly Term[] =>
  path.conditions.slice(extension.known);

export const guardOf = (state: ChainState): Term => all([state.extension.guard, ...branchesOf(state)]);

export function note(state: ChainState, change: Partial<Trail>): void {
  state.extension = { ...state.extension, ...change };
}

const resultsOf = ({ extension: { done }, steps }: ChainState): ReadonlyMap<string, unknown> =>
  done?.step === steps ? done.results : new Map();

function keep(state: ChainState, key: string, result: unknown): void {
  note(state, { done: { step: state.steps, results: new Map(resultsOf(state)).set(key, result) } });
}

/** Computes a value once in a step, however often the step starts again. */
export function once<Result>(state: ChainState, key: string, compute: () => Result): Result {
  if (!resultsOf(state).has(key)) keep(state, key, compute());
  return resultsOf(state).get(key) as Result;
}

/** For a hook of the engine: a path that meets something without meaning ends there. */
export function guarded<Args extends unknown[], Result>(
  hook: (...args: Args) => Result,
): (...args: Args) => Result {
  return (...args) => {
    try {
      return hook(...args);
    } catch (error) {
      if (error instanceof Unsupported) cut({ kind: "unknown", reason: error.message });
      throw error;
    }
  };
}

interface Interlude {
  key: string;
  frame?: Partial<CvlFrame<World>>;
  locals?: ReadonlyMap<string, Value>;
}

/** Runs CVL on the path's world and ghosts, once in a step, and gives its result. */
export function interlude<Result>(
  execution: Execution,
  state: ChainState,
  { key, frame, locals = new Map() }: Interlude,
  action: () => Promise<Result>,
): Result {
  const { run, interpreter } = execution;
  const play = async (): Promise<void> => {
    let outcome: { result: Result } | undefined;
    await interpreter.attempt(state.extension.node, async () => (outcome = { result: await action() }));
    const { world, ghosts, guard } = run.state;
    state.world = withGhosts(world, ghosts);
    note(state, { ghosts });
    keep(state, key, guard === ZERO ? undefined : outcome);
  };
  if (!resultsOf(state).has(key)) {
    const start = { guard: guardOf(state), world: state.world, ghosts: ghostsOf(execution, state), locals };
    const within = {
      returns: [],
      reverts: undefined,
      old: undefined,
      site: run.frame.site ?? state.extension.node,
      ...frame,
    };
    throw new Interruption({ kind: "wait", until: run.aside(start, () => run.within(within, play)) });
  }
  const outcome = resultsOf(state).get(key) as { result: Result } | undefined;
  return outcome ? outcome.result : cut({ kind: "stopped", reason: "no run goes on from here" });
}

function record(list: Approximation[], { run }: Execution, state: ChainState, description: string): void {
  once(state, description, () => list.push({ guard: guardOf(state), after: run.events.length, description }));
}

export function approximate(execution: Execution, state: ChainState, description: string): void {
  record(execution.approximations, execution, state, description);
}

export function weaken(execution: Execution, state: ChainState, description: string): void {
  record(execution.weakenings, execution, state, description);
}
