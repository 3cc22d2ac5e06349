import { startBudget } from "../../support/budget.js";
import { runJobs } from "../../symbolic/pool.js";
import { splitId } from "../ids.js";
import type { ProofVerdict } from "./jobs.js";
import { assignments, type Assignment } from "./plan.js";
import { answerer } from "./questions.js";
import { mayNeedStandIns } from "./replay/stand-ins.js";
import type { ProvableTest } from "./select/tests.js";
import { setUp, type ReadyTest } from "./suites.js";
import type { ProofSession } from "./session.js";

type Examined = { test: ReadyTest; verdict: ProofVerdict } | { test: ProvableTest; problem: string };

/** What is kept back from the search for Forge to replay its findings, on top of what the set-up took. */
const REPLAY_SECONDS = 3;
const REBUILD_SECONDS = 20;

/** Sets the tests up on Forge and explores them on all cores. The results are in the tests' order. */
export async function examine(tests: readonly ProvableTest[], session: ProofSession): Promise<Examined[]> {
  const { budget, z3, secondsEach } = session;
  const began = performance.now();
  const started = await setUp(tests, session);
  const forReplays = REPLAY_SECONDS + (performance.now() - began) / 1000;
  const suites = tests.map(({ suite }) => suite);
  const forBuilding = session.hasBase || mayNeedStandIns(suites, session) ? REBUILD_SECONDS : 0;
  const reserve = Math.min(budget.secondsLeft() / 4, forReplays + forBuilding);

  const planned = assignments(
    [...started.values()].filter((test) => typeof test !== "string"),
    session,
  );
  const outcomes = await runJobs<Assignment["job"], ProofVerdict[]>(
    planned.map(({ job }) => job),
    {
      worker: "prove",
      z3,
      budget: startBudget(budget.secondsLeft() - reserve),
      maxSeconds: secondsEach,
      answer: answerer(session),
      nameOf: (job) =>
        `${splitId(job.suite).contract}.${job.kind === "test" ? (job.fragment.name ?? "") : "invariants"}`,
      wantsMoreTime: (verdicts) => verdicts.some(({ outOfTime }) => outOfTime),
    },
  );

  const examined = new Map<string, Examined>();
  for (const [index, outcome] of outcomes.entries()) {
    for (const [position, test] of planned[index]?.tests.entries() ?? []) {
      const verdict = "result" in outcome ? outcome.result[position] : undefined;
      examined.set(
        test.id,
        verdict ? { test, verdict } : { test, problem: "problem" in outcome ? outcome.problem : "" },
      );
    }
  }
  return [...started].flatMap(([test, ready]) =>
    typeof ready === "string" ? { test, problem: ready } : (examined.get(test.id) ?? []),
  );
}
