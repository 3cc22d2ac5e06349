import { type Node } from "../ast.js";
import type { Builder } from "./builder.js";
/** Adds a statement of inline assembly to the flow. */
export declare function followAssembly(builder: Builder, node: Node): void;
