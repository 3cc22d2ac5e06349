import { LOOPS, enclosing, endOf, findAll, isWithin, parentOf, rootOf, startOf, type Node } from "../ast.js";
import { calleeOf, isBuiltinCall } from "../callees.js";
import {
  callableAround,
  changesState,
  isEntryPoint,
  variableOf,
  type Callable,
  type Variable,
} from "../declarations.js";
import { effectsOf } from "../effects.js";
import { sameValue } from "../flow/inspect.js";
import { exploreFreely } from "../flow/explore.js";
import { overlaps } from "../flow/places.js";
import { stepsOf, type Flow, type Frame, type StepOf } from "../flow/steps.js";
import { writesIn, type Write } from "../guards/state.js";
import { memoize } from "../memo.js";
import { variableAt } from "../names.js";
import { argumentsFor } from "../overloads.js";
import { directCallees } from "../reach.js";
import { isAssigned, usesOf, type Use } from "../uses.js";

/** The members from a variable down to the part that is named, with `[]` for an index. */
function pathOf(node: Node): string {
  if (node.type === "MemberAccess") return `${pathOf(node.expression)}${node.memberName}/`;
  return node.type === "IndexAccess" ? `${pathOf(node.base)}[]/` : "";
}

/** Logging or checking a changed copy does not keep the change. */
function isOnlyLookedAt(node: Node): boolean {
  const statement = enclosing(
    node,
    "IfStatement",
    "ForStatement",
    "WhileStatement",
    "EmitStatement",
    "ExpressionStatement",
    "RevertStatement",
    "VariableDeclarationStatement",
    "ReturnStatement",
  );
  const expression = statement?.type === "ExpressionStatement" ? statement.expression : undefined;
  if (expression?.type === "FunctionCall" && calleeOf(expression).kind === "event") return true;
  // All that a transaction returns is a report of what it did.
  const callable =
    statement?.type === "ReturnStatement" && node.type !== "Identifier" ? callableAround(node) : undefined;
  if (callable)
    return isEntryPoint(callable) && effectsOf(callable).writes.length === 0 && changesState(callable);
  return (
    statement?.type === "EmitStatement" ||
    statement?.type === "IfStatement" ||
    isBuiltinCall(expression, "require", "assert")
  );
}

/** Two names for one object in memory: a change through one may be kept through the other. */
function givesAnotherName({ kind, access }: Use): boolean {
  const parent = parentOf(access);
  if (kind !== "alias" || parent?.type === "FunctionCall" || parent?.type === "MemberAccess") return false;
  return parent?.type !== "BinaryOperation" || variableAt(rootOf(parent.left))?.location === "memory";
}

function isUsedAfter(variable: Variable, change: Node, path: string, frame: Frame): boolean {
  if (frame.callable.returns.includes(variable)) return true;
  const statement = enclosing(change, "ExpressionStatement");
  const operation = parentOf(change);
  if (
    !statement ||
    (change.type !== "FunctionCall" &&
      operation !== statement.expression &&
      operation?.type !== "TupleExpression")
  )
    return true;
  const loops = findAll(frame.callable.node, ...LOOPS).filter(
    (loop) => isWithin(change, loop) && !isWithin(variable.node, loop.body),
  );
  const isLater = ({ node }: Use): boolean =>
    startOf(node) >= endOf(statement) || loops.some((loop) => isWithin(node, loop));
  const keeps = ({ kind, access }: Use): boolean => {
    if (kind === "assembly") return true;
    const used = pathOf(access);
    if (isAssigned(access) || !(used.startsWith(path) || path.startsWith(used))) return false;
    return variable.location !== "memory" || !isOnlyLookedAt(access);
  };
  const uses = usesOf(variable);
  return (
    uses.some(givesAnotherName) ||
    uses.some((use) => isLater(use) && keeps(use)) ||
    isUsedByCaller(variable, path, frame)
  );
}

/** A `memory` parameter is shared with the caller, unless the caller passed storage and so made a copy. */
function isUsedByCaller(variable: Variable, path: string, { callable, call, parent }: Frame): boolean {
  const position = callable.parameters.indexOf(variable);
  if (position < 0 || variable.location !== "memory") return false;
  const callee = call?.type === "FunctionCall" ? calleeOf(call) : undefined;
  if (call?.type !== "FunctionCall" || callee?.kind !== "internal" || !parent) return true;
  const argument = argumentsFor(call, callable, callee.receiver)[position];
  const passed = argument && variableAt(rootOf(argument));
  return (
    argument !== undefined &&
    passed?.location === "memory" &&
    isUsedAfter(passed, call, pathOf(argument) + path, parent)
  );
}

const updatesLocal = memoize((callable: Callable) =>
  findAll(callable.node, "VariableDeclaration")
    .map(variableOf)
    .some(
      (variable) =>
        variable.location !== "storage" &&
        usesOf(variable).some(({ kind, access, node }) => {
          const operation = parentOf(access);
          return (
            kind === "write" &&
            (access !== node ||
              (variable.initialValue !== undefined &&
                operation?.type !== "TupleExpression" &&
                !(operation?.type === "BinaryOperation" && operation.operator === "=")))
          );
        }),
    ),
);

/** A cheap test that rules most functions out. */
export function mayEditCopy(callable: Callable): boolean {
  if (!changesState(callable)) return false;
  const takesMemory = ({ parameters }: Callable): boolean =>
    parameters.some(({ location }) => location === "memory");
  return updatesLocal(callable) || directCallees(callable, undefined).filter(takesMemory).some(updatesLocal);
}

/** The first change to each copy of storage that nothing keeps. */
export function lostEdits(flow: Flow): StepOf<"edit">[] {
  const lost = stepsOf(flow, "edit").filter((edit) => {
    const { variable, original, node, frame } = edit;
    const path = pathOf(node);
    const part = { ...original, cell: original.cell + path };
    const isMirrored = ({ place, index }: Write): boolean =>
      (index > edit.index ? overlaps(place, part) : place.cell === part.cell) &&
      place.keys.every((key, at) => at >= part.keys.length || sameValue(key, part.keys[at]));
    if (!exploreFreely(flow).completes(edit) || writesIn(flow).some(isMirrored)) return false;
    return !isUsedAfter(variable, node, path, frame);
  });
  return lost.filter((edit) => lost.find(({ variable }) => variable === edit.variable) === edit);
}
