import { LOOPS, enclosing, isWithin, parentOf, startOf, type Node } from "../../../../solidity/ast.js";
import type { Callable } from "../../../../solidity/declarations.js";
import {
  isSameLocation,
  isSimpleValue,
  storageAccessesIn,
  type StorageAccess,
} from "../../../../solidity/storage/accesses.js";
import { interferenceIn } from "../../../../solidity/storage/interference.js";
import { isAssigned } from "../../../../solidity/uses.js";

/** Reads of one slot that all see the same value, and the statement before which it can be read once. */
interface ReadRun {
  statement: Node;
  reads: StorageAccess[];
}

/** The statement in a block that always evaluates the node; undefined when it does so only sometimes. */
function statementAlwaysRunning(node: Node): Node | undefined {
  const parent = parentOf(node);
  if (!parent || parent.type === "Block") return parent && node;
  if (parent.type === "IfStatement" || parent.type === "Conditional") {
    return parent.condition === node ? statementAlwaysRunning(parent) : undefined;
  }
  const isShortCircuited =
    parent.type === "BinaryOperation" && /&&|\|\|/.test(parent.operator) && parent.right === node;
  return isShortCircuited || /^(For|While|DoWhile)Statement$/.test(parent.type)
    ? undefined
    : statementAlwaysRunning(parent);
}

/** Whether an effect is sure to come after a read: operands are evaluated first, in no fixed order. */
function comesAfter(effect: Node, read: Node): boolean {
  const whole = isAssigned(effect) ? (parentOf(effect) ?? effect) : effect;
  if (isWithin(read, whole)) return true;
  const statement = enclosing(
    read,
    "ExpressionStatement",
    "VariableDeclarationStatement",
    "ReturnStatement",
    "EmitStatement",
  );
  return startOf(effect) > startOf(read) && !isWithin(effect, statement);
}

/** Reads in loops are left to the rules for loops. */
export function readRunsIn(callable: Callable): ReadRun[] {
  const reads = storageAccessesIn(callable).filter(
    (each) => each.kind === "read" && isSimpleValue(each) && !enclosing(each.node, ...LOOPS),
  );
  const runs: ReadRun[] = [];
  const taken = new Set<StorageAccess>();
  for (const [index, first] of reads.entries()) {
    const statement = taken.has(first) ? undefined : statementAlwaysRunning(first.node);
    const block = statement && parentOf(statement);
    if (!block) continue;
    const later = reads
      .slice(index)
      .filter((each) => isSameLocation(first, each) && isWithin(each.node, block));
    if (later.length < 2) continue;
    const effects = interferenceIn(block, first, "change").filter(
      (node) => startOf(node) >= startOf(statement),
    );
    const run = later.filter(({ node }) => effects.every((effect) => comesAfter(effect, node)));
    if (run[0] !== first) continue;
    for (const each of run) taken.add(each);
    runs.push({ statement, reads: run });
  }
  return runs;
}
