import { abiSignature, abiType, abiTypes, getterShape } from "./abi.js";
import { findAll } from "./ast.js";
import { isEntryPoint, variableOf, type Contract, type Declaration, type Variable } from "./declarations.js";
import { functionsOf, linearize } from "./inheritance.js";
import { memoize } from "./memo.js";
import { referencesOf } from "./names.js";
import { declarationOf, declaredType, fieldsOf } from "./types.js";

/** An entry of a contract's ABI. */
export interface Exposed {
  kind: "function" | "event" | "error";
  declaration: Declaration;
  /** Its name with the types that it takes and returns, and which of them are indexed. */
  shape: string;
  mutability: "view" | "nonpayable" | "payable";
  /** As a message shows it. */
  text: string;
}

function exposed(
  kind: Exposed["kind"],
  declaration: Declaration,
  signature: string,
  returns = "",
  mutability: Exposed["mutability"] = "nonpayable",
): Exposed {
  const result = returns === "" ? "" : ` returns (${returns})`;
  const qualifier = mutability === "nonpayable" ? "" : ` ${mutability}`;
  return { kind, declaration, shape: signature + result, mutability, text: signature + qualifier + result };
}

/** A getter returns a struct as its fields, leaving out mappings and arrays. */
function getterResult(variable: Variable): string {
  const { value } = getterShape(variable);
  const struct = declarationOf(value, "struct");
  if (!struct) return abiType(value);
  return abiTypes(
    fieldsOf(struct).filter((field) => !["array", "mapping"].includes(declaredType(field).kind)),
  );
}

function entriesFor(declaration: Declaration): Exposed[] {
  switch (declaration.kind) {
    case "callable": {
      if (!isEntryPoint(declaration)) return [];
      const mutability = declaration.mutability === "pure" ? "view" : declaration.mutability;
      return [
        exposed(
          "function",
          declaration,
          abiSignature(declaration),
          abiTypes(declaration.returns),
          mutability,
        ),
      ];
    }
    case "variable":
      return declaration.visibility === "public"
        ? [exposed("function", declaration, abiSignature(declaration), getterResult(declaration), "view")]
        : [];
    case "event": {
      const types = declaration.node.parameters.map(
        (each) => abiTypes([variableOf(each)]) + (each.isIndexed ? " indexed" : ""),
      );
      return [
        exposed(
          "event",
          declaration,
          `${declaration.name}(${types.join(",")})${declaration.node.isAnonymous ? " anonymous" : ""}`,
        ),
      ];
    }
    case "error":
      return [exposed("error", declaration, abiSignature(declaration))];
    default:
      return [];
  }
}

/** What a contract declares or inherits, with the events and errors from elsewhere that it raises. */
export const interfaceOf = memoize((contract: Contract): Exposed[] => {
  const isSignal = ({ kind }: Declaration): boolean => kind === "event" || kind === "error";
  const bases = linearize(contract);
  const raised = bases
    .flatMap(({ node }) => findAll(node, "FunctionCall"))
    .flatMap((call) => referencesOf(call.expression).filter(isSignal));
  const members = bases.flatMap((base) => base.members).filter(({ kind }) => kind !== "callable");
  const all = [...members, ...functionsOf(contract), ...raised].flatMap(entriesFor);
  return all.filter(
    (each) => all.find(({ kind, shape }) => kind === each.kind && shape === each.shape) === each,
  );
});

/** Whether all that used `old` still works with `entry`. */
export function serves(entry: Exposed, old: Exposed): boolean {
  if (entry.kind !== old.kind || entry.shape !== old.shape) return false;
  return old.mutability === "nonpayable" || entry.mutability === old.mutability;
}
