import { typeKey } from "./abi.js";
import type { Node } from "./ast.js";
import { occupiesStorage, type Contract, type Variable } from "./declarations.js";
import { transactionsOf } from "./flow/entries.js";
import { deployablesIn } from "./implementers.js";
import { functionsOf, stateVariablesOf } from "./inheritance.js";
import { memoize } from "./memo.js";
import { lookUp } from "./names.js";
import { Program } from "./program.js";
import { Trait, ownTraitsOf } from "./traits.js";
import { declarationOf, declaredType } from "./types.js";
import { writesOf } from "./uses.js";

const storageOf = memoize((contract: Contract) => stateVariablesOf(contract).filter(occupiesStorage));

export const delegates = memoize((contract: Contract): boolean =>
  functionsOf(contract).some((callable) => ownTraitsOf(callable) & Trait.delegates),
);

const keyOf = (variable: Variable): string => typeKey(declaredType(variable));

/** The structs that assembly places at a slot of its choice, as a diamond's libraries do. */
const placedStructs = memoize((program: Program) => {
  const placed = [...program.files.values()]
    .flatMap((file) => file.nodes("AssemblyAssignment"))
    .flatMap(({ names }): Node[] => names)
    .flatMap((name) => (name.type === "AssemblyMemberAccess" ? lookUp(name.expression.name, name) : []));
  return new Set(placed.flatMap((each) => (each.kind === "variable" ? keyOf(each) : [])));
});

/**
 * The variables of other contracts that stand at the same place with the same types before them, where that is no
 * accident: both keep one struct there, as facets do, or the other contract delegates.
 */
export function twinsOf(contract: Contract, variable: Variable): Variable[] {
  const own = storageOf(contract);
  const position = own.indexOf(variable);
  const deployables = deployablesIn(contract.file.program);
  const isStruct = declarationOf(declaredType(variable), "struct") !== undefined;
  return deployables.flatMap((other) => {
    const theirs = storageOf(other).slice(0, position + 1);
    const twin = theirs[position];
    if (
      !twin ||
      other === contract ||
      theirs.some((each, index) => keyOf(each) !== keyOf(own[index] ?? each))
    )
      return [];
    const isAlike = twin !== variable && twin.name === variable.name && deployables.some(delegates);
    return isStruct || isAlike || delegates(other) ? twin : [];
  });
}

/** Whether other code writes the variable's slot under another name. */
export function isWrittenByOthers(contract: Contract, variable: Variable): boolean {
  if (storageOf(contract)[0] === variable && placedStructs(contract.file.program).has(keyOf(variable)))
    return true;
  return twinsOf(contract, variable).some((twin) => twin.initialValue ?? writesOf(twin).length > 0);
}

/** Whether it is a facet or a module, whose code runs on the storage and the balance of another contract. */
export function runsInAnother(contract: Contract): boolean {
  const [first] = storageOf(contract);
  if (first)
    return (
      storageOf(contract).length === 1 &&
      declarationOf(declaredType(first), "struct") !== undefined &&
      isWrittenByOthers(contract, first)
    );
  const usesSlots = transactionsOf(contract).some(({ flow }) =>
    flow.steps.some((step) => "place" in step && step.place.slot && !step.place.isTransient),
  );
  return usesSlots && deployablesIn(contract.file.program).some(delegates);
}
