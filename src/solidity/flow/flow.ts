import { contractAround, type Callable, type Contract } from "../declarations.js";
import { memoize } from "../memo.js";
import { defaultValue, isStoragePointer } from "./assignments.js";
import { Builder } from "./builder.js";
import { followFunction } from "./functions.js";
import type { Flow } from "./steps.js";
import { Source, type Value } from "./values.js";

interface Built {
  flow: Flow;
  contracts: Set<Contract | undefined>;
  overrides: Builder["overrides"];
  isCutShort: boolean;
}

function build(root: Callable, contract: Contract | undefined, crossesContracts = false): Built {
  const inputs = root.parameters.map((variable): Value =>
    isStoragePointer(variable) ? defaultValue(variable) : { kind: "input", sources: Source.input, variable },
  );
  const builder = new Builder(root, inputs, contract, crossesContracts);
  builder.finish(root.node, { kind: "end", values: followFunction(builder, builder.scope.frame) });
  const { steps, loops, overrides, isCutShort } = builder;
  return { flow: { root, steps, loops }, contracts: new Set([contract]), overrides, isCutShort };
}

const versionsOf = memoize<Callable, Built[]>(() => []);

function holdsIn(contract: Contract | undefined, { contracts, overrides }: Built): boolean {
  if (contracts.has(contract)) return true;
  if (!contract) return false;
  for (const { resolve, found } of overrides.values()) if (resolve(contract) !== found) return false;
  contracts.add(contract);
  return true;
}

/**
 * What a function does when the code is deployed as `contract`, by default the one that declares it.
 * Contracts that override nothing it runs share one flow.
 */
export function flowOf(root: Callable, contract = contractAround(root.node)): Flow {
  const versions = versionsOf(root);
  const known = versions.find((built) => holdsIn(contract, built));
  if (known) return known.flow;
  const built = build(root, contract);
  versions.push(built);
  return built.flow;
}

/** Like `flowOf`, with the calls to the project's own contracts written out in place too. */
export function flowAcrossContracts(root: Callable, contract: Contract): Flow {
  return build(root, contract, true).flow;
}

/** Whether a flow that was built for it grew so large that some of its calls were not followed. */
export function wasCutShort(root: Callable): boolean {
  return versionsOf(root).some(({ isCutShort }) => isCutShort);
}
