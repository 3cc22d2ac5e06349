import { type Node, type ast } from "./ast.js";
import { type SourceFile } from "./source-file.js";
type Visibility = "external" | "public" | "internal" | "private";
export interface Contract {
    kind: "contract";
    form: "contract" | "abstract" | "interface" | "library";
    name: string;
    node: ast.ContractDefinition;
    file: SourceFile;
    /** What it declares itself; see `functionsOf` and `stateVariablesOf` for what it also inherits. */
    callables: Callable[];
    variables: Variable[];
    members: Declaration[];
}
/** A function or a modifier. */
export interface Callable {
    kind: "callable";
    form: "function" | "modifier" | "constructor" | "fallback" | "receive";
    name: string;
    node: ast.FunctionDefinition | ast.ModifierDefinition;
    visibility: Visibility;
    mutability: "pure" | "view" | "nonpayable" | "payable";
    parameters: Variable[];
    returns: Variable[];
    modifiers: ast.ModifierInvocation[];
    body: ast.Block | undefined;
}
export interface Variable {
    kind: "variable";
    form: "state" | "file" | "parameter" | "local" | "field";
    name: string;
    node: ast.VariableDeclaration | ast.FileLevelConstant;
    visibility: Visibility;
    mutability: "mutable" | "constant" | "immutable" | "transient";
    /** As written: "storage", "memory" or "calldata". */
    location: string | undefined;
    initialValue: ast.Expression | undefined;
}
interface Named<Kind, Syntax> {
    kind: Kind;
    name: string;
    node: Syntax;
}
export type Struct = Named<"struct", ast.StructDefinition>;
export type Declaration = Contract | Callable | Variable | Struct | Named<"enum", ast.EnumDefinition> | Named<"value-type", ast.TypeDefinition> | Named<"event", ast.EventDefinition> | Named<"error", ast.CustomErrorDefinition> | (Named<"module", ast.ImportDirective> & {
    file: SourceFile;
});
export declare const variableOf: (key: ast.VariableDeclaration | ast.FileLevelConstant) => Variable;
export declare const callableOf: (key: ast.ModifierDefinition | ast.FunctionDefinition) => Callable;
export declare const contractOf: (key: ast.ContractDefinition) => Contract;
/** What a file declares at its top level. */
export declare const declarationsIn: (key: SourceFile) => Declaration[];
export declare const contractsIn: (key: SourceFile) => Contract[];
/** Every function and modifier that a file declares, free functions included. */
export declare const callablesIn: (key: SourceFile) => Callable[];
export declare function contractAround(node: Node): Contract | undefined;
export declare function callableAround(node: Node): Callable | undefined;
export declare function isEntryPoint({ form, visibility }: Callable): boolean;
export declare function changesState({ mutability }: Callable): boolean;
/** Whether the variable lives in the contract's storage, as opposed to its code or transient storage. */
export declare function occupiesStorage({ form, mutability }: Variable): boolean;
export {};
