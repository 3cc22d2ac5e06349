import { contractAround, type Variable } from "../../../solidity/declarations.js";
import { stateVariablesOf } from "../../../solidity/inheritance.js";
import { memoize } from "../../../solidity/memo.js";
import { SLOT_BYTES, pack } from "../../../solidity/storage/packing.js";
import { declarationOf, declaredType } from "../../../solidity/types.js";
import type { ReadyTest } from "../suites.js";

function asAddress(variable: Variable): string | undefined {
  const type = declaredType(variable);
  if (declarationOf(type, "contract")) return `address(${variable.name})`;
  return type.kind === "elementary" && type.name.startsWith("address") ? variable.name : undefined;
}

/** What the test's own code calls the addresses that `setUp` leaves: `address(this)`, `address(token)`, `owner`. */
export const knownAddresses = memoize(({ suite, ready: { start } }: ReadyTest): Map<bigint, string> => {
  const stored = stateVariablesOf(suite).filter(({ mutability }) => mutability === "mutable");
  // Nothing can be placed after a type whose size is not known.
  const unknown = stored.findIndex((variable) => declaredType(variable).kind === "unknown");
  const variables = unknown < 0 ? stored : stored.slice(0, unknown);
  const { starts } = pack(variables);
  const storage = start.accounts.get(start.address)?.storage;
  const names = new Map([[start.address, "address(this)"]]);
  for (const [index, variable] of variables.entries()) {
    const [name, byte = 0n] = [asAddress(variable), starts[index]];
    const isVisible = variable.visibility !== "private" || contractAround(variable.node) === suite;
    const address = BigInt.asUintN(
      160,
      (storage?.get(byte / SLOT_BYTES) ?? 0n) >> (8n * (byte % SLOT_BYTES)),
    );
    if (name !== undefined && isVisible && address !== 0n && !names.has(address)) names.set(address, name);
  }
  return names;
});
