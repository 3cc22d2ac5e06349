import type { Node } from "../ast.js";
import { type Exploration } from "../flow/explore.js";
import { type CallStep, type Flow } from "../flow/steps.js";
import { type Value } from "../flow/values.js";
export declare function isResultOf(call: CallStep, kind: "outcome" | "returned", value: Value | undefined): boolean;
/** What is seen of a call that ran out of gas: it failed, and returned nothing. */
export declare function supposeStarved(call: CallStep, value: Value): Value | undefined;
export declare function exploreFailure(flow: Flow, call: CallStep): Exploration;
export declare function exploreSuccess(flow: Flow, call: CallStep): Exploration;
/** Whether a failure is followed by the same request to the same target, which has to succeed. */
export declare function isRetried(flow: Flow, call: CallStep): boolean;
/** Whether the function can still succeed when the call fails. */
export declare function toleratesFailure(flow: Flow, call: CallStep): boolean;
/** Whether a result of the call is tested, stored, logged, sent on or returned. */
export declare function usesResult(flow: Flow, call: CallStep, kind: "outcome" | "returned"): boolean;
/**
 * The calls whose result goes unused, each with where the flow's own function drops it: at the call itself, or
 * at the call to a helper that hands the result back.
 */
export declare function droppedResults(flow: Flow, kind: "outcome" | "returned", accepts: (call: CallStep, flow: Flow) => boolean): {
    call: CallStep;
    at: Node;
}[];
