import type { Node, ast } from "../ast.js";
import type { Builder } from "./builder.js";
import { type Value } from "./values.js";
export declare function selfDestruct(builder: Builder, node: Node, beneficiary: Value): void;
export declare function followBuiltin(builder: Builder, node: ast.FunctionCall, name: string, receiver?: Node): Value;
