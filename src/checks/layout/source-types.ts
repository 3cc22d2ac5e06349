import { constantValue } from "../../solidity/constants.js";
import type { Declaration, Struct, Variable } from "../../solidity/declarations.js";
import { excerptOf } from "../../solidity/source-file.js";
import { declaredType, fieldsOf, namedType, type Type } from "../../solidity/types.js";
import type { Field, StoredStruct, StoredType } from "./model.js";
import { bytesOf, pack, structBytes, SLOT_BYTES } from "../../solidity/storage/packing.js";

const KNOWN_ELEMENTARY = /^(u?int\d+|bytes\d*|string|address|bool)$/;

/** Lays out declarations from their source, and keeps a list of what it could not work out. */
export class SourceTypes {
  readonly unknowns = new Set<string>();
  private readonly structs = new Map<Struct["node"], StoredStruct>();

  fields(variables: readonly Variable[], first = 0n): Field[] {
    const { starts } = pack(variables, first);
    return variables.map((variable, index) => ({
      name: variable.name,
      start: starts[index] ?? first,
      type: this.stored(declaredType(variable)),
      variable,
    }));
  }

  struct(declaration: Struct): StoredStruct {
    const { name: label, node } = declaration;
    const known = this.structs.get(node);
    if (known) return known;
    const struct: StoredStruct = { kind: "struct", label, node, bytes: structBytes(declaration), fields: [] };
    // Recorded before its members, since one of them may be a mapping to the struct itself.
    this.structs.set(node, struct);
    struct.fields = this.fields(fieldsOf(declaration));
    return struct;
  }

  private stored(type: Type): StoredType {
    const bytes = bytesOf(type);
    switch (type.kind) {
      case "elementary":
        if (!KNOWN_ELEMENTARY.test(type.name)) return this.unknown(type.name);
        return { kind: "value", label: type.name, reading: type.name, bytes };
      case "declared":
        return this.declared(type.declaration, bytes);
      case "mapping": {
        const [key, value] = [this.stored(type.key), this.stored(type.value)];
        return { kind: "mapping", label: `mapping(${key.label} => ${value.label})`, bytes, key, value };
      }
      case "array": {
        const element = this.stored(type.element);
        const length = type.length && constantValue(type.length);
        if (type.length && length === undefined) {
          this.unknowns.add(`the array length \`${excerptOf(type.length)}\` could not be worked out`);
        }
        return { kind: "array", label: `${element.label}[${length ?? ""}]`, bytes, element, length };
      }
      case "function": {
        const list = (nodes: typeof type.node.returnTypes): string =>
          nodes.map(({ typeName }) => this.stored(namedType(typeName)).label).join();
        const reading = `function${bytes}(${list(type.node.parameterTypes)})(${list(type.node.returnTypes)})`;
        return { kind: "value", label: excerptOf(type.node), reading, bytes };
      }
      default:
        return this.unknown((type.kind === "unknown" ? type.name : undefined) ?? type.kind);
    }
  }

  private declared(declaration: Declaration, bytes: bigint): StoredType {
    const { name: label, node } = declaration;
    switch (declaration.kind) {
      case "contract":
        return { kind: "value", label, reading: "address", bytes };
      case "enum":
        return {
          kind: "enum",
          label,
          node,
          bytes,
          members: declaration.node.members.map(({ name }) => name),
        };
      case "value-type": {
        const { definition } = declaration.node;
        const wrapped = this.stored(namedType(definition));
        return { ...wrapped, label: `${label} (${wrapped.label})`, node };
      }
      case "struct":
        return this.struct(declaration);
      default:
        return this.unknown(label);
    }
  }

  private unknown(name: string): StoredType {
    this.unknowns.add(`the type \`${name}\` was not found`);
    return { kind: "value", label: name, reading: name, bytes: SLOT_BYTES };
  }
}
