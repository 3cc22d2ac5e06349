import type { MethodEntry } from "../../../cvl/ast.js";
import type { Contract } from "../../../solidity/declarations.js";
import { derivedContractsOf } from "../../../solidity/inheritance.js";
import type { Program } from "../../../solidity/program.js";
import { hasMethod } from "./methods.js";
import type { Scope } from "./scope.js";

const implementations = (program: Program): Contract[] =>
  program.contracts.filter(({ form }) => form === "contract" || form === "abstract");

/**
 * What a spec that no conf runs is probably about: the contracts named like it that have most of its `entries`, and
 * those that had them all before the change, with their derived contracts.
 */
export function likelyContracts(
  { program, file }: Scope,
  entries: readonly MethodEntry[],
  earlier: Program | undefined,
): Contract[] {
  const stem = file.path
    .replace(/.*\//, "")
    .replace(/\.\w+$/, "")
    .toLowerCase();
  const share = (contract: Contract): number =>
    entries.filter((entry) => hasMethod(contract, entry)).length / entries.length;
  const fitted = new Set(
    (earlier ? implementations(earlier) : []).filter((each) => share(each) === 1).map(({ name }) => name),
  );
  const likely = implementations(program).filter((contract) => {
    const isNamesake = contract.name.toLowerCase().replace(/harness$/, "") === stem;
    return fitted.has(contract.name) || (isNamesake && share(contract) >= 0.5);
  });
  const harnesses =
    likely.length === 0
      ? []
      : implementations(program).filter(
          ({ name }) => /harness/i.test(name) && name.toLowerCase().includes(stem),
        );
  return [...new Set([...likely.flatMap(derivedContractsOf), ...harnesses])].sort(
    (a, b) => Number(likely.includes(b)) - Number(likely.includes(a)),
  );
}
