import { constantValue } from "../constants.js";
import type { Struct, Variable } from "../declarations.js";
import { memoizeAcyclic } from "../memo.js";
import { declarationOf, declaredType, fieldsOf, packedSize, type Type } from "../types.js";

export const SLOT_BYTES = 32n;

export function wholeSlots(bytes: bigint): bigint {
  return ((bytes + SLOT_BYTES - 1n) / SLOT_BYTES) * SLOT_BYTES;
}

const EXTERNAL_FUNCTION_BYTES = 24n;
const INTERNAL_FUNCTION_BYTES = 8n;

/** Where each variable starts, in bytes, when they are packed from the byte `first`; and where the last ends. */
export function pack(variables: readonly Variable[], first = 0n): { starts: bigint[]; end: bigint } {
  let end = first;
  const starts = variables.map((variable) => {
    const bytes = bytesOf(declaredType(variable));
    const start = (end % SLOT_BYTES) + bytes <= SLOT_BYTES ? end : wholeSlots(end);
    end = start + bytes;
    return start;
  });
  return { starts, end };
}

export const slotsFor = (variables: readonly Variable[]): bigint =>
  wholeSlots(pack(variables).end) / SLOT_BYTES;

export const structBytes = memoizeAcyclic(SLOT_BYTES, (struct: Struct): bigint =>
  wholeSlots(pack(fieldsOf(struct)).end),
);

function arrayBytes(element: bigint, length: bigint): bigint {
  if (element === 0n || element > SLOT_BYTES) return element * length;
  const perSlot = SLOT_BYTES / element;
  return ((length + perSlot - 1n) / perSlot) * SLOT_BYTES;
}

/** The room that a type takes in storage, by the rules that the language fixes. */
export function bytesOf(type: Type): bigint {
  const struct = declarationOf(type, "struct");
  if (struct) return structBytes(struct);
  if (type.kind === "function") {
    return type.node.visibility === "external" ? EXTERNAL_FUNCTION_BYTES : INTERNAL_FUNCTION_BYTES;
  }
  const length = type.kind === "array" && type.length ? constantValue(type.length) : undefined;
  if (type.kind === "array" && length !== undefined) return arrayBytes(bytesOf(type.element), length);
  return BigInt(packedSize(type) ?? SLOT_BYTES);
}
