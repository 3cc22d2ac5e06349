import { type Callable, type Declaration, type Variable } from "./declarations.js";
import { type Type } from "./types.js";
/** Equal for equal types. */
export declare function typeKey(type: Type): string;
export declare function abiType(type: Type, within?: Declaration[]): string;
export declare function abiTypes(variables: readonly Variable[]): string;
export declare const parameterKey: (key: Callable) => string;
/** The keys that a public variable's getter takes, and the type that it ends at. */
export declare function getterShape(variable: Variable): {
    keys: Type[];
    value: Type;
};
/** Such as `f(uint256,(address,bytes))`, for a function, a public variable's getter, an event or an error. */
export declare function abiSignature(declaration: Declaration): string;
