import { endOf, parentOf, startOf, type Node, type ast } from "../../solidity/ast.js";
import { constantValue } from "../../solidity/constants.js";
import { typeOf } from "../../solidity/expression-types.js";
import { fileOf, textOf } from "../../solidity/source-file.js";
import type { Mutation, Operator } from "../mutant.js";

/** From the loosest binding to the tightest. Assignments bind looser still. */
const PRECEDENCE = ["||", "&&", "== !=", "< > <= >=", "|", "^", "&", "<< >>", "+ -", "* / %", "**"];

function precedence(operator: string): number {
  return PRECEDENCE.findIndex((level) => level.split(" ").includes(operator));
}

function parenthesized(text: string, isNeeded: boolean): string {
  return isNeeded ? `(${text})` : text;
}

/** The operation with another operator or other operands, in parentheses where it would otherwise regroup. */
export function rewritten(
  node: ast.BinaryOperation,
  operator: string,
  [left, right]: readonly [Node, Node] = [node.left, node.right],
): string {
  const level = precedence(operator);
  const binds = (other: Node | undefined): number | undefined =>
    other?.type === "BinaryOperation" ? precedence(other.operator) : undefined;
  const operand = (side: Node, tightness: number): string =>
    parenthesized(textOf(side), level >= 0 && (binds(side) ?? Infinity) < tightness);
  const between = fileOf(node).code.slice(endOf(node.left), startOf(node.right));
  const text =
    operand(left, operator === "**" ? level + 1 : level) +
    between.replace(node.operator, `${/^\s/.test(between) ? "" : " "}${operator}`).replace(/\S$/, "$& ") +
    operand(right, level + 1);
  const parent = parentOf(node);
  const outer = binds(parent) ?? -1;
  const isRightOperand = parent?.type === "BinaryOperation" && parent.right === node;
  return parenthesized(text, level >= 0 && (outer > level || (outer === level && isRightOperand)));
}

/** The compiler works out literals exactly, and rejects a zero divisor or a result that is no whole number. */
export function compiles(operator: string, left: Node, right: Node): boolean {
  const [a, b] = [constantValue(left), constantValue(right)];
  if (b === 0n && /^[/%]=?$/.test(operator)) return false;
  const areLiterals = typeOf(left).kind === "literal" && typeOf(right).kind === "literal";
  if (!areLiterals) return true;
  if (a === undefined || b === undefined) return false;
  if (operator === "/") return a % b === 0n;
  if (operator === "**" || operator === "<<") return b < 256n && a.toString(2).length * Number(b) < 256;
  return operator !== "-" || a >= b;
}

/** Operators that a library defines for its own type come one by one, so the replacement may not exist. */
export function isBuiltIn(node: ast.BinaryOperation): boolean {
  const type = typeOf(node.left);
  return type.kind !== "declared" || type.declaration.kind !== "value-type";
}

const IDENTITIES: Record<string, bigint | undefined> = {
  "+": 0n,
  "-": 0n,
  "<<": 0n,
  ">>": 0n,
  "*": 1n,
  "/": 1n,
};

/** As between `x + 0` and `x - 0`. */
function areBothIdle(node: ast.BinaryOperation, operator: string): boolean {
  const value = constantValue(node.right);
  const leavesAlone = (each: string): boolean => IDENTITIES[each.replace(/=$/, "")] === value;
  return value !== undefined && leavesAlone(node.operator) && leavesAlone(operator);
}

/** An operator that replaces binary operators by a table. */
export function byTable(
  id: string,
  table: Partial<Record<ast.BinOp, string[]>>,
  isPointless: (node: ast.BinaryOperation, operator: string) => boolean = () => false,
): Operator {
  const mutate = (node: Node): Mutation[] => {
    if (node.type !== "BinaryOperation" || !table[node.operator] || !isBuiltIn(node)) return [];
    return (table[node.operator] ?? [])
      .filter((operator) => compiles(operator, node.left, node.right))
      .filter((operator) => !areBothIdle(node, operator) && !isPointless(node, operator))
      .map((operator) => ({
        node,
        replacement: rewritten(node, operator),
        description: `\`${node.operator}\` becomes \`${operator}\``,
      }));
  };
  return { id, mutate };
}

export const arithmetic = byTable("arithmetic", {
  "+": ["-"],
  "-": ["+"],
  "*": ["/"],
  "/": ["*"],
  "%": ["/"],
  "**": ["*"],
});

export const bitwise = byTable("bitwise", { "&": ["|"], "|": ["&"], "^": ["|"], "<<": [">>"], ">>": ["<<"] });

export const logical = byTable("logical", { "&&": ["||"], "||": ["&&"] });

export const assignment = byTable("assignment", {
  "+=": ["-=", "="],
  "-=": ["+=", "="],
  "*=": ["/="],
  "/=": ["*="],
  "%=": ["/="],
  "|=": ["&="],
  "&=": ["|="],
  "^=": ["|="],
  "<<=": [">>="],
  ">>=": ["<<="],
});
