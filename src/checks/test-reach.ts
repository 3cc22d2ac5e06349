import { onlyTests } from "../forge/filters.js";
import { callReader } from "../forge/traces.js";
import type { Callable, Contract } from "../solidity/declarations.js";
import { entryPointsOf, functionsOf } from "../solidity/inheritance.js";
import { memoize } from "../solidity/memo.js";
import type { CheckContext } from "./check.js";
import { inRepository, splitId } from "./ids.js";
import { testFilters } from "./test-filters.js";
import { contractNamed, entryPointNamed } from "./named-code.js";
import { headProgram } from "./programs.js";
import { headSide } from "./sides/side.js";

/** A function that was entered from outside during a test, the test itself included. */
export interface Entry {
  /** `path:Contract:signature`, or `path:Contract` for a deployment. */
  id: string;
  contract: Contract;
  callables: Callable[];
  inSetUp: boolean;
}

const constructorsOf = memoize((contract: Contract) =>
  functionsOf(contract).filter(({ form }) => form === "constructor"),
);

function callablesFor(contract: Contract, signature: string): Callable[] {
  if (signature === "constructor") return constructorsOf(contract);
  if (signature === "") return entryPointsOf(contract).filter(({ form }) => form !== "function");
  return [entryPointNamed(contract, signature)].filter((callable) => callable !== undefined);
}

/** What each test calls on the head, from Forge's traces. A fuzz test's trace is that of one of its runs. */
export async function entriesOfTests(
  context: CheckContext,
  ids: readonly string[],
  signal?: AbortSignal,
): Promise<Map<string, Entry[]>> {
  const side = await context.shared(headSide);
  const [build, program] = await Promise.all([side.build(), context.shared(headProgram)]);
  if (!build.ok || ids.length === 0) return new Map();

  const callsIn = callReader(build.contracts);
  const run = {
    filters: onlyTests(testFilters(context), ids.map(splitId)),
    env: { FOUNDRY_FUZZ_RUNS: "4" },
    signal,
  };
  const traced = await side.forge.read({ ...run, traces: true }, (testId, raw): [string, Entry[]] => {
    const entries = callsIn(raw).flatMap(({ contract: owner, signature, inSetUp }) => {
      const id = inRepository(context.project, owner);
      const contract = contractNamed(program, id);
      if (!contract) return [];
      return {
        id: signature === "constructor" ? id : `${id}:${signature || "fallback()"}`,
        contract,
        callables: callablesFor(contract, signature),
        inSetUp,
      };
    });
    return [inRepository(context.project, testId), entries];
  });
  const asked = new Set(ids);
  return new Map(traced.filter(([id]) => asked.has(id)));
}
