import { constantValue } from "../../../solidity/constants.js";
import { contractAround, type Declaration, type Variable } from "../../../solidity/declarations.js";
import { fileOf, type SourceFile } from "../../../solidity/source-file.js";
import { declaredType, isReferenceType, type Type } from "../../../solidity/types.js";

/** Its message says why a function cannot be wrapped. */
export class Unwrappable extends Error {}

/** Writes names so that they mean the same in another file, by importing each file under an alias. */
export class Namer {
  readonly files: SourceFile[] = [];

  name(declaration: Declaration): string {
    const file = fileOf(declaration.node);
    if (!this.files.includes(file)) this.files.push(file);
    const owner = declaration.kind === "contract" ? undefined : contractAround(declaration.node);
    return [`File${this.files.indexOf(file)}`, owner?.name, declaration.name].filter(Boolean).join(".");
  }

  type(type: Type): string {
    switch (type.kind) {
      case "elementary":
        return type.name;
      case "declared":
        return this.name(type.declaration);
      case "mapping":
        return `mapping(${this.type(type.key)} => ${this.type(type.value)})`;
      case "array":
        return `${this.type(type.element)}[${type.length ? String(constantValue(type.length)) : ""}]`;
      default:
        throw new Unwrappable(
          `it takes or returns a ${type.kind === "function" ? "function" : "type that could not be found"}`,
        );
    }
  }

  /** A variable's type, with a location if it needs one. */
  typed(variable: Variable, location = variable.location): string {
    const { typeName } = variable.node;
    const isPayable = typeName?.type === "ElementaryTypeName" && typeName.stateMutability === "payable";
    const type = declaredType(variable);
    return isPayable
      ? "address payable"
      : this.type(type) + (location && isReferenceType(type) ? ` ${location}` : "");
  }
}
