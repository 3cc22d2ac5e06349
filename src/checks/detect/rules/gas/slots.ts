import type { Variable } from "../../../../solidity/declarations.js";
import { slotsFor } from "../../../../solidity/storage/packing.js";
import { declaredType, isReferenceType, packedSize } from "../../../../solidity/types.js";

const WORD = 32;

/** Undefined for an unknown type. Structs, arrays and mappings share a slot with nothing. */
function sizeOf(variable: Variable): number | undefined {
  const type = declaredType(variable);
  return isReferenceType(type) ? WORD : packedSize(type);
}

/**
 * An order of `own` that takes fewer slots after `inherited`, with each slot where its first member was; undefined
 * when none is found.
 */
export function bestOrder(
  own: readonly Variable[],
  inherited: readonly Variable[] = [],
): Variable[] | undefined {
  if ([...inherited, ...own].some((each) => sizeOf(each) === undefined)) return undefined;
  const slots: Variable[][] = [];
  for (const variable of own.toSorted((a, b) => (sizeOf(b) ?? 0) - (sizeOf(a) ?? 0))) {
    const slot = slots.find((members) => slotsFor([...members, variable]) === 1n);
    if (slot) slot.push(variable);
    else slots.push([variable]);
  }
  const place = (variable: Variable | undefined): number => (variable ? own.indexOf(variable) : 0);
  const order = slots
    .map((members) => members.sort((a, b) => place(a) - place(b)))
    .sort((a, b) => place(a[0]) - place(b[0]))
    .flat();
  return slotsFor([...inherited, ...order]) < slotsFor([...inherited, ...own]) ? order : undefined;
}
