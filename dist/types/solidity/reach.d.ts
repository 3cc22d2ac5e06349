import { type Node, type ast } from "./ast.js";
import { type Callee } from "./callees.js";
import { type Callable, type Contract } from "./declarations.js";
/** The function that an internal call runs when the code is deployed as `contract`. */
export declare function targetOf(callee: Extract<Callee, {
    kind: "internal";
}>, call: Node, contract: Contract | undefined): Callable;
/** The modifier that an invocation runs; the contract, when it passes arguments to a base's constructor. */
export declare function modifierOf(invocation: ast.ModifierInvocation, contract: Contract | undefined): Callable | Contract | undefined;
export declare function directCallees(callable: Callable, contract: Contract | undefined): Callable[];
/** `entry` and every function and modifier that it can run without leaving `contract`, libraries included. */
export declare function reachedFrom(entry: Callable, contract: Contract | undefined): Set<Callable>;
