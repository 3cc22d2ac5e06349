import { availableParallelism } from "node:os";
import { SUBSUMED } from "../../../report/parts/mutation.js";
import type { Budget } from "../../../support/budget.js";
import type { Mutant } from "../../../mutants/mutant.js";
import type { Judge, MutantVerdict } from "./judge.js";
import { inParallel } from "./pool.js";

interface Schedule {
  judge: Judge;
  budget: Budget;
  /** Whether to pass over the other mutants of a statement whose removal survives. */
  skipsSubtler: boolean;
  /** Filled in as the verdicts come, so that it holds all there is when the budget runs out. */
  verdicts: Map<Mutant, MutantVerdict>;
  onVerdict: (mutant: Mutant, verdict: MutantVerdict) => void;
}

/**
 * Judges the mutants on all cores, the weightiest first. For the first half of the time it takes only
 * quick verdicts, so that one slow invariant or build cannot use up the budget with nothing to show.
 */
export async function judgeAll(mutants: readonly Mutant[], schedule: Schedule): Promise<void> {
  const { judge, budget, skipsSubtler, verdicts } = schedule;
  const ordered = mutants.toSorted((a, b) => a.rank - b.rank);
  const planned = new Set(mutants);

  async function sweep(verdictOf: (mutant: Mutant) => Promise<MutantVerdict | undefined>): Promise<void> {
    const started = new Map<Mutant, Promise<void>>();
    const visit = async (mutant: Mutant): Promise<void> => {
      const { removal } = mutant;
      if (skipsSubtler && removal && planned.has(removal)) {
        await start(removal);
        if (!verdicts.has(removal)) return;
      }
      const isSubsumed = skipsSubtler && removal && verdicts.get(removal)?.status === "survived";
      const verdict = isSubsumed ? { status: "not-run" as const, reason: SUBSUMED } : await verdictOf(mutant);
      if (!verdict) return;
      verdicts.set(mutant, verdict);
      schedule.onVerdict(mutant, verdict);
    };
    const start = async (mutant: Mutant): Promise<void> => {
      if (!verdicts.has(mutant) && !started.has(mutant)) started.set(mutant, visit(mutant));
      await started.get(mutant);
    };
    await inParallel(ordered, availableParallelism(), start);
  }

  function reopenDoubtful(): void {
    for (const [mutant, verdict] of verdicts) {
      if (!judge.doubts(verdict)) continue;
      verdicts.delete(mutant);
      schedule.onVerdict(mutant, { status: "not-run" });
    }
  }

  let halfTime: number | undefined;
  try {
    await sweep(async (mutant) => {
      if (budget.secondsLeft() < (halfTime ?? 0)) return undefined;
      const verdict = await judge.quickVerdict(mutant);
      halfTime ??= budget.secondsLeft() / 2;
      return verdict;
    });
    do {
      await sweep(judge.verdict);
      reopenDoubtful();
    } while (mutants.some((mutant) => !verdicts.has(mutant)));
  } finally {
    reopenDoubtful();
  }
}
