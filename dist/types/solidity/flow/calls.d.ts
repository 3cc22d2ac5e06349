import { type ast } from "../ast.js";
import type { Builder } from "./builder.js";
import { type Value } from "./values.js";
export declare function followCall(builder: Builder, node: ast.FunctionCall): Value;
