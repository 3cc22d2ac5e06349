import { enclosing, endOf, findAll, parentOf, startOf, type Node, type ast } from "../ast.js";
import { numberValue } from "../constants.js";
import type { Variable } from "../declarations.js";
import { memoize } from "../memo.js";
import { lookUp } from "../names.js";
import type { Builder, Path } from "./builder.js";
import { valueOfVariable } from "./expressions.js";
import { followLoop } from "./loops.js";
import { followOpcode } from "./opcodes.js";
import { placeOfSlot, pointer } from "./places.js";
import {
  FALSE,
  TRUE,
  constant,
  literal,
  memberOf,
  operation,
  partOf,
  unknown,
  type Value,
} from "./values.js";

const functionsIn = memoize(
  (block: Node) => new Map(findAll(block, "AssemblyFunctionDefinition").map((each) => [each.name, each])),
);

const definitionCalledBy = memoize((call: ast.AssemblyCall) =>
  functionsIn(enclosing(call, "InlineAssemblyStatement") ?? call).get(call.functionName),
);

/** Before 0.7 `x.slot` was spelled `x_slot`. */
const variableNamedBy = memoize((node: ast.AssemblyCall | ast.Identifier): Variable | undefined => {
  const name = node.type === "Identifier" ? node.name : node.functionName;
  const [found] = [
    ...lookUp(name, node),
    ...(name.endsWith("_slot") ? lookUp(name.slice(0, -"_slot".length), node) : []),
  ];
  return found?.kind === "variable" ? found : undefined;
});

const running = new Set<Node>();

function callFunction(builder: Builder, definition: ast.AssemblyFunctionDefinition, given: Value[]): Value {
  if (running.has(definition) || !builder.mayFollowCall()) return unknown(given);
  const { locals, scope } = builder;
  builder.scope = { ...scope, returns: [] };
  builder.locals = new Map(definition.arguments.map(({ name }, index) => [name, given[index] ?? FALSE]));
  for (const { name } of definition.returnArguments) builder.locals.set(name, FALSE);
  running.add(definition);
  try {
    followAssembly(builder, definition.body);
  } finally {
    running.delete(definition);
  }
  builder.join(definition, builder.scope.returns);
  const results = definition.returnArguments.map(({ name }) => builder.locals.get(name) ?? FALSE);
  [builder.locals, builder.scope] = [locals, scope];
  return results.length === 1 && results[0] ? results[0] : operation("tuple", results);
}

/** `gas()` is the instruction even where a variable has its name. */
const isBareName = (node: ast.AssemblyCall): boolean =>
  node.arguments.length === 0 && endOf(node) - startOf(node) === node.functionName.length;

function nameValue(builder: Builder, node: ast.AssemblyCall | ast.Identifier, name: string): Value {
  const local = builder.locals.get(name);
  if (local) return local;
  const variable = variableNamedBy(node);
  if (variable) return valueOfVariable(builder, variable);
  if (name === "leave") builder.scope.returns.push(...builder.leave());
  return name === "true" ? TRUE : name === "false" ? FALSE : followOpcode(builder, node, name, []);
}

function valueOf(builder: Builder, node: Node | null): Value {
  switch (node?.type) {
    case "Identifier":
      return nameValue(builder, node, node.name);
    case "AssemblyCall": {
      if (isBareName(node)) return nameValue(builder, node, node.functionName);
      // Arguments are worked out from right to left.
      const given = node.arguments
        .toReversed()
        .map((argument) => valueOf(builder, argument))
        .reverse();
      const definition = definitionCalledBy(node);
      return definition
        ? callFunction(builder, definition, given)
        : followOpcode(builder, node, node.functionName, given);
    }
    case "AssemblyMemberAccess": {
      const base = valueOf(builder, node.expression);
      return node.memberName.name === "length" ? memberOf(base, "length") : base;
    }
    case "DecimalNumber":
    case "HexNumber":
      return constant(numberValue(node.value) ?? 0n);
    case "BooleanLiteral":
      return node.value ? TRUE : FALSE;
    case "StringLiteral":
    case "HexLiteral":
      return literal(node.value);
    default:
      return FALSE;
  }
}

function assign(builder: Builder, node: ast.AssemblyAssignment | ast.AssemblyLocalDefinition): void {
  const whole = valueOf(builder, node.expression);
  for (const [index, target] of node.names.entries()) {
    const value = node.names.length === 1 || !node.expression ? whole : partOf(whole, index);
    const identifier = target.type === "Identifier" ? target : target.expression;
    const isLocal = node.type === "AssemblyLocalDefinition" || builder.locals.has(identifier.name);
    const variable = isLocal ? undefined : variableNamedBy(identifier);
    const part = target.type === "Identifier" ? undefined : target.memberName.name;
    if (part === "length") continue;
    const isSlot = part === "slot" || (variable !== undefined && variable.name !== identifier.name);
    builder.locals.set(variable ?? identifier.name, isSlot ? pointer(placeOfSlot(value)) : value);
  }
}

function followSwitch(builder: Builder, node: ast.AssemblySwitch): void {
  const subject = valueOf(builder, node.expression);
  const taken: Path[] = [];
  for (const each of node.cases) {
    const matches = each.value ? operation("==", [subject, valueOf(builder, each.value)]) : TRUE;
    const otherwise = builder.fork(each, matches);
    followAssembly(builder, each.block);
    taken.push(...builder.leave());
    builder.join(node, otherwise);
  }
  builder.join(node, taken);
}

function followBlock(builder: Builder, node: ast.AssemblyBlock): void {
  for (const each of node.operations) followAssembly(builder, each);
  // Kept alive, a local would hide a Solidity variable or an instruction of the same name.
  if (parentOf(node)?.type !== "InlineAssemblyStatement") return;
  for (const name of builder.locals.keys()) if (typeof name === "string") builder.locals.delete(name);
}

/** Adds a statement of inline assembly to the flow. */
export function followAssembly(builder: Builder, node: Node): void {
  if (!builder.at) return;
  const following = (part: Node) => (): void => {
    followAssembly(builder, part);
  };
  switch (node.type) {
    case "AssemblyBlock":
      followBlock(builder, node);
      break;
    case "AssemblyLocalDefinition":
    case "AssemblyAssignment":
      assign(builder, node);
      break;
    case "AssemblyIf":
      builder.branch(node.condition, valueOf(builder, node.condition), following(node.body));
      break;
    case "AssemblySwitch":
      followSwitch(builder, node);
      break;
    case "AssemblyFor":
      followAssembly(builder, node.pre);
      followLoop(builder, node, {
        test: () => valueOf(builder, node.condition),
        body: following(node.body),
        advance: following(node.post),
      });
      break;
    case "Break":
      builder.scope.breaks.push(...builder.leave());
      break;
    case "Continue":
      builder.scope.continues.push(...builder.leave());
      break;
    default:
      valueOf(builder, node);
  }
}
