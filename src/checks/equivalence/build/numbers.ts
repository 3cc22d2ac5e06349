// The numbers that code names, which may be the lengths at which it changes course.
import { findAll, type Node } from "../../../solidity/ast.js";
import { constantValue, numberValue } from "../../../solidity/constants.js";
import { lookUp } from "../../../solidity/names.js";
import { canonicalText } from "../../../solidity/source-file.js";
import type { NamedNumber } from "../job.js";

const COMPARISONS = ["<", "<=", ">", ">=", "==", "!=", "lt", "gt", "slt", "sgt", "eq", "xor"];
/** No calldata is longer. */
const LONGEST = 1n << 24n;

function valueOf(node: Node): bigint | undefined {
  if (node.type === "DecimalNumber" || node.type === "HexNumber") return numberValue(node.value);
  const width = /^type \( uint(\d+) \) \. max$/.exec(
    node.type === "MemberAccess" ? canonicalText(node) : "",
  )?.[1];
  if (width !== undefined) return (1n << BigInt(width)) - 1n;
  if (node.type !== "AssemblyCall" && node.type !== "Identifier") return constantValue(node);
  const [named] = lookUp(node.type === "Identifier" ? node.name : node.functionName, node);
  return named?.kind === "variable" && named.initialValue ? constantValue(named.initialValue) : undefined;
}

export const numbersIn = (node: Node): bigint[] =>
  findAll(
    node,
    "NumberLiteral",
    "DecimalNumber",
    "HexNumber",
    "Identifier",
    "AssemblyCall",
    "MemberAccess",
  ).flatMap((each) => valueOf(each) ?? []);

/** For `2 * length < 20`, that is also 10. */
function turningPoints(operands: readonly Node[]): bigint[] {
  const limits = operands.flatMap((operand) => valueOf(operand) ?? []);
  const others = operands.filter((operand) => valueOf(operand) === undefined).flatMap(numbersIn);
  const solved = limits.flatMap((limit) =>
    others.flatMap((other) =>
      other > 0n ? [limit / other, limit * other, limit + other, limit - other] : [],
    ),
  );
  return [...limits, ...solved, ...others];
}

export function namedNumbers(nodes: readonly Node[]): NamedNumber[] {
  const compared = nodes
    .flatMap((node) => findAll(node, "BinaryOperation", "AssemblyCall"))
    .flatMap((node) => {
      const [operator, operands] =
        node.type === "BinaryOperation"
          ? [node.operator, [node.left, node.right]]
          : [node.functionName, node.arguments];
      const context = canonicalText(node);
      const isLength = /\. length\b|\bcalldatasize\b/.test(context);
      return COMPARISONS.includes(operator)
        ? turningPoints(operands).map(
            (value) => ({ value, context, use: isLength ? "length" : "limit" }) as const,
          )
        : [];
    });
  const others = nodes.flatMap(numbersIn).map((value) => ({ value, context: "", use: "other" }) as const);
  const counters = nodes.flatMap((node) =>
    /\buint8\b/.test(canonicalText(node)) ? [{ value: 256n, context: "uint8", use: "other" } as const] : [],
  );
  return [...compared, ...others, ...counters]
    .filter(({ value }) => value > 1n && value <= LONGEST)
    .map((each) => ({ ...each, value: Number(each.value) }));
}
