import type { Oracle } from "../solver/oracle.js";
import { abort } from "./calls.js";
import type { Costs } from "./costs.js";
import type { Data } from "./data.js";
import { forkOnBranch, forkOnLength, forkOnValue, forksFor, type Forks } from "./forks.js";
import { Interruption, type Cut, type Request } from "./interruption.js";
import type { Hooks, Message, State } from "./state.js";
import { step } from "./step.js";

/** How a path ended. Unless a model was found for it, it may be one that no input takes. */
export type Ending<X = undefined> = ({ kind: "success" | "revert"; data: Data } | Cut) & { state: State<X> };

export interface Exploration<X> {
  oracle: Oracle;
  /** How often a loop whose end is not known may go round. */
  loopBound: number;
  hooks?: Hooks<X>;
  /** Is told of each fork. */
  costs?: Costs;
}

export type Transaction = Pick<Message, "from" | "to" | "value" | "data" | "gas"> & {
  kind?: "call" | "create";
  /** `beforeCall` sees it too, and so can fork on what to send. */
  isAnnounced?: boolean;
};

const MOST_STEPS = 3_000_000;
const STEPS_BETWEEN_LOOKS_AT_THE_CLOCK = 20_000;

export const OUT_OF_TIME: Cut = { kind: "unknown", reason: "the time budget ran out", timedOut: true };

/** Runs until the transaction ends, a step needs something, or it is time to look at the clock. */
function runAWhile<X>(state: State<X>, hooks: Hooks<X>): Ending<X> | Request | undefined {
  try {
    for (let steps = 0; steps < STEPS_BETWEEN_LOOKS_AT_THE_CLOCK; steps++) {
      if (state.phase?.name === "deliver" && state.frames.length === 0) {
        const { success, data } = state.phase.result;
        return { kind: success ? "success" : "revert", data, state };
      }
      step(state, hooks);
      state.steps++;
    }
  } catch (error) {
    if (error instanceof Interruption) return error.request;
    throw error;
  }
  return state.steps < MOST_STEPS
    ? undefined
    : { kind: "unknown", reason: `a path ran for ${MOST_STEPS} steps` };
}

async function answer<X>(
  state: State<X>,
  request: Request,
  { oracle, loopBound, costs }: Exploration<X>,
): Promise<Forks<X>> {
  switch (request.kind) {
    case "branch":
      return forkOnBranch(state, request, oracle, loopBound, costs);
    case "requirement":
      return { next: await forksFor(state, [request.condition], oracle) };
    case "value":
      return forkOnValue(state, request.term, request.what, oracle);
    case "length":
      return forkOnLength(state, request.term, request.what, oracle);
    case "fault":
      abort(state);
      return { next: [state] };
    case "wait":
      await request.until;
      return { next: [state] };
    default:
      return { next: [], rest: { ...request, state } };
  }
}

/**
 * Runs a transaction from `start`, which is left as it was, and yields how each path ends, depth first.
 * Between them the endings cover every input that a hook did not exclude. When the oracle's budget is spent,
 * one last `unknown` ending stands for all that is left.
 */
export async function* explore<X>(
  start: State<X>,
  transaction: Transaction,
  exploration: Exploration<X>,
): AsyncGenerator<Ending<X>> {
  const name = transaction.isAnnounced ? "announce" : "enter";
  const phase = { name, message: { kind: "call", ...transaction, depth: 0 } } as const;
  const fresh = {
    phase,
    frames: [],
    logs: [],
    outgoing: [],
    failedAt: undefined,
    steps: 0,
    hitGasLimit: false,
  };
  const waiting: State<X>[] = [Object.assign(start.fork(), fresh)];
  for (let state = waiting.pop(); state; state = waiting.pop()) {
    if (exploration.oracle.budget.secondsLeft() === 0) {
      yield { ...OUT_OF_TIME, state: start };
      return;
    }
    const outcome = runAWhile(state, exploration.hooks ?? {});
    if (!outcome) waiting.push(state);
    else if ("state" in outcome) yield outcome;
    else {
      const { next, rest } = await answer(state, outcome, exploration);
      if (rest) yield rest;
      waiting.push(...next.reverse());
    }
  }
}
