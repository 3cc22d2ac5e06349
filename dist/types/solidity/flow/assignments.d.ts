import { type Node } from "../ast.js";
import type { Variable } from "../declarations.js";
import type { Builder } from "./builder.js";
import { type Value } from "./values.js";
export declare function isStoragePointer(variable: Variable): boolean;
export declare function defaultValue(variable: Variable): Value;
export declare function bind(builder: Builder, variables: readonly Variable[], values: readonly Value[]): void;
/** What an expression gives a variable: a pointer to storage, or else a copy. */
export declare function valueFor(builder: Builder, variable: Variable | undefined, node: Node): Value;
export declare function valuesFor(builder: Builder, variables: readonly (Variable | undefined)[], node: Node): Value[];
/** Something that can be assigned to, with its keys worked out once. */
interface Target {
    get: () => Value;
    set: (value: Value) => void;
}
/** `isUpdate` is for `+=`, `++` and the like, which build on the old value. */
export declare function targetAt(builder: Builder, expression: Node, isUpdate: boolean): Target;
export declare function assign(builder: Builder, left: Node, right: Node): Value;
export {};
