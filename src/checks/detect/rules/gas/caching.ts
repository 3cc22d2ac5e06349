import { enclosing, findAll, parentOf, startOf, type Node } from "../../../../solidity/ast.js";
import {
  callableAround,
  variableOf,
  type Callable,
  type Variable,
} from "../../../../solidity/declarations.js";
import { typeOf } from "../../../../solidity/expression-types.js";
import { memoize } from "../../../../solidity/memo.js";
import { lookUp, variableAt } from "../../../../solidity/names.js";
import { modifierOf } from "../../../../solidity/reach.js";
import {
  canonicalText,
  fileOf,
  textOf,
  tokensOf,
  spanOf,
  type Span,
} from "../../../../solidity/source-file.js";
import { mayRevert, type StorageAccess } from "../../../../solidity/storage/accesses.js";
import { declarationOf, declaredType, fieldsOf, hasDynamicLength } from "../../../../solidity/types.js";
import { insertAfter, insertBefore, replace } from "../../replacements.js";
import type { Replacement } from "../../rule.js";

/** The EVM reaches 16 words down its stack, and expressions need several of them. */
const SAFE_STACK_WORDS = 9;

/** The locals that fixes add to a function, each with what it caches. */
const namesGiven = memoize<Callable, Map<string, string>>(() => new Map());

function stackWords(variable: Variable): number {
  // Another fix may move a parameter to calldata, where its length takes a word too.
  const mayBeCalldata = variable.location === "calldata" || variable.form === "parameter";
  return mayBeCalldata && hasDynamicLength(declaredType(variable)) ? 2 : 1;
}

/** Whether one more local, on top of those that other fixes add, is sure not to cause "stack too deep". */
export function hasStackRoom(callable: Callable): boolean {
  const modifiers = callable.modifiers.map((each) => modifierOf(each, undefined));
  const code = [callable, ...modifiers.filter((each) => each?.kind === "callable")].map(({ node }) => node);
  const locals = code.flatMap((node) => findAll(node, "VariableDeclaration", "AssemblyLocalDefinition"));
  const words = locals.map((node) =>
    node.type === "VariableDeclaration" ? stackWords(variableOf(node)) : node.names.length,
  );
  const widestCall = Math.max(
    0,
    ...findAll(callable.node, "FunctionCall").map((call) => call.arguments.length),
  );
  const used = words.reduce((sum, count) => sum + count, namesGiven(callable).size);
  // A modifier's locals lie under those of each function that uses it.
  return callable.form !== "modifier" && used < SAFE_STACK_WORDS && used + widestCall < SAFE_STACK_WORDS + 3;
}

function typeNameOf(node: Node): Node | undefined {
  const variable = variableAt(node);
  if (variable) return variable.node.typeName ?? undefined;
  if (node.type === "MemberAccess") {
    const struct = declarationOf(typeOf(node.expression), "struct");
    return (
      (struct && fieldsOf(struct).find(({ name }) => name === node.memberName)?.node.typeName) ?? undefined
    );
  }
  const outer = node.type === "IndexAccess" ? typeNameOf(node.base) : undefined;
  return outer?.type === "Mapping" ? outer.valueType : undefined;
}

export function isLength({ node }: StorageAccess): boolean {
  return (
    node.type === "MemberAccess" && node.memberName === "length" && hasDynamicLength(typeOf(node.expression))
  );
}

/** How to spell the value's type where it is accessed. Undefined when its name may not be in scope there. */
function typeText(access: StorageAccess): string | undefined {
  if (isLength(access)) return "uint256";
  const name = typeNameOf(access.node);
  if (name?.type === "ElementaryTypeName") return textOf(name);
  const isInScope =
    name && enclosing(name, "ContractDefinition") === enclosing(access.node, "ContractDefinition");
  return isInScope && fileOf(name) === fileOf(access.node) ? textOf(name) : undefined;
}

/** Unused in the function, and different for each location that any rule caches in it. */
function localName(access: StorageAccess, callable: Callable, statement: Node): string {
  const capital = (word: string): string =>
    word.replace(/^_*(?:s_)?(.?)/, (_, first: string) => first.toUpperCase());
  const field = access.node.type === "MemberAccess" && !variableAt(access.node) ? access.node.memberName : "";
  const stem = `cached${field && !isLength(access) ? capital(field) : capital(access.root.name) + capital(field)}`;
  const purpose = `${startOf(statement)} ${canonicalText(access.node)}`;
  const [given, words] = [namesGiven(callable), tokensOf(spanOf(callable.node))];
  const isFree = (name: string): boolean =>
    (given.get(name) ?? purpose) === purpose &&
    !words.includes(name) &&
    lookUp(name, access.node).length === 0;
  let name = stem;
  for (let number = 2; !isFree(name); number++) name = `${stem}${number}`;
  given.set(name, purpose);
  return name;
}

/** What goes between two statements: a new line at this one's indentation, or a space if it shares its line. */
export function separatorAt(statement: Node): string {
  const { text, lines } = fileOf(statement);
  const before = text.slice(lines.startOf(lines.positionAt(startOf(statement)).line), startOf(statement));
  return before.trim() === "" ? `\n${before}` : " ";
}

/** The statement with the comments that stand directly above it, which must stay with it. */
function withLeadingComments(statement: Node): Span {
  const span = spanOf(statement);
  const { code, comments, lines } = span.file;
  const isAlone = (start: number): boolean =>
    code.slice(lines.startOf(lines.positionAt(start).line), start).trim() === "";
  const first = comments.find(
    ({ start }) => start < span.start && code.slice(start, span.start).trim() === "" && isAlone(start),
  );
  return { ...span, start: first?.start ?? span.start };
}

/**
 * Reads a location into a local before `statement`, and uses the local for each of `accesses`. With `storeAfter`,
 * writes it back after the statement. Undefined where that might not compile or might revert sooner.
 */
export function cachingFix(
  statement: Node,
  accesses: StorageAccess[],
  storeAfter = false,
): Replacement[] | undefined {
  const [first] = accesses;
  const callable = callableAround(statement);
  const type = first && typeText(first);
  if (!type || !callable || parentOf(statement)?.type !== "Block") return undefined;
  if (mayRevert(first) || !hasStackRoom(callable)) return undefined;
  const [name, gap, location] = [
    localName(first, callable, statement),
    separatorAt(statement),
    textOf(first.node),
  ];
  return [
    insertBefore(withLeadingComments(statement), `${type} ${name} = ${location};${gap}`),
    ...accesses.map(({ node }) => replace(node, name)),
    ...(storeAfter ? [insertAfter(statement, `${gap}${location} = ${name};`)] : []),
  ];
}
