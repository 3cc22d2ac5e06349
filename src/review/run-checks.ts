import type { AdvisoryCheck, CheckContext, CheckResult } from "../checks/check.js";
import { coverage } from "../checks/coverage/check.js";
import { detect } from "../checks/detect/check.js";
import { equivalence } from "../checks/equivalence/check.js";
import { evidence } from "../checks/evidence/check.js";
import { gas } from "../checks/gas/check.js";
import { layout } from "../checks/layout/check.js";
import { mutation } from "../checks/mutation/check.js";
import { proofs } from "../checks/proofs/check.js";
import { specs } from "../checks/specs/check.js";
import type { CheckId } from "../config/schema.js";
import { startBudget } from "../support/budget.js";
import { attempt } from "./assemble.js";

export type Results = Map<string, CheckResult>;

/** The checks that always run to their end. They go side by side, since most of their time is Forge's. */
const GATES: Partial<Record<CheckId, (context: CheckContext) => Promise<CheckResult>>> = {
  detect,
  gas,
  layout,
  specs,
};

/** The checks that work to a time budget, in the order in which they run. Each uses every core. */
const BUDGETED: Partial<Record<CheckId, AdvisoryCheck>> = {
  evidence,
  coverage,
  equivalence,
  proofs,
  mutation,
};

/** With less time than this, a check would not get through its first build. */
const LEAST_SECONDS = 1;

function enabled<Check>(
  { config }: CheckContext,
  checks: Partial<Record<CheckId, Check>>,
): [string, Check][] {
  return Object.entries(checks).filter(([id]) => (config.checks as string[]).includes(id));
}

export async function runGates(context: CheckContext, sarifFiles: string[]): Promise<Results> {
  const running = enabled(context, GATES).map(
    async ([id, check]) => [id, await attempt(() => context.shared(check))] as const,
  );
  const results: Results = new Map(await Promise.all(running));
  if (sarifFiles.length > 0) {
    const { importSarif } = await import("../checks/sarif/check.js");
    const ours = [...results.values()].flatMap((result) => result.findings ?? []);
    results.set("sarif", await attempt(() => importSarif(context, sarifFiles, ours)));
  }
  return results;
}

interface BudgetedRun {
  /** Seconds that the review has taken so far. */
  elapsed: () => number;
  /** Told which checks are about to start, if any are. */
  onStart: (ids: string[]) => Promise<void>;
}

/** Adds to `results`. The time left is shared out, and what one check does not use goes to the next. */
export async function runBudgeted(context: CheckContext, results: Results, run: BudgetedRun): Promise<void> {
  const busy: [string, AdvisoryCheck][] = [];
  for (const [id, check] of enabled(context, BUDGETED)) {
    const idle = await attempt(
      async () => (await check.idle(context, results)) ?? {},
      !check.blocks(context.config),
    );
    if (idle.state) results.set(id, idle);
    else busy.push([id, check]);
  }
  if (busy.length > 0) await run.onStart(busy.map(([id]) => id));

  for (const [index, [id, check]] of busy.entries()) {
    const blocks = check.blocks(context.config);
    const share = (context.config["time-limit"] - run.elapsed()) / (busy.length - index);
    if (!blocks && share < LEAST_SECONDS) {
      const reason = `The review's time limit of ${context.config["time-limit"]} s left no time.`;
      results.set(id, { state: { status: "skipped", reason, incomplete: true } });
      continue;
    }
    const seconds = check.budget(context.config);
    const budget = startBudget(blocks ? seconds : Math.min(seconds, share));
    results.set(id, await attempt(() => check.run(context, budget, results), !blocks));
  }
}
