import { type Node } from "./ast.js";
import { type Callable, type Variable } from "./declarations.js";
/** One mention of a variable. */
export interface Use {
    /**
     * `write` includes `+=`, `delete`, `push` and writes to a part. `alias` hands out a reference, through
     * which it may be read or written, and `assembly` names it in inline assembly.
     */
    kind: "read" | "write" | "alias" | "assembly";
    node: Node;
    /** The mention with the indexing and member access that follow it, such as `users[id].balance`. */
    access: Node;
    /** Undefined in an initial value. */
    callable: Callable | undefined;
}
export declare function outermostAccess(node: Node): Node;
/** Whether the expression is what an assignment, `++`, `--` or `delete` changes. */
export declare function isAssigned(node: Node): boolean;
/** Every mention of a local in its function, or of a state variable in its contract and that contract's derived contracts. */
export declare const usesOf: (key: Variable) => Use[];
/** The mentions through which the variable may change. */
export declare function writesOf(variable: Variable): Use[];
