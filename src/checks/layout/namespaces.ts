import { findAll, type Node } from "../../solidity/ast.js";
import { contractAround, type Callable, type Contract, type Struct } from "../../solidity/declarations.js";
import { functionsOf, linearize } from "../../solidity/inheritance.js";
import { memoize } from "../../solidity/memo.js";
import { lookUp } from "../../solidity/names.js";
import { reachedFrom } from "../../solidity/reach.js";
import { declarationOf, declaredType } from "../../solidity/types.js";
import type { Namespace } from "./model.js";
import { slotValue } from "../../solidity/storage/slot-values.js";
import type { SourceTypes } from "./source-types.js";
import { customTag } from "../../solidity/storage/tags.js";

/** `pointer.slot := value`, where the pointer is to a struct. */
interface Pin {
  struct: Struct;
  value: Node;
}

function pointerName(target: Node | undefined): string | undefined {
  if (target?.type === "AssemblyMemberAccess") {
    return target.memberName.name === "slot" ? target.expression.name : undefined;
  }
  return target?.type === "Identifier" ? /^(.+)[._]slot$/.exec(target.name)?.[1] : undefined;
}

const pinsIn = memoize((callable: Callable): Pin[] =>
  findAll(callable.body, "AssemblyAssignment").flatMap((assignment) => {
    const name = pointerName(assignment.names[0]);
    const [pointer] = name === undefined ? [] : lookUp(name, assignment);
    const struct = pointer?.kind === "variable" ? declarationOf(declaredType(pointer), "struct") : undefined;
    return struct ? [{ struct, value: assignment.expression }] : [];
  }),
);

/** Every function and modifier that can run as `contract`, those of libraries included. */
export const codeOf = memoize((contract: Contract): Callable[] => [
  ...new Set(functionsOf(contract).flatMap((callable) => [...reachedFrom(callable, contract)])),
]);

const idOf = (struct: Struct): string | undefined => customTag(struct.node, "storage-location");

/** The structs that a contract or its parents mark as namespaces. */
export function annotatedStructs(contract: Contract): Struct[] {
  return linearize(contract)
    .toReversed()
    .flatMap(({ members }) => members.filter((member) => member.kind === "struct"))
    .filter((struct) => idOf(struct) !== undefined);
}

/** The structs that are marked as namespaces, and those that the contract's code pins to a constant slot. */
export function namespacesOf(contract: Contract, types: SourceTypes): Namespace[] {
  const parents = linearize(contract);
  const namespace = (struct: Struct, slot?: bigint, slotNodes: Node[] = []): Namespace => ({
    id: idOf(struct),
    slot,
    slotNodes,
    isInherited: parents.some((parent) => parent === contractAround(struct.node)),
    struct: types.struct(struct),
  });
  const found: Namespace[] = [];
  const has = ({ node }: Struct, at?: bigint): boolean =>
    found.some(({ struct, slot }) => struct.node === node && (at === undefined || slot === at));

  const pins = codeOf(contract).flatMap(pinsIn);
  for (const { struct, value } of pins) {
    const { slot, through } = slotValue(value, contract);
    if (slot !== undefined && !has(struct, slot)) found.push(namespace(struct, slot, [...through, value]));
  }
  const annotated = pins.map(({ struct }) => struct).filter((struct) => idOf(struct) !== undefined);
  for (const struct of [...annotatedStructs(contract), ...annotated]) {
    if (!has(struct)) found.push(namespace(struct));
  }
  const order = ({ id, slot }: Namespace): string => `${id ?? ""} ${slot ?? ""}`;
  return found.sort((a, b) => order(a).localeCompare(order(b), "en"));
}
