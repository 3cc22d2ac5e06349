import { occupiesStorage, type Contract } from "../../solidity/declarations.js";
import { linearize, stateVariablesOf } from "../../solidity/inheritance.js";
import { memoize } from "../../solidity/memo.js";
import { referencesOf } from "../../solidity/names.js";
import { excerptOf } from "../../solidity/source-file.js";
import { SLOT_BYTES } from "../../solidity/storage/packing.js";
import type { Storage } from "./model.js";
import { namespacesOf } from "./namespaces.js";
import { slotValue } from "../../solidity/storage/slot-values.js";
import { SourceTypes } from "./source-types.js";

/** Each with its place among its derived contract's parents, since that decides where its variables lie. */
function missingParents(contract: Contract): string[] {
  return linearize(contract).flatMap(({ name, node }) =>
    node.baseContracts.flatMap(({ baseName }, index) =>
      referencesOf(baseName)[0]?.kind === "contract"
        ? []
        : `\`${baseName.namePath}\` (parent ${index + 1} of \`${name}\`) was not found`,
    ),
  );
}

/** The slot after `layout at`, or 0. */
function firstSlot(contract: Contract, types: SourceTypes): bigint {
  const written = contract.node.storageLayout;
  if (!written) return 0n;
  const { slot } = slotValue(written, contract);
  if (slot === undefined) types.unknowns.add(`\`layout at ${excerptOf(written)}\` could not be worked out`);
  return slot ?? 0n;
}

/** A contract's storage as its sources give it. */
export const sourceStorage = memoize((contract: Contract): Storage => {
  const types = new SourceTypes();
  const variables = stateVariablesOf(contract).filter(occupiesStorage);
  const fields = types.fields(variables, firstSlot(contract, types) * SLOT_BYTES);
  const namespaces = namespacesOf(contract, types);
  return { fields, namespaces, unknowns: [...missingParents(contract), ...types.unknowns] };
});
