import { availableParallelism } from "node:os";
import { shorterInvariants } from "../../../forge/test-settings.js";
import { groupBy } from "../../../support/group.js";
import { plural } from "../../../support/text.js";
import { suiteOf } from "../../ids.js";
import type { MutationSession, Test } from "./session.js";
import { inParallel, once } from "./pool.js";
import type { DryRun, SwitchRunner } from "./switch-runner.js";

/** Enough sequences for an invariant test to reach nearly all that it ever will. */
const SHORT_RUNS = 4;

/** A switched build with its dry runs, each made when it is first needed. */
export interface DryRuns {
  runner: SwitchRunner;
  /** Of the unit and fuzz tests. */
  quick: () => Promise<DryRun>;
  /** Of a few runs of each invariant test, so it shows only part of their reach. `seconds` is scaled up to all runs. */
  shortInvariants: () => Promise<DryRun>;
  /** Of the whole campaigns of these invariant tests, which take over twice as long when they are recorded. */
  invariants: (tests: readonly Test[]) => Promise<DryRun>;
}

export function dryRunsOf(
  { context, invariantRuns }: MutationSession,
  runner: SwitchRunner,
  tests: readonly Test[],
): DryRuns {
  const record = (some: readonly Test[], noun: string, env?: NodeJS.ProcessEnv): Promise<DryRun> => {
    if (some.length > 0) context.progress(`Recording the reach of ${plural(some.length, noun)}`);
    return runner.record(some, env);
  };
  const invariants = tests.filter(({ kind }) => kind === "invariant");
  const contracts = [...groupBy(invariants, ({ id }) => suiteOf(id)).values()].map((own) => ({
    own,
    dryRun: once(() => record(own, "whole invariant campaign")),
  }));

  return {
    runner,
    quick: once(() =>
      record(
        tests.filter(({ kind }) => kind !== "invariant"),
        "test",
      ),
    ),
    shortInvariants: once(async () => {
      const runs = Math.min(SHORT_RUNS, invariantRuns);
      const dryRun = await record(invariants, "short invariant campaign", shorterInvariants(runs));
      return { ...dryRun, seconds: (dryRun.seconds * invariantRuns) / Math.max(1, runs) };
    }),
    async invariants(wanted) {
      const parts: DryRun[] = [];
      const needed = contracts.filter(({ own }) => own.some((test) => wanted.includes(test)));
      await inParallel(needed, availableParallelism(), async ({ dryRun }) => {
        parts.push(await dryRun());
      });
      return {
        reach: new Map(parts.flatMap(({ reach }) => [...reach])),
        broken: new Map(parts.flatMap(({ broken }) => [...broken])),
        seconds: parts.reduce((sum, { seconds }) => sum + seconds, 0),
      };
    },
  };
}
