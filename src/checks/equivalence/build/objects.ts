// The objects in memory that a value is made of, and Solidity that visits each.
import { typeKey } from "../../../solidity/abi.js";
import { constantValue } from "../../../solidity/constants.js";
import {
  declarationOf,
  declaredType,
  fieldsOf,
  hasDynamicLength,
  isReferenceType,
  type Type,
} from "../../../solidity/types.js";
import type { Namer } from "./namer.js";
import { assembly } from "./wrapper-helpers.js";

/** A `string` can be cast to `bytes`, so the two can be one object. */
export const objectClass = (type: Type): string => typeKey(type).replace(/^string$/, "bytes");

function membersOf(type: Type): { access: string; type: Type }[] {
  const struct = declarationOf(type, "struct");
  const members = struct
    ? fieldsOf(struct).map((field) => ({ access: `.${field.name}`, type: declaredType(field) }))
    : type.kind === "array"
      ? [{ access: "[i]", type: type.element }]
      : type.kind === "mapping"
        ? [{ access: "[i]", type: type.value }]
        : [];
  return members.filter((member) => isReferenceType(member.type));
}

/** The class of each object inside one of this type. An array's items count twice. */
export function classesInside(type: Type, within: readonly string[] = []): string[] {
  if (within.includes(objectClass(type))) return [];
  const inner = membersOf(type).flatMap((member) => [
    objectClass(member.type),
    ...classesInside(member.type, [...within, objectClass(type)]),
  ]);
  return type.kind === "array" ? [...inner, ...inner] : inner;
}

/** The bytes that the object `value` takes, as a Solidity expression. */
export function sizeOfObject(type: Type, value: string): string {
  if (type.kind === "elementary") return `32 + bytes(${value}).length`;
  if (type.kind === "array")
    return type.length ? `32 * ${String(constantValue(type.length))}` : `32 + 32 * ${value}.length`;
  const struct = declarationOf(type, "struct");
  return String(32 * (struct ? fieldsOf(struct).length : 0));
}

/** Writes one function for each type, which tells where each object of a value lies. */
export class Visitors {
  readonly lines: string[] = [];
  private readonly names = new Map<string, string>();

  constructor(private readonly namer: Namer) {}

  nameFor(type: Type): string {
    const spelled = this.namer.type(type);
    const known = this.names.get(spelled);
    if (known !== undefined) return known;
    const name = `solassayVisit${this.names.size}`;
    this.names.set(spelled, name);
    const size = sizeOfObject(type, "value");
    const visits = membersOf(type).map(({ access, type: inner }) => {
      const visit = `${this.nameFor(inner)}(ledger, root, value${access});`;
      return type.kind === "array" ? `for (uint256 i; i < value.length; i++) ${visit}` : visit;
    });
    const body = [
      // Nothing can be written through an empty array, wherever it lies.
      ...(hasDynamicLength(type) ? [`if (${size} == 32) return;`] : []),
      `uint256 start; ${assembly("start := value")}`,
      `solassayLocate(ledger, root, start, ${size});`,
      ...visits,
    ];
    this.lines.push(
      `function ${name}(uint256 ledger, uint256 root, ${spelled} memory value) private {`,
      ...body.map((line) => `    ${line}`),
      "}",
    );
    return name;
  }
}
