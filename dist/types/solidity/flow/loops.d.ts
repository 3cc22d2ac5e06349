import { type Node } from "../ast.js";
import type { Builder } from "./builder.js";
import { type Value } from "./values.js";
interface LoopParts {
    test: () => Value;
    body: () => void;
    advance?: () => void;
    /** As in `do … while`. */
    testsLast?: boolean;
}
/** Follows one turn of a loop, with the locals that it changes standing for their value in any turn. */
export declare function followLoop(builder: Builder, node: Node, { test, body, advance, testsLast }: LoopParts): void;
export {};
