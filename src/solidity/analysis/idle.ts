import {
  LOOPS,
  enclosing,
  endOf,
  findAll,
  isAssignment,
  rootOf,
  startOf,
  withoutParentheses,
  type Node,
} from "../ast.js";
import { calleeOf } from "../callees.js";
import { changesState, type Callable } from "../declarations.js";
import { lookUp, variableAt } from "../names.js";
import { canonicalText } from "../source-file.js";
import { Trait, ownTraitsOf } from "../traits.js";
import { usesOf } from "../uses.js";

function isIdle(statement: Node, expression: Node, callable: Callable): boolean {
  if (expression.type === "Identifier" || expression.type === "FunctionCall") return false;
  const isChange =
    expression.type === "BinaryOperation" ? isAssignment(expression) : expression.type === "UnaryOperation";
  if (!isChange) return findAll(expression, "FunctionCall").length === 0;
  if (expression.type !== "BinaryOperation") return false;
  const variable = variableAt(rootOf(expression.left));
  // `x = x` is also how an unused parameter is silenced.
  if (canonicalText(expression.left) === canonicalText(expression.right)) {
    return (
      expression.operator === "=" &&
      variable !== undefined &&
      lookUp(variable.name, callable.node)[0]?.kind === "variable"
    );
  }
  if (enclosing(statement, ...LOOPS)) return false;
  if (
    !variable ||
    variable.form === "state" ||
    variable.location === "storage" ||
    callable.returns.includes(variable)
  )
    return false;
  const isShared =
    variable.form === "parameter" &&
    variable.location === "memory" &&
    rootOf(expression.left) !== expression.left;
  return !isShared && usesOf(variable).every(({ node }) => startOf(node) < endOf(statement));
}

/** Whether a statement's result is thrown away: a bare comparison, or an assignment to a local that is not used again. */
export function hasIdleStatement(callable: Callable): boolean {
  return findAll(callable.body, "ExpressionStatement").some(
    (statement) =>
      statement.expression && isIdle(statement, withoutParentheses(statement.expression), callable),
  );
}

/** A cheap test that spares most functions a flow. */
export function plainlyActs(callable: Callable): boolean {
  return (
    (ownTraitsOf(callable) & Trait.calls) !== 0 ||
    callable.body?.statements.some(({ type }) => type === "EmitStatement") === true
  );
}

/** Whether the function calls a state-changing hook that a derived contract may fill in. */
export function runsHook({ body }: Callable): boolean {
  return findAll(body, "FunctionCall").some((call) => {
    const callee = calleeOf(call);
    return (
      callee.kind === "internal" &&
      changesState(callee.callable) &&
      (callee.callable.node.isVirtual || callee.callable.body?.statements.length === 0)
    );
  });
}
