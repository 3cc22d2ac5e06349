import type { Callable, Contract, Variable } from "./declarations.js";
import { flowOf } from "./flow/flow.js";
import { stepsOf, type CallStep, type Flow, type StepOf } from "./flow/steps.js";
import { memoize } from "./memo.js";

/** What a function may do, through its modifiers, internal calls, storage pointers and assembly. */
export interface Effects {
  reads: StepOf<"read">[];
  writes: StepOf<"write">[];
  /** The state variables among them. */
  variablesRead: Set<Variable>;
  variablesWritten: Set<Variable>;
  calls: CallStep[];
  emits: boolean;
  reverts: boolean;
  selfDestructs: boolean;
  /** Whether it runs code that is missing or was not followed, which may do anything. */
  isIncomplete: boolean;
}

function variablesIn(steps: StepOf<"read" | "write">[]): Set<Variable> {
  return new Set(steps.flatMap(({ place: { variable } }) => (variable?.form === "state" ? variable : [])));
}

const summarise = memoize((flow: Flow): Effects => {
  const [reads, writes] = [stepsOf(flow, "read"), stepsOf(flow, "write")];
  const kinds = new Set(flow.steps.map(({ kind }) => kind));
  return {
    reads,
    writes,
    variablesRead: variablesIn(reads),
    variablesWritten: variablesIn(writes),
    calls: stepsOf(flow, "call"),
    emits: kinds.has("emit"),
    reverts: kinds.has("revert"),
    selfDestructs: kinds.has("selfdestruct"),
    isIncomplete: kinds.has("opaque"),
  };
});

/** `contract` is what the code is deployed as: by default, the contract that declares the function. */
export function effectsOf(callable: Callable, contract?: Contract): Effects {
  return summarise(flowOf(callable, contract));
}
