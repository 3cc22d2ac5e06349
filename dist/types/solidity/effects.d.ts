import type { Callable, Contract, Variable } from "./declarations.js";
import { type CallStep, type StepOf } from "./flow/steps.js";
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
/** `contract` is what the code is deployed as: by default, the contract that declares the function. */
export declare function effectsOf(callable: Callable, contract?: Contract): Effects;
