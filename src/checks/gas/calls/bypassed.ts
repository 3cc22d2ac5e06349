import { isEntryPoint, type Callable, type Declaration } from "../../../solidity/declarations.js";
import { groupBy } from "../../../support/group.js";
import { idOf } from "../../named-code.js";
import { isSetUp, runKey, type TestRun } from "./call.js";
import type { ChangedCode } from "./changed-code.js";
import { STEPS, chunks, type Workload } from "./workloads.js";

/** Most functions run in the first test that leads to them, so a few cheap ones are tried before the rest. */
const FIRST_TRIED = 3;

/**
 * A trace of calls shows that an external function ran, but not which of its branches. This traces instructions
 * to find the changed internal functions that every call passed by, with the runs that led towards each.
 */
export async function findBypassed(
  code: ChangedCode,
  runs: readonly TestRun[],
  { built, traceAfter, seed }: Pick<Workload, "built" | "traceAfter" | "seed">,
): Promise<Map<Declaration, TestRun[]>> {
  const leadsTo = (callable: Callable): TestRun[] =>
    runs
      .filter(({ entered }) => entered.some((id) => code.onTheWayOf(id).includes(callable)))
      .sort((a, b) => a.work - b.work);
  const doubts = new Map(
    [...code.declarations]
      .filter((each) => each.kind === "callable")
      .filter((callable) => !isEntryPoint(callable) && callable.form !== "constructor")
      .map((callable) => [callable, leadsTo(callable)] as const)
      // Forge traces no instructions in `setUp`.
      .filter(
        ([, towards]) =>
          towards.length > 0 && towards.every(({ test, work }) => !isSetUp(test) && work <= STEPS.mostWork),
      ),
  );
  const traced = new Set<string>();
  const learn = (run: TestRun): void => {
    if (!run.hasSteps) return;
    traced.add(runKey(run));
    for (const callable of doubts.keys()) if (run.ranInside.includes(idOf(callable))) doubts.delete(callable);
  };
  runs.forEach(learn);

  let bytes = 0;
  for (const count of [FIRST_TRIED, Infinity]) {
    const wanted = new Set([...doubts.values()].flatMap((towards) => towards.slice(0, count)));
    const groups = groupBy(wanted, ({ sample, isIsolated }) => `${sample} ${String(isIsolated)}`);
    for (const batch of [...groups.values()].flatMap((own) =>
      chunks(own, ({ work }) => work, STEPS.workInOneRun),
    )) {
      const open = new Set([...doubts.values()].flat());
      const some = batch.filter((run) => open.has(run) && !traced.has(runKey(run)));
      if (!some[0] || bytes > STEPS.bytes) continue;
      const { sample, isIsolated: isolates } = some[0];
      const result = await traceAfter({
        tests: some.map(({ test }) => test),
        seed,
        sample,
        isolates,
        withSteps: true,
      });
      bytes += result.bytes;
      result.runs.forEach(learn);
    }
  }
  // Of a function that the optimiser dissolves, no instruction is left to be seen.
  return new Map(
    [...doubts].filter(
      ([callable, towards]) => towards.every((run) => traced.has(runKey(run))) && built.hasCodeOf(callable),
    ),
  );
}
