import { type Node } from "../ast.js";
import type { Builder } from "./builder.js";
/** Adds a statement to the flow. */
export declare function follow(builder: Builder, node: Node | null | undefined): void;
