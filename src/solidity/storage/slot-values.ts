import { keccak_256 } from "@noble/hashes/sha3";
import { findAll, withoutParentheses, type Node, type ast } from "../ast.js";
import { constantValue, fold } from "../constants.js";
import type { Contract, Variable } from "../declarations.js";
import { dispatch } from "../inheritance.js";
import { lookUp, referencesOf, variableAt } from "../names.js";
import { writesOf } from "../uses.js";

const MAX_STEPS = 200;

const hash = (bytes: Buffer): bigint => BigInt(`0x${Buffer.from(keccak_256(bytes)).toString("hex")}`);
const word = (value: bigint): Buffer =>
  Buffer.from(BigInt.asUintN(256, value).toString(16).padStart(64, "0"), "hex");

/** The slot that ERC-7201 gives to a namespace's name. */
export function erc7201(name: string): bigint {
  return hash(word(hash(Buffer.from(name)) - 1n)) & ~0xffn;
}

function calleeName({ expression }: ast.FunctionCall): string {
  if (expression.type === "Identifier" || expression.type === "ElementaryTypeName") return expression.name;
  const isAbi = expression.type === "MemberAccess" && calleeIsAbi(expression);
  return isAbi ? `abi.${expression.memberName}` : "";
}

function calleeIsAbi({ expression }: ast.MemberAccess): boolean {
  return expression.type === "Identifier" && expression.name === "abi";
}

/** Works out the expressions that slots are written as: hashes of names, through constants and getters. */
class SlotEvaluator {
  /** The constants and getters that were followed, outermost first. */
  readonly through: Node[] = [];

  constructor(private readonly contract: Contract | undefined) {}

  number(expression: Node | null | undefined): bigint | undefined {
    const node = this.resolve(expression);
    if (!node) return undefined;
    switch (node.type) {
      case "HexNumber":
      case "DecimalNumber":
        return BigInt(node.value);
      case "UnaryOperation":
        return fold(node.operator, [this.number(node.subExpression)]);
      case "BinaryOperation":
        return fold(node.operator, [this.number(node.left), this.number(node.right)]);
      case "FunctionCall":
        return this.called(node);
      default:
        return constantValue(node);
    }
  }

  private called(call: ast.FunctionCall): bigint | undefined {
    const name = calleeName(call);
    if (/^(uint|uint256|bytes32)$/.test(name)) return this.number(call.arguments[0]);
    const bytes = name === "keccak256" || name === "erc7201" ? this.bytes(call.arguments[0]) : undefined;
    if (!bytes) return constantValue(call);
    return name === "keccak256" ? hash(bytes) : erc7201(bytes.toString());
  }

  private bytes(expression: Node | undefined): Buffer | undefined {
    const node = this.resolve(expression);
    if (node?.type === "StringLiteral") return Buffer.from(node.value);
    if (node?.type !== "FunctionCall" || node.arguments.length !== 1) return undefined;
    const [name, [argument]] = [calleeName(node), node.arguments];
    if (name === "bytes" || name === "abi.encodePacked") return this.bytes(argument);
    const value = name === "abi.encode" ? this.number(argument) : undefined;
    return value === undefined ? undefined : word(value);
  }

  /** Follows names and calls without arguments to the expression that they stand for. */
  private resolve(expression: Node | null | undefined): Node | undefined {
    if (!expression || this.through.length > MAX_STEPS) return undefined;
    const node = withoutParentheses(expression);
    const definition = this.definitionOf(node);
    if (!definition) return node;
    this.through.push(definition);
    return this.resolve(definition);
  }

  private definitionOf(node: Node): Node | undefined {
    if (node.type === "AssemblyCall") {
      const [named] = node.arguments.length === 0 ? lookUp(node.functionName, node) : [];
      return named?.kind === "variable" ? fixedValue(named) : undefined;
    }
    if (node.type !== "FunctionCall") {
      const variable = variableAt(node);
      return variable && fixedValue(variable);
    }
    const [getter] = node.arguments.length === 0 ? referencesOf(node.expression) : [];
    if (getter?.kind !== "callable") return undefined;
    const { body } = this.contract ? dispatch(this.contract, getter) : getter;
    const returns = findAll(body, "ReturnStatement");
    return returns.length === 1 ? (returns[0]?.expression ?? undefined) : undefined;
  }
}

function fixedValue(variable: Variable): Node | undefined {
  const isFixed =
    variable.form === "local"
      ? writesOf(variable).every(({ kind }) => kind === "assembly")
      : variable.mutability === "constant" || variable.mutability === "immutable";
  return isFixed ? variable.initialValue : undefined;
}

/** The slot that an expression, in Solidity or in assembly, comes to when the code runs as `contract`. */
export function slotValue(
  expression: Node,
  contract?: Contract,
): { slot: bigint | undefined; through: Node[] } {
  const evaluator = new SlotEvaluator(contract);
  const value = evaluator.number(expression);
  return { slot: value === undefined ? undefined : BigInt.asUintN(256, value), through: evaluator.through };
}
