import type { Callable, Variable } from "../declarations.js";
import type { Place } from "./places.js";
import type { CallStep, Loop, Step } from "./steps.js";
/** What a value can be computed from. A value's `sources` is a union of these. */
export declare const Source: {
    /** Chosen by whoever calls. */
    readonly input: 1;
    readonly sender: 2;
    readonly origin: 4;
    readonly msgValue: 8;
    readonly storage: 16;
    /** Whether an external call succeeded. */
    readonly outcome: 32;
    readonly returned: 64;
    readonly gas: 128;
    /** The time, number, hash or randomness of a block. */
    readonly block: 256;
    readonly hash: 512;
    /** The result of `ecrecover`. */
    readonly signer: 1024;
    /** Differs between the turns of a loop. */
    readonly loop: 2048;
    /** Differs between paths. */
    readonly path: 4096;
    /** Comes from code that is missing or was not followed. */
    readonly unknown: 8192;
};
/**
 * What an expression comes to, in terms of what a function is given. Locals, parameters of internal
 * functions and conversions leave no trace, and Solidity and assembly use the same operators.
 */
export type Value = {
    sources: number;
} & ({
    kind: "constant";
    value: bigint;
}
/** A string, a type, or the name of an external function. */
 | {
    kind: "literal";
    text: string;
} | {
    kind: "function";
    callable: Callable;
} | {
    kind: "input";
    variable: Variable;
}
/** Such as `msg.sender`, `this` or `block.timestamp`. */
 | {
    kind: "environment";
    name: string;
} | {
    kind: "gas";
    at: Step;
} | {
    kind: "pointer";
    place: Place;
}
/** `at` is undefined for an immutable. */
 | {
    kind: "stored";
    place: Place;
    at: Step | undefined;
}
/** The operator may also be a built-in function, `.member`, `[]`, `tuple`, or `with member` for an edited struct. */
 | {
    kind: "operation";
    operator: string;
    operands: readonly Value[];
}
/** One operand for each step that leads to `at`. */
 | {
    kind: "merge";
    at: Step;
    operands: readonly Value[];
}
/** A local that a loop changes: its first value, then its value after a turn. */
 | {
    kind: "varying";
    loop: Loop;
    operands: Value[];
} | {
    kind: "outcome" | "returned";
    call: CallStep;
});
export type ValueOf<K extends Value["kind"]> = Value & {
    kind: K;
};
export declare function constant(value: bigint): Value;
export declare const FALSE: Value;
export declare const TRUE: Value;
export declare function literal(text: string): Value;
export declare function environment(name: string): Value;
export declare function isEnvironment(value: Value | undefined, name: string): boolean;
export declare function numberIn(value: Value | undefined): bigint | undefined;
export declare function sourcesOf(values: readonly Value[]): number;
export declare function comesFrom(value: Value | undefined, sources: number): boolean;
export declare function operation(operator: string, operands: readonly Value[], extraSources?: number): Value;
export declare function unknown(operands?: readonly Value[]): Value;
export declare function isOperation<O extends string>(value: Value | undefined, ...operators: O[]): value is ValueOf<"operation"> & {
    operator: O;
};
/** A member of a struct in memory or calldata, seeing through the edits made to it. */
export declare function memberOf(base: Value, name: string): Value;
export declare function partOf(tuple: Value, index: number): Value;
