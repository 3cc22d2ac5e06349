import { LOOPS, enclosing, findAll, startOf, type Node, type ast } from "../../../solidity/ast.js";
import type { Callable } from "../../../solidity/declarations.js";
import { reachedFrom } from "../../../solidity/reach.js";
import { canonicalText, fileOf } from "../../../solidity/source-file.js";
import type { ProvableTest } from "../select/tests.js";

const ASSERTION = /^_?assert|^expect(Revert|PartialRevert|Emit|Call)/;
/** Being out of reach is the whole point of these, so what asserts is the condition around them. */
const GIVING_UP = /^(revert\b|fail \(|(assert|assertTrue|require) \( false [,)]|assertFalse \( true [,)])/;
const BRANCHES = ["IfStatement", "TryStatement", ...LOOPS] as const;

function calledName({ expression }: ast.ExpressionStatement): string {
  const callee = expression?.type === "FunctionCall" ? expression.expression : undefined;
  if (callee?.type === "Identifier") return callee.name;
  return callee?.type === "MemberAccess" ? callee.memberName : "";
}

/** The test, and the helpers that it uses from the project's own test files. */
export function ownCode({ suite, callable }: ProvableTest, project: string): Callable[] {
  const { workspace } = suite.file.program;
  const isOwn = ({ node }: Callable): boolean => {
    const { path } = fileOf(node);
    return path === suite.file.path || workspace.roleOf(project, path) === "test";
  };
  const isFramework = ({ name }: Callable): boolean => ASSERTION.test(name) || /^(fail|_?bound)$/.test(name);
  return [...reachedFrom(callable, suite)].filter(
    (each) => each === callable || (isOwn(each) && !isFramework(each)),
  );
}

/** The definitions of the `assertEq` and the like that the test may call. */
export function assertionHelpers({ suite, callable }: ProvableTest): Node[] {
  return [...reachedFrom(callable, suite)].filter(({ name }) => ASSERTION.test(name)).map(({ node }) => node);
}

/** The statements that check something. `require` counts only in a test that has nothing else. */
export function assertionsOf(code: readonly Callable[]): Node[] {
  const statements = code.flatMap(({ body }) => findAll(body, "ExpressionStatement", "RevertStatement"));
  const givingUp = statements.filter((statement) => GIVING_UP.test(canonicalText(statement)));
  const calling = (name: RegExp): Node[] =>
    statements.filter(
      (statement) =>
        statement.type === "ExpressionStatement" &&
        name.test(calledName(statement)) &&
        !givingUp.includes(statement),
    );
  const guards = givingUp.map((statement) => enclosing(statement, ...BRANCHES) ?? statement);
  const asserted = calling(ASSERTION);
  return [...new Set([...guards, ...(asserted.length > 0 ? asserted : calling(/^require$/))])];
}

/** Whether every run of the test that passes must go through this statement. */
export function isUnavoidable(statement: Node, test: Callable, code: readonly Callable[]): boolean {
  const maySkipBody = code.some(
    ({ form, body }) => form === "modifier" && findAll(body, "ReturnStatement", ...BRANCHES).length > 0,
  );
  return (
    !maySkipBody &&
    enclosing(statement, "FunctionDefinition", "ModifierDefinition", ...BRANCHES) === test.node &&
    findAll(test.body, "ReturnStatement").every((exit) => startOf(exit) > startOf(statement))
  );
}
