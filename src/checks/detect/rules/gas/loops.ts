import {
  LOOPS,
  conditionOf,
  enclosing,
  findAll,
  isWithin,
  parentOf,
  type LoopStatement,
  type Node,
  type ast,
} from "../../../../solidity/ast.js";
import { constantValue } from "../../../../solidity/constants.js";
import {
  callableAround,
  variableOf,
  type Callable,
  type Variable,
} from "../../../../solidity/declarations.js";
import { typeOf } from "../../../../solidity/expression-types.js";
import { memoize } from "../../../../solidity/memo.js";
import { variableAt } from "../../../../solidity/names.js";
import type { SourceFile } from "../../../../solidity/source-file.js";
import {
  isOnRevertPath,
  isSameLocation,
  isSimpleValue,
  storageAccessesIn,
  type StorageAccess,
} from "../../../../solidity/storage/accesses.js";
import { interferenceIn, type Concern } from "../../../../solidity/storage/interference.js";
import { declaredType, isElementary, packedSize, type Type } from "../../../../solidity/types.js";
import { writesOf } from "../../../../solidity/uses.js";
import { isLength } from "./caching.js";

/** One storage slot that a loop comes back to on every turn. */
interface LoopSlot {
  loop: LoopStatement;
  /** The first access that may be repeated, and every access to the slot in the loop. */
  first: StorageAccess;
  accesses: StorageAccess[];
}

/** Whether the loop can come round again after running the node. */
function repeatsIn(loop: LoopStatement, node: Node): boolean {
  if (loop.type === "ForStatement" && isWithin(node, loop.initExpression)) return false;
  for (let at = parentOf(node); at && at !== loop; at = parentOf(at)) {
    const last = at.type === "Block" ? at.statements.at(-1) : at;
    if (last?.type === "ReturnStatement") return false;
    if (last?.type === "BreakStatement" && enclosing(at, ...LOOPS) === loop) return false;
  }
  return true;
}

function isUnconditionalIn(loop: LoopStatement, node: Node): boolean {
  for (let at = node, parent = parentOf(at); parent && at !== loop; at = parent, parent = parentOf(at)) {
    const isBranch =
      (parent.type === "IfStatement" || parent.type === "Conditional") && parent.condition !== at;
    if (isBranch || parent.type === "CatchClause") return false;
  }
  return true;
}

/** Whether the slot is accessed on every turn, and not only in some branch. */
export function isOnEveryTurn({ loop, accesses }: LoopSlot): boolean {
  return accesses.some(({ node }) => repeatsIn(loop, node) && isUnconditionalIn(loop, node));
}

/** Each slot goes to the outermost loop that it can be taken out of. */
function slotsIn(callable: Callable, kind: "read" | "write", concern: Concern): LoopSlot[] {
  const slots: LoopSlot[] = [];
  for (const loop of findAll(callable.body, ...LOOPS)) {
    const inLoop = storageAccessesIn(callable).filter(
      (each) => isWithin(each.node, loop) && isSimpleValue(each),
    );
    const judged = new Set(slots.flatMap(({ accesses }) => accesses));
    for (const first of inLoop) {
      if (first.kind !== kind || judged.has(first) || !repeatsIn(loop, first.node) || isOnRevertPath(first))
        continue;
      const accesses = inLoop.filter((each) => isSameLocation(first, each));
      for (const each of accesses) judged.add(each);
      if (interferenceIn(loop, first, concern).length === 0) slots.push({ loop, first, accesses });
    }
  }
  return slots;
}

function callablesWithLoops(file: SourceFile): Callable[] {
  const loops = LOOPS.flatMap((type): readonly Node[] => file.nodes(type));
  return [...new Set(loops.flatMap((loop) => callableAround(loop) ?? []))].filter(
    ({ mutability }) => mutability !== "pure",
  );
}

/** The slots that a loop reads again and again although nothing in it can change them. */
export const invariantReads = memoize((file: SourceFile) =>
  callablesWithLoops(file)
    .flatMap((each) => slotsIn(each, "read", "change"))
    .filter(isOnEveryTurn),
);

/** The slots that a loop writes again and again although nothing else in it looks at them. */
export function repeatedWrites(file: SourceFile): LoopSlot[] {
  return callablesWithLoops(file).flatMap((each) => slotsIn(each, "write", "see"));
}

/** The read of an array's length in the loop's condition, if that is what the slot is. */
export function lengthInCondition({ loop, accesses }: LoopSlot): StorageAccess | undefined {
  return accesses.find((each) => isLength(each) && isWithin(each.node, conditionOf(loop)));
}

export interface Counter {
  variable: Variable;
  /** `i++`, `++i` or `i += 1`. */
  step: Node;
  /** `n` in the condition `i < n`. */
  bound: Node | undefined;
}

/** The variable that a `for` loop declares and counts up by one. */
export function counterOf({
  initExpression,
  conditionExpression,
  loopExpression,
}: ast.ForStatement): Counter | undefined {
  const [declared, ...others] = findAll(initExpression, "VariableDeclaration");
  const step = loopExpression.expression;
  if (!declared || others.length > 0 || !step) return undefined;
  const variable = variableOf(declared);
  const addsOne =
    step.type === "BinaryOperation"
      ? step.operator === "+=" &&
        variableAt(step.left) === variable &&
        step.right.type === "NumberLiteral" &&
        step.right.number === "1"
      : step.type === "UnaryOperation" &&
        step.operator === "++" &&
        variableAt(step.subExpression) === variable;
  const isBelow =
    conditionExpression?.type === "BinaryOperation" &&
    conditionExpression.operator === "<" &&
    variableAt(conditionExpression.left) === variable;
  return addsOne ? { variable, step, bound: isBelow ? conditionExpression.right : undefined } : undefined;
}

/** Whether only the step changes the counter, and the bound keeps it within its type. */
export function cannotOverflow({ variable, step, bound }: Counter): boolean {
  const bits = (type: Type): number | undefined =>
    isElementary(type, /^uint\d+$/) ? (packedSize(type) ?? 32) * 8 : undefined;
  const own = bits(declaredType(variable));
  if (!bound || own === undefined || !writesOf(variable).every(({ node }) => isWithin(node, step)))
    return false;
  const value = constantValue(bound);
  return value === undefined ? (bits(typeOf(bound)) ?? 256) <= own : value < 1n << BigInt(own);
}
