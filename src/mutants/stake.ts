import { enclosing, findAll, isAssignment, parentOf, type Node } from "../solidity/ast.js";
import { calleeOf } from "../solidity/callees.js";
import { variableAt } from "../solidity/names.js";
import { canonicalText } from "../solidity/source-file.js";
import { guardName, isBranchCondition, isRevert, isStatement, isYulStatement, nearest } from "./syntax.js";

/** What a statement is responsible for, the weightiest first. */
const STAKES = ["access", "value", "state", "check", "other", "event"] as const;

const CALLER = /\bmsg \. sender\b|\btx \. origin\b|\b(_msgSender|caller|hasRole|isAuthorized) \(/;
const ACCESS_HELPER = /^_?(only|check(Owner|Role|Auth)|(require|assert)(Owner|Admin|Auth|Role)|authorize)/;
const MOVES_VALUE =
  /\b(_?(safe|force)?(transfer|send|mint|burn|approve)\w*|selfdestruct|call|delegatecall) [({]/i;

function isInStorage(node: Node): boolean {
  if (node.type === "IndexAccess") return isInStorage(node.base);
  if (node.type === "MemberAccess") return isInStorage(node.expression);
  const variable = variableAt(node);
  return variable?.form === "state" || variable?.location === "storage";
}

function writesState(subject: Node): boolean {
  return findAll(subject, "BinaryOperation", "UnaryOperation", "FunctionCall", "AssemblyCall").some(
    (node) => {
      switch (node.type) {
        case "BinaryOperation":
          return isAssignment(node) && isInStorage(node.left);
        case "UnaryOperation":
          return /^(\+\+|--|delete)$/.test(node.operator) && isInStorage(node.subExpression);
        case "AssemblyCall":
          return /^[st]store$/.test(node.functionName);
        case "FunctionCall": {
          const callee = calleeOf(node);
          return callee.kind === "builtin" && callee.receiver !== undefined;
        }
      }
    },
  );
}

/** The condition on which the subject reverts, if it is, or is part of, a check. */
function checkedCondition(subject: Node): Node | undefined {
  if (subject.type === "ExpressionStatement" && guardName(subject.expression)) return subject;
  if (isRevert(subject)) return enclosing(subject, "IfStatement")?.condition ?? subject;
  const branch = parentOf(subject);
  if (branch?.type !== "IfStatement" || subject !== branch.condition) return undefined;
  return findAll(branch.trueBody, "RevertStatement", "ExpressionStatement").some(isRevert)
    ? subject
    : undefined;
}

function stakeOf(node: Node): (typeof STAKES)[number] {
  if (node.type === "ModifierInvocation") return "access";
  const subject = nearest(node, (at) => isStatement(at) || isYulStatement(at) || isBranchCondition(at));
  if (!subject) return "other";
  if (subject.type === "EmitStatement") return "event";
  const [text, condition] = [canonicalText(subject), checkedCondition(subject)];
  if (ACCESS_HELPER.test(text)) return "access";
  if (condition && (CALLER.test(canonicalText(condition)) || enclosing(node, "ModifierDefinition"))) {
    return "access";
  }
  if (MOVES_VALUE.test(text)) return "value";
  if (writesState(subject)) return "state";
  return condition ? "check" : "other";
}

/** Zero for access control, and more for code where an unnoticed fault is likely to cost less. */
export function stakeRank(node: Node): number {
  return STAKES.indexOf(stakeOf(node));
}
