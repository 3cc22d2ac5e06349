import type { Node } from "./ast.js";
import { type Callable, type Contract, type Variable } from "./declarations.js";
import { Program } from "./program.js";
import { SourceFile } from "./source-file.js";
import { type Type } from "./types.js";
/** A contract that a call may run, with the function or public variable that answers. */
export interface Implementer {
    contract: Contract;
    member: Callable | Variable;
}
export declare const roleOfFile: (key: SourceFile) => import("./project/workspace.js").Role;
/** The contracts that the project itself can deploy: no test, mock or dependency. */
export declare const deployablesIn: (key: Program) => Contract[];
/** The type of a call's target, before any cast that makes it less specific. */
export declare function targetTypesOf(node: Node): Type[];
/** What a typed call runs if its target is one of the project's own contracts. Empty when the project holds none. */
export declare const implementersOf: (key: import("./../ast-types.js").ASTNode) => Implementer[];
/** The only one, or among several the one that the interface is named after. */
export declare function likeliestImplementerOf(node: Node): Implementer | undefined;
