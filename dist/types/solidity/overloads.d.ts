import { type Node, type ast } from "./ast.js";
import { type Callable, type Declaration } from "./declarations.js";
/** The arguments in the order of the parameters, whether they were named or not. */
export declare function orderedArguments(call: ast.FunctionCall, names: readonly string[]): Node[];
export declare function argumentsFor(call: ast.FunctionCall, callable: Callable, receiver?: Node): Node[];
export declare function bestOverload(candidates: readonly Declaration[], call: ast.FunctionCall, receiver?: Node): Callable | undefined;
/** The functions of this name that `using … for` attaches to the receiver. */
export declare function attachedFunctions(receiver: Node, name: string): Callable[];
