import {
  enclosing,
  findAll,
  isAssignment,
  isWithin,
  parentOf,
  withoutParentheses,
  type Node,
} from "../../../solidity/ast.js";
import { calleeOf } from "../../../solidity/callees.js";
import type { Callable, Contract } from "../../../solidity/declarations.js";
import { dependenciesOf } from "../../../solidity/dependencies.js";
import { entryPointsOf, isComplete, takesPartInOverriding } from "../../../solidity/inheritance.js";
import { variableAt } from "../../../solidity/names.js";
import { modifierOf, reachedFrom, targetOf } from "../../../solidity/reach.js";
import { canonicalText, fileOf } from "../../../solidity/source-file.js";
import type { ChangedDeclarations } from "../../changed-declarations.js";

/** An external function that reaches changed code, in one contract that can be deployed. */
export interface ChangedFunction {
  contract: Contract;
  callable: Callable;
  /** Whether it would be a fault for it to do nothing. */
  shouldAct: boolean;
  /** Its arrays, bytes and strings are only logged, or stored as its last act. */
  ignoresLengths: boolean;
}

const statementsOf = ({ body }: Callable): Node[] => (body?.statements ?? []) as Node[];

const BARE_REVERT = /^(revert\b|(require|assert) \( false [,)]|assembly[^{]*\{[^{}]*\brevert \([^{}]*\}$)/;

/** The functions that a callable runs whatever happens: its modifiers and its top-level calls. */
function alwaysRun(callable: Callable, contract: Contract): Callable[] {
  const modifiers = callable.modifiers.map((invocation) => modifierOf(invocation, contract));
  const called = statementsOf(callable).map((statement) => {
    const isSimple = statement.type === "ExpressionStatement" || statement.type === "ReturnStatement";
    const call = isSimple && statement.expression ? withoutParentheses(statement.expression) : undefined;
    if (call?.type !== "FunctionCall") return undefined;
    const callee = calleeOf(call);
    return callee.kind === "internal" ? targetOf(callee, call, contract) : undefined;
  });
  return [...modifiers, ...called].filter((each) => each?.kind === "callable");
}

/** Naming a parameter to quieten the compiler, and a modifier's `_`, are no part of what a body does. */
function effectiveStatements(callable: Callable): Node[] {
  return statementsOf(callable).filter((statement) => !/^[\w$]+ ;$/.test(canonicalText(statement)));
}

function revertsOnPurpose(entry: Callable, contract: Contract): boolean {
  const certain = new Set([entry]);
  for (const callable of certain) for (const next of alwaysRun(callable, contract)) certain.add(next);
  return [...certain].some((callable) => {
    const [only, ...rest] = effectiveStatements(callable);
    return only !== undefined && rest.length === 0 && BARE_REVERT.test(canonicalText(only));
  });
}

function triesToWrite({ body }: Callable, { returns }: Callable): boolean {
  return findAll(body, "BinaryOperation", "UnaryOperation", "EmitStatement").some((node) => {
    if (node.type !== "BinaryOperation")
      return node.type === "EmitStatement" || /^(\+\+|--|delete)$/.test(node.operator);
    return isAssignment(node) && !returns.some(({ name }) => name === canonicalText(node.left));
  });
}

function shouldAct(entry: Callable, contract: Contract): boolean {
  if (entry.mutability !== "nonpayable" || effectiveStatements(entry).length === 0) return false;
  const reached = [...reachedFrom(entry, contract)].filter(({ form }) => form !== "modifier");
  if (reached.some((callable) => callable.mutability === "nonpayable" && triesToWrite(callable, entry)))
    return true;
  const leadsToEmptyHook = reached.some((callable) => effectiveStatements(callable).length === 0);
  return !leadsToEmptyHook && entry.returns.length === 0 && !takesPartInOverriding(entry);
}

function ignoresLengths(callable: Callable): boolean {
  const sized = callable.parameters.filter(({ location }) => location !== undefined);
  const last = callable.modifiers.length === 0 ? statementsOf(callable).at(-1) : undefined;
  const isStoredLast = (mention: Node): boolean => {
    const parent = parentOf(mention);
    return (
      parent?.type === "BinaryOperation" &&
      parent.operator === "=" &&
      parent.right === mention &&
      parentOf(parent) === last
    );
  };
  const isLogged = (mention: Node): boolean =>
    parentOf(parentOf(mention) ?? mention)?.type === "EmitStatement";
  return findAll(callable.node, "Identifier", "AssemblyCall")
    .filter((mention) => isWithin(mention, callable.body) || enclosing(mention, "ModifierInvocation"))
    .filter((mention) => sized.some(({ name }) => name === canonicalText(mention)))
    .every((mention) => isLogged(mention) || isStoredLast(mention));
}

/** The model puts the contract at one fixed address, which says nothing of code that works only at another. */
function needsItsAddress(entry: Callable, contract: Contract): boolean {
  const inspects = (use: Node | undefined): boolean => {
    if (use?.type === "FunctionCall") return canonicalText(use.expression) === "uint160";
    return use?.type === "BinaryOperation" && [use.left, use.right].some((side) => isFixed(side));
  };
  const isFixed = (side: Node): boolean =>
    variableAt(side)?.mutability === "constant" || /\b0x\w{2}/.test(canonicalText(side));
  return [...reachedFrom(entry, contract)]
    .flatMap(({ body }) => findAll(body, "FunctionCall"))
    .some(
      (call) =>
        call.arguments.length === 1 && canonicalText(call) === "address ( this )" && inspects(parentOf(call)),
    );
}

/** Those whose own text changed come first. `isReported` says which files are production code that is in scope. */
export function changedFunctions(
  changes: ChangedDeclarations,
  isReported: (path: string) => boolean,
): ChangedFunction[] {
  return changes.head.contracts
    .filter((contract) => isReported(contract.file.path) && isComplete(contract))
    .flatMap((contract) =>
      entryPointsOf(contract)
        .filter((callable) => callable.form === "function" && isReported(fileOf(callable.node).path))
        .filter((callable) =>
          [...dependenciesOf([callable], contract)].some((each) => changes.isChanged(each)),
        )
        .filter((callable) => !revertsOnPurpose(callable, contract) && !needsItsAddress(callable, contract))
        .map((callable) => ({
          contract,
          callable,
          shouldAct: shouldAct(callable, contract),
          ignoresLengths: ignoresLengths(callable),
        })),
    )
    .sort((a, b) => Number(changes.isChanged(b.callable)) - Number(changes.isChanged(a.callable)));
}
