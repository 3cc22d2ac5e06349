import { type Node, type ast } from "./ast.js";
import { type Declaration, type Variable } from "./declarations.js";
/** The members of a contract or of an imported file that have this name, the most derived first. */
export declare function membersNamed(owner: Declaration, name: string): Declaration[];
/** What a name means at a node: several declarations when it is overloaded or overridden. */
export declare function lookUp(name: string, at: Node): Declaration[];
export declare function lookUpPath(path: string, at: Node): Declaration[];
/** The declarations that an identifier or a qualified name such as `Lib.f` refers to. */
export declare const referencesOf: (node: ast.ASTNode) => Declaration[];
export declare function variableAt(node: Node): Variable | undefined;
