import { availableParallelism } from "node:os";
import { shorterInvariants } from "../../../forge/test-settings.js";
import { groupBy } from "../../../support/group.js";
import { plural } from "../../../support/text.js";
import { suiteOf } from "../../ids.js";
import type { Lab, Test } from "./lab.js";
import { inParallel, once } from "./pool.js";
import type { Recording, Switchboard } from "./recording.js";

/** Enough sequences for an invariant test to reach nearly all that it ever will. */
const GLIMPSE_RUNS = 4;

/** A switched build with its recordings, each made when it is first needed. */
export interface Board {
  switchboard: Switchboard;
  /** Of the unit and fuzz tests. */
  quick: () => Promise<Recording>;
  /** Of a few runs of each invariant test, so it shows only part of their reach. `seconds` is scaled up to all runs. */
  glimpse: () => Promise<Recording>;
  /** Of the whole campaigns of these invariant tests, which take over twice as long when they are recorded. */
  invariants: (tests: readonly Test[]) => Promise<Recording>;
}

export function boardOf(
  { context, invariantRuns }: Lab,
  switchboard: Switchboard,
  tests: readonly Test[],
): Board {
  const record = (some: readonly Test[], noun: string, env?: NodeJS.ProcessEnv): Promise<Recording> => {
    if (some.length > 0) context.progress(`Recording the reach of ${plural(some.length, noun)}`);
    return switchboard.record(some, env);
  };
  const invariants = tests.filter(({ kind }) => kind === "invariant");
  const contracts = [...groupBy(invariants, ({ id }) => suiteOf(id)).values()].map((own) => ({
    own,
    recording: once(() => record(own, "whole invariant campaign")),
  }));

  return {
    switchboard,
    quick: once(() =>
      record(
        tests.filter(({ kind }) => kind !== "invariant"),
        "test",
      ),
    ),
    glimpse: once(async () => {
      const runs = Math.min(GLIMPSE_RUNS, invariantRuns);
      const recording = await record(invariants, "short invariant campaign", shorterInvariants(runs));
      return { ...recording, seconds: (recording.seconds * invariantRuns) / Math.max(1, runs) };
    }),
    async invariants(wanted) {
      const parts: Recording[] = [];
      const needed = contracts.filter(({ own }) => own.some((test) => wanted.includes(test)));
      await inParallel(needed, availableParallelism(), async ({ recording }) => {
        parts.push(await recording());
      });
      return {
        reach: new Map(parts.flatMap(({ reach }) => [...reach])),
        upset: new Map(parts.flatMap(({ upset }) => [...upset])),
        seconds: parts.reduce((sum, { seconds }) => sum + seconds, 0),
      };
    },
  };
}
