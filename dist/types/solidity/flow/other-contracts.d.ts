import { type Node } from "../ast.js";
import { Builder } from "./builder.js";
import type { TypedCall } from "./steps.js";
import { type Value } from "./values.js";
/** Writes a call out in place when it can run only one of the project's contracts. Undefined otherwise. */
export declare function followIntoContract(builder: Builder, node: Node, call: TypedCall): Value | undefined;
