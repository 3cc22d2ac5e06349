import { asNode, enclosing, parentOf, type Node, type ast } from "./ast.js";
import { memoize } from "./memo.js";
import { fileOf, type SourceFile } from "./source-file.js";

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

export type Declaration =
  | Contract
  | Callable
  | Variable
  | Struct
  | Named<"enum", ast.EnumDefinition>
  | Named<"value-type", ast.TypeDefinition>
  | Named<"event", ast.EventDefinition>
  | Named<"error", ast.CustomErrorDefinition>
  | (Named<"module", ast.ImportDirective> & { file: SourceFile });

const VARIABLE_FORMS: Partial<Record<Node["type"], Variable["form"]>> = {
  SourceUnit: "file",
  StateVariableDeclaration: "state",
  VariableDeclarationStatement: "local",
  StructDefinition: "field",
};

function mutabilityOf(
  node: Partial<ast.StateVariableDeclarationVariable | ast.FileLevelConstant>,
): Variable["mutability"] {
  if (node.isDeclaredConst) return "constant";
  if (node.isImmutable) return "immutable";
  return "isTransient" in node && node.isTransient ? "transient" : "mutable";
}

export const variableOf = memoize((node: ast.VariableDeclaration | ast.FileLevelConstant): Variable => {
  const declared = node.type === "VariableDeclaration" ? node : undefined;
  const parent = parentOf(node);
  const alone = parent?.type === "VariableDeclarationStatement" && parent.variables.length === 1;
  const own = node.type === "VariableDeclaration" ? node.expression : node.initialValue;
  return {
    kind: "variable",
    form: (parent && VARIABLE_FORMS[parent.type]) ?? "parameter",
    name: node.name ?? "",
    node,
    visibility: declared?.visibility === "default" ? "internal" : (declared?.visibility ?? "internal"),
    mutability: mutabilityOf(node),
    location: declared?.storageLocation ?? undefined,
    initialValue: (alone ? parent.initialValue : own) ?? undefined,
  };
});

function formOf(node: ast.FunctionDefinition): Callable["form"] {
  const owner = enclosing(node, "ContractDefinition");
  if (node.isConstructor || (owner && owner.name === node.name)) return "constructor";
  if (node.isReceiveEther) return "receive";
  return node.isFallback || !node.name ? "fallback" : "function";
}

export const callableOf = memoize((node: ast.FunctionDefinition | ast.ModifierDefinition): Callable => {
  const fn = node.type === "FunctionDefinition" ? node : undefined;
  const form = fn ? formOf(fn) : "modifier";
  const unstated = fn && enclosing(fn, "ContractDefinition") ? "public" : "internal";
  return {
    kind: "callable",
    form,
    name: form === "function" || form === "modifier" ? (node.name ?? form) : form,
    node,
    visibility: !fn || fn.visibility === "default" ? unstated : fn.visibility,
    mutability: fn?.stateMutability === "constant" ? "view" : (fn?.stateMutability ?? "nonpayable"),
    parameters: (node.parameters ?? []).map(variableOf),
    returns: (fn?.returnParameters ?? []).map(variableOf),
    modifiers: fn?.modifiers ?? [],
    body: node.body ?? undefined,
  };
});

export const contractOf = memoize((node: ast.ContractDefinition): Contract => {
  const members = node.subNodes.flatMap((member) => declaredBy(asNode(member)));
  return {
    kind: "contract",
    form: node.kind as Contract["form"],
    name: node.name,
    node,
    file: fileOf(node),
    callables: members.filter((member) => member.kind === "callable"),
    variables: members.filter((member) => member.kind === "variable"),
    members,
  };
});

function declaredBy(node: Node): Declaration[] {
  switch (node.type) {
    case "ContractDefinition":
      return [contractOf(node)];
    case "FunctionDefinition":
    case "ModifierDefinition":
      return [callableOf(node)];
    case "StateVariableDeclaration":
      return node.variables.map(variableOf);
    case "FileLevelConstant":
      return [variableOf(node)];
    case "StructDefinition":
      return [{ kind: "struct", name: node.name, node }];
    case "EnumDefinition":
      return [{ kind: "enum", name: node.name, node }];
    case "TypeDefinition":
      return [{ kind: "value-type", name: node.name, node }];
    case "EventDefinition":
      return [{ kind: "event", name: node.name, node }];
    case "CustomErrorDefinition":
      return [{ kind: "error", name: node.name, node }];
    default:
      return [];
  }
}

/** What a file declares at its top level. */
export const declarationsIn = memoize((file: SourceFile) => file.tree.children.flatMap(declaredBy));

export const contractsIn = memoize((file: SourceFile): Contract[] =>
  declarationsIn(file).filter((declaration) => declaration.kind === "contract"),
);

/** Every function and modifier that a file declares, free functions included. */
export const callablesIn = memoize((file: SourceFile): Callable[] =>
  declarationsIn(file).flatMap((declaration) => {
    if (declaration.kind === "contract") return declaration.callables;
    return declaration.kind === "callable" ? [declaration] : [];
  }),
);

export function contractAround(node: Node): Contract | undefined {
  const definition = enclosing(node, "ContractDefinition");
  return definition && contractOf(definition);
}

export function callableAround(node: Node): Callable | undefined {
  const definition = enclosing(node, "FunctionDefinition", "ModifierDefinition");
  return definition && callableOf(definition);
}

export function isEntryPoint({ form, visibility }: Callable): boolean {
  return (
    form !== "constructor" && form !== "modifier" && (visibility === "public" || visibility === "external")
  );
}

export function changesState({ mutability }: Callable): boolean {
  return mutability === "nonpayable" || mutability === "payable";
}

/** Whether the variable lives in the contract's storage, as opposed to its code or transient storage. */
export function occupiesStorage({ form, mutability }: Variable): boolean {
  return form === "state" && mutability === "mutable";
}
