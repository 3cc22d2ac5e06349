import type { Node } from "../ast.js";
import type { Callee } from "../callees.js";
import { type Callable } from "../declarations.js";
import { type Builder } from "./builder.js";
import type { Frame } from "./steps.js";
import { type Value } from "./values.js";
export declare function overrideOf(builder: Builder, callee: Extract<Callee, {
    kind: "internal";
}>, call: Node): Callable;
/** Adds a whole function to the flow, and gives what it returns. */
export declare function followFunction(builder: Builder, frame: Frame): Value[];
export declare function followInternal(builder: Builder, call: Node, callable: Callable, nodes: readonly Node[]): Value;
