import type { Node } from "../ast.js";
import type { Callable, Contract, Variable } from "../declarations.js";
import { type Place } from "./places.js";
import { type Action, type ExternalCall, type Frame, type Loop, type Step } from "./steps.js";
import { type Value } from "./values.js";
/** Solidity's locals by declaration, and assembly's by name. */
export type Locals = Map<Variable | string, Value>;
/** A path that is set aside, to be joined with others. */
export interface Path {
    at: Step;
    locals: Locals;
}
/** What the function or modifier being followed needs for its jumps. */
export interface Scope {
    frame: Frame;
    returns: Path[];
    /** Of the innermost loop. */
    breaks: Path[];
    continues: Path[];
    /** What assembly has written to memory, oldest first. */
    memory: {
        address: Value;
        value: Value;
    }[];
    /** Runs what a modifier's `_` stands for. */
    placeholder?: () => void;
}
export declare function scopeOf(frame: Frame): Scope;
/** A call into another of the project's contracts that is being followed. */
interface Visit {
    from: Contract | undefined;
    ether: Value;
}
/** A flow in the making, and the point that it has got to. */
export declare class Builder {
    contract: Contract | undefined;
    readonly crossesContracts: boolean;
    readonly steps: Step[];
    readonly loops: Loop[];
    /** How to ask another contract for each override that was followed, and this contract's answer. */
    readonly overrides: Map<import("./../../ast-types.js").ASTNode, {
        resolve: (contract: Contract) => unknown;
        found: unknown;
    }>;
    /** Undefined in code that cannot be reached. */
    at: Step | undefined;
    locals: Locals;
    loop: Loop | undefined;
    scope: Scope;
    /** The `returned` value of the latest external call. */
    returnData: Value | undefined;
    /** Outermost first. */
    readonly visits: Visit[];
    private callsFollowed;
    isCutShort: boolean;
    /** The latest write of whether a call succeeded. */
    private storedOutcome;
    constructor(root: Callable, inputs: readonly Value[], contract: Contract | undefined, crossesContracts?: boolean);
    private stepAt;
    /** Writing calls out in place can grow exponentially. Once this says no, a call is opaque. */
    mayFollowCall(): boolean;
    add<A extends Action>(node: Node, action: A): Step & A;
    /** Adds a step that nothing follows. */
    finish(node: Node, action: Action): void;
    /** Two contracts that inherit one variable each have their own. */
    private own;
    read(node: Node, named: Place): Value;
    write(node: Node, place: Place, value: Value): void;
    compute(node: Node, operator: string, operands: readonly Value[], extraSources?: number): Value;
    environment(node: Node, name: string): Value;
    gasLeft(node: Node): Value;
    call(node: Node, action: ExternalCall): {
        outcome: Value;
        returned: Value;
    };
    /** Sets the current path aside. */
    leave(): Path[];
    /** Goes on where the condition holds, and returns the path on which it does not. */
    fork(node: Node, condition: Value, skips?: Loop): Path[];
    branch(node: Node, condition: Value, whenTrue: () => void, whenFalse?: () => void): void;
    /** Like `branch`, for an expression. */
    choose(node: Node, condition: Value, whenTrue: () => Value, whenFalse: () => Value): Value;
    /** Goes on from these paths and the current one. */
    join(node: Node, others: readonly Path[]): void;
}
export {};
