import { scoreBlockers } from "../../report/mutation-score.js";
import { SUBSUMED, type MutationReport } from "../../report/parts/mutation.js";
import type { CheckState } from "../../report/schema.js";
import type { Program } from "../../solidity/program.js";
import { BudgetSpent, type Budget } from "../../support/budget.js";
import { UserError } from "../../support/errors.js";
import { groupBy } from "../../support/group.js";
import { ignoredIn } from "../changed-mutants.js";
import { shareOf, type CheckContext, type CheckResult } from "../check.js";
import { toolchain } from "../sides/side.js";
import type { Mutant } from "../../mutants/mutant.js";
import { rowOf } from "./rows.js";
import { commandJudge } from "./run/command-judge.js";
import { forgeJudge } from "./run/forge-campaign.js";
import type { Judge, MutantVerdict } from "./run/judge.js";
import { proveSurvivors } from "./run/prove-survivors.js";
import { judgeAll } from "./run/schedule.js";
import type { Store } from "./run/store.js";

export interface Campaign {
  program: Program;
  mutants: readonly Mutant[];
  budget: Budget;
  /** Whether to pass over the other mutants of a statement whose removal survives. */
  skipsSubtler: boolean;
  /** With more survivors than this, none is compared with the original. */
  mostToProve: number;
  /** The ids of the failing tests that the review reports already. */
  knownFailures?: ReadonlySet<string>;
  /** Opens the verdicts kept under a key. Without it, none are kept. */
  openStore?: (contentKey: string) => Store;
  onProgress?: (verdicts: ReadonlyMap<Mutant, MutantVerdict>, total: number) => void;
}

/** This job's share of the mutants that no comment ignores. A statement's mutants stay together. */
function select({ shard }: CheckContext, mutants: readonly Mutant[]): { chosen: Mutant[]; ignored: number } {
  const wanted = [...groupBy(mutants, ({ file }) => file)].flatMap(([file, own]) => {
    const isIgnored = ignoredIn(file);
    return own.filter((mutant) => !isIgnored(mutant));
  });
  const statements = [...groupBy(wanted, (mutant) => mutant.removal ?? mutant).values()];
  return { chosen: shareOf(statements, shard).flat(), ignored: mutants.length - wanted.length };
}

function openJudge(context: CheckContext, campaign: Campaign, pending: () => Mutant[]): Promise<Judge> {
  const { budget } = campaign;
  const { command } = context.config.mutation;
  if (command) return commandJudge(context, command, budget.signal);
  return forgeJudge(context, campaign, pending, budget.signal);
}

/** A check that judged nothing has not passed. */
function stateOf({ mutants }: MutationReport, stop: UserError | undefined): CheckState | undefined {
  if (stop && !(stop instanceof BudgetSpent)) return { status: "error", reason: stop.message };
  const left = mutants.filter(({ status, reason }) => status === "not-run" && reason !== SUBSUMED);
  const reason = left[0]?.reason;
  if (left.length === 0) return undefined;
  if (left.length < mutants.length) return { status: "pass", reason };
  return stop ? { status: "skipped", reason, incomplete: true } : { status: "error", reason };
}

/** Judges the mutants until all have a verdict or the budget runs out. */
export async function runCampaign(context: CheckContext, campaign: Campaign): Promise<CheckResult> {
  const { chosen, ignored } = select(context, campaign.mutants);
  const { budget, skipsSubtler, openStore, onProgress } = campaign;
  const verdicts = new Map<Mutant, MutantVerdict>();
  const pending = (): Mutant[] => chosen.filter((mutant) => !verdicts.has(mutant));
  let judge: Judge | undefined;
  let stop: UserError | undefined;

  async function run(): Promise<void> {
    judge = await openJudge(context, campaign, pending);
    const store = openStore?.(await judge.contentKey());
    for (const mutant of chosen) {
      const verdict = store?.recall(mutant);
      if (verdict) verdicts.set(mutant, verdict);
    }
    if (verdicts.size > 0)
      context.progress(`${verdicts.size} of ${chosen.length} verdicts are kept from an earlier run`);
    const onVerdict = (mutant: Mutant, verdict: MutantVerdict): void => {
      store?.keep(mutant, verdict);
      onProgress?.(verdicts, chosen.length);
    };
    await judgeAll(chosen, { judge, budget, skipsSubtler, verdicts, onVerdict });
    for (const [mutant, verdict] of await proveSurvivors(context, verdicts, budget, campaign.mostToProve)) {
      verdicts.set(mutant, verdict);
      store?.keep(mutant, verdict);
    }
  }
  try {
    if (chosen.length > 0) await run();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    stop = error;
  }

  const unjudged: MutantVerdict = {
    status: "not-run",
    reason: stop instanceof BudgetSpent ? stop.message : undefined,
  };
  const isChosen = new Set(chosen);
  const mutation: MutationReport = {
    mutants: campaign.mutants
      .filter((mutant) => isChosen.has(mutant))
      .map((mutant) => rowOf(mutant, verdicts.get(mutant) ?? unjudged)),
    ignored,
    minScore: context.config.mutation["min-score"],
  };
  const state = stateOf(mutation, stop);
  const usedForge = judge && !context.config.mutation.command;
  return {
    mutation,
    state,
    blockers: state?.status === "error" ? [] : scoreBlockers(mutation),
    notes: judge?.notes(),
    tools: usedForge ? { forge: (await context.shared(toolchain)).version } : {},
  };
}
