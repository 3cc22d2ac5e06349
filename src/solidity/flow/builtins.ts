import type { Node, ast } from "../ast.js";
import type { Builder } from "./builder.js";
import { evaluate, reference } from "./expressions.js";
import { elementPlace, fieldPlace, placeIn, pointer } from "./places.js";
import { FALSE, Source, TRUE, operation, unknown, type Value } from "./values.js";

function resize(
  builder: Builder,
  node: Node,
  receiver: Node,
  method: string,
  pushed: Value | undefined,
): Value {
  const array = placeIn(reference(builder, receiver));
  if (!array) {
    builder.add(node, { kind: "opaque", arguments: pushed ? [pushed] : [] });
    return unknown();
  }
  const length = fieldPlace(array, "length");
  const before = builder.read(node, length);
  const place = elementPlace(array, before);
  builder.write(node, length, operation(method === "push" ? "+" : "-", [before, TRUE]));
  builder.write(node, place, pushed ?? FALSE);
  return pushed ? before : pointer(place);
}

export function selfDestruct(builder: Builder, node: Node, beneficiary: Value): void {
  builder.add(node, { kind: "selfdestruct", beneficiary });
  builder.finish(node, { kind: "end", values: [] });
}

export function followBuiltin(
  builder: Builder,
  node: ast.FunctionCall,
  name: string,
  receiver?: Node,
): Value {
  const given = name === "abi.decode" ? node.arguments.slice(0, 1) : node.arguments;
  const operands = given.map((argument) => evaluate(builder, argument));
  const [first = FALSE] = operands;
  if (receiver) return resize(builder, node, receiver, name, operands[0]);
  switch (name) {
    case "require":
    case "assert":
      builder.branch(
        node.arguments[0] ?? node,
        first,
        () => undefined,
        () => {
          builder.finish(node, { kind: "revert" });
        },
      );
      return FALSE;
    case "revert":
      builder.finish(node, { kind: "revert" });
      return FALSE;
    case "selfdestruct":
    case "suicide":
      selfDestruct(builder, node, first);
      return FALSE;
    case "gasleft":
      return builder.gasLeft(node);
    case "keccak256":
    case "sha3":
    case "sha256":
    case "ripemd160":
      return builder.compute(
        node,
        "hash",
        operands,
        operands.some(({ sources }) => sources) ? Source.hash : 0,
      );
    case "ecrecover":
      return builder.compute(node, name, operands, Source.signer);
    case "abi.encodePacked":
    case "bytes.concat":
    case "string.concat":
      return builder.compute(node, "packed", operands);
    case "blockhash":
    case "block.blockhash":
      return operation("blockhash", operands, Source.block);
    default:
      return operation(name, operands);
  }
}
