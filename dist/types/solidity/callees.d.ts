import { type Node, type ast } from "./ast.js";
import { type Callable, type Variable } from "./declarations.js";
import { type Type } from "./types.js";
declare const LOW_LEVEL: readonly ["call", "delegatecall", "callcode", "staticcall", "send", "transfer"];
type LowLevelMethod = (typeof LOW_LEVEL)[number];
export interface CallOptions {
    value?: Node;
    gas?: Node;
}
/** What a call expression does. */
export type Callee = {
    kind: "internal";
    callable: Callable;
    lookup: "virtual" | "static" | "super";
    receiver?: Node;
} | ({
    kind: "external";
    target: Node;
    name: string;
    declaration?: Callable | Variable;
} & CallOptions) | ({
    kind: "low-level";
    target: Node;
    method: LowLevelMethod;
} & CallOptions) | ({
    kind: "creation";
    type: Type;
} & CallOptions) | {
    kind: "builtin";
    name: string;
    receiver?: Node;
}
/** A cast, and the making of a struct or a memory array. */
 | {
    kind: "conversion" | "construction";
    type: Type;
} | {
    kind: "pointer";
    type: ast.FunctionTypeName;
} | {
    kind: "event" | "error";
}
/** Declared in a missing import. */
 | {
    kind: "unknown";
    receiver?: Node;
};
export declare const calleeOf: (node: ast.FunctionCall) => Callee;
export declare function isBuiltinCall(node: Node | null | undefined, ...names: string[]): boolean;
export {};
