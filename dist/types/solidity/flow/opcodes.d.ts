import type { Node } from "../ast.js";
import type { Builder } from "./builder.js";
import { type Value } from "./values.js";
export declare function followOpcode(builder: Builder, node: Node, name: string, operands: Value[]): Value;
