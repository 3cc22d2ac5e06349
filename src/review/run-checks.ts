import { availableParallelism } from "node:os";
import { skipped, type AdvisoryCheck, type CheckContext, type CheckResult } from "../checks/check.js";
import { coverage } from "../checks/coverage/check.js";
import { detect } from "../checks/detect/check.js";
import { equivalence } from "../checks/equivalence/check.js";
import { evidence } from "../checks/evidence/check.js";
import { gas } from "../checks/gas/check.js";
import { layout } from "../checks/layout/check.js";
import { mutation } from "../checks/mutation/check.js";
import { proofs } from "../checks/proofs/check.js";
import { compilerStart } from "../checks/sides/compiler-start.js";
import { specs } from "../checks/specs/check.js";
import { verify } from "../checks/verify/check.js";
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
  verify,
  mutation,
};

/** With less time than this, a check would not get through its first build. */
const LEAST_SECONDS = 1;
/** The gate's two compilers keep this many busy. */
const GATE_CORES = 2;
/** A check may run into the later ones' even shares, down to this part of each: most need far less than a share. */
const RESERVED_PART = 0.5;

function enabled<Check>(
  { config }: CheckContext,
  checks: Partial<Record<CheckId, Check>>,
): [string, Check][] {
  return Object.entries(checks).filter(([id]) => (config.checks as string[]).includes(id));
}

const headStart = (): { equivalence?: Promise<CheckResult> } => ({});

/** Equivalence needs no tests, so it runs beside the gate where there is a core to spare. */
async function compareEarly(context: CheckContext): Promise<CheckResult> {
  const { config } = context;
  const blocks = equivalence.blocks(config);
  const seconds = Math.min(equivalence.budget(config), blocks ? Infinity : config["time-limit"]);
  const compare = async (): Promise<CheckResult> =>
    (await equivalence.idle(context, new Map())) ?? equivalence.run(context, startBudget(seconds), new Map());
  return attempt(compare, !blocks);
}

export async function runGates(context: CheckContext, sarifFiles: string[]): Promise<Results> {
  const { checks } = context.config;
  // The other checks keep this process busy, which would hold up the compilers.
  const gate = checks.includes("gas") ? attempt(() => context.shared(gas)) : undefined;
  await Promise.race([gate, context.shared(compilerStart).started]);
  if (gate && checks.includes("equivalence") && availableParallelism() > GATE_CORES)
    context.shared(headStart).equivalence = compareEarly(context);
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
  /** Seconds of the time limit that are spent. The gate spends none of it. */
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
    const early = check === equivalence ? context.shared(headStart).equivalence : undefined;
    if (early) {
      const isBroken = !blocks && results.get("gas")?.blockers?.some(({ kind }) => kind === "build");
      const result = await early;
      results.set(id, isBroken ? skipped("The head does not build.") : result);
      continue;
    }
    const [left, later] = [context.config["time-limit"] - run.elapsed(), busy.length - index - 1];
    const share = left - (left / (later + 1)) * later * RESERVED_PART;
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
