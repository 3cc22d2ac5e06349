import { Catalogue } from "../forge/catalogue.js";
import { DeployedCode, selectorOf } from "../forge/deployed-code.js";
import { onlyTests } from "../forge/filters.js";
import { framesIn, traceOf, type Frame } from "../forge/traces.js";
import type { Callable, Contract } from "../solidity/declarations.js";
import { testFilters, type CheckContext } from "./check.js";
import { inRepository, splitId } from "./ids.js";
import { CONSTRUCTOR, callablesFor, contractNamed, signatureFor } from "./named-code.js";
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

/** What each test calls on the head, from Forge's traces. A fuzz test's trace is that of one of its runs. */
export async function entriesOfTests(
  context: CheckContext,
  ids: readonly string[],
  signal?: AbortSignal,
): Promise<Map<string, Entry[]>> {
  const side = await context.shared(headSide);
  const [build, program] = await Promise.all([side.build(), context.shared(headProgram)]);
  if (!build.ok || ids.length === 0) return new Map();
  const catalogue = new Catalogue(build.contracts);

  function entriesIn(roots: Frame[], code: DeployedCode, inSetUp: boolean): Entry[] {
    const entries = new Map<string, Entry>();
    for (const frame of framesIn(roots)) {
      const compiled = code.enter(frame);
      const owner = compiled && inRepository(context.project, compiled.id);
      const contract = owner === undefined ? undefined : contractNamed(program, owner);
      if (!compiled || owner === undefined || !contract) continue;
      const signature = frame.isCreation ? CONSTRUCTOR : signatureFor(compiled, selectorOf(frame));
      const id = frame.isCreation ? owner : `${owner}:${signature}`;
      if (!entries.has(id))
        entries.set(id, { id, contract, callables: callablesFor(contract, signature), inSetUp });
    }
    return [...entries.values()];
  }

  const run = {
    filters: onlyTests(testFilters(context), ids.map(splitId)),
    env: { FOUNDRY_FUZZ_RUNS: "4" },
    signal,
  };
  const traced = await side.forge.read({ ...run, detail: "calls" }, (testId, raw): [string, Entry[]] => {
    const [{ setUp, test }, code] = [traceOf(raw), new DeployedCode(catalogue)];
    return [
      inRepository(context.project, testId),
      [...entriesIn(setUp, code, true), ...entriesIn(test, code, false)],
    ];
  });
  const asked = new Set(ids);
  return new Map(traced.filter(([id]) => asked.has(id)));
}
