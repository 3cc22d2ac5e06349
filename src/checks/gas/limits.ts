import type { GasConfig } from "../../config/schema.js";
import { formatMove, formatNumber } from "../../report/numbers.js";
import type { Blocker, GasReport, Note } from "../../report/schema.js";
import { idMatcher } from "../ids.js";

export interface Measured {
  id: string;
  base: number | null;
  head: number | null;
}

export interface Judgement {
  /** What to call it in the message. */
  label: string;
  /** In percent. Undefined when no rise blocks, as for an edited test. */
  threshold: "test" | "function" | undefined;
  /** Gas that moves for a reason that is not the code under test. */
  allowance?: number;
}

/** The config's thresholds, ignores and budgets, applied to rows. */
export class GasLimits {
  readonly isIgnored: (id: string) => boolean;
  private readonly overrides;
  private readonly budgets;

  constructor(
    project: string,
    private readonly config: GasConfig,
    /** The production code is what it was, so no figure blocks. */
    private readonly isSameCode = false,
  ) {
    this.isIgnored = idMatcher(project, config.ignore);
    this.overrides = config.overrides.map((override) => ({
      ...override,
      matches: idMatcher(project, [override.match]),
    }));
    this.budgets = Object.entries(config.budgets).map(([glob, gas]) => ({
      glob,
      gas,
      matches: idMatcher(project, [glob]),
    }));
  }

  get minDelta(): number {
    return this.config["min-delta"];
  }

  /** The threshold that a rise is over, in percent, for something that the config may know by any of these ids. */
  thresholdPassed(
    ids: readonly string[],
    base: number,
    rise: number,
    usual = this.config.threshold,
  ): number | undefined {
    const matching = this.overrides.filter(({ matches }) => ids.some(matches));
    const threshold = matching.findLast((override) => override.threshold !== undefined)?.threshold ?? usual;
    const minDelta =
      matching.findLast((override) => override["min-delta"] !== undefined)?.["min-delta"] ?? this.minDelta;
    // Rounded, so that a rise of exactly the threshold is not tipped over it by binary fractions.
    const isOver = rise > minDelta && rise * 100 > Number((base * threshold).toFixed(6));
    return isOver && !this.isSameCode && !ids.some(this.isIgnored) ? threshold : undefined;
  }

  private overThreshold({ id, base, head }: Measured, judgement: Judgement): string | undefined {
    const usual = judgement.threshold === "test" ? this.config.threshold : this.config["function-threshold"];
    if (base === null || head === null || judgement.threshold === undefined || usual === undefined)
      return undefined;
    const threshold = this.thresholdPassed([id], base, head - base - (judgement.allowance ?? 0), usual);
    return threshold === undefined
      ? undefined
      : `${formatMove(base, head)}, over the ${threshold}% threshold`;
  }

  /** A deployment has a budget only under a glob that says so: one for a contract means its functions. */
  private budgetOf(id: string): number | undefined {
    const isDeployment = id.endsWith(":constructor()");
    return this.budgets.findLast(
      ({ glob, matches }) => matches(id) && (!isDeployment || glob.includes("constructor")),
    )?.gas;
  }

  /** A row that was already over its budget blocks only when it gets worse. */
  private overBudget({ id, base, head }: Measured): string | undefined {
    const budget = this.budgetOf(id);
    if (budget === undefined || head === null || head <= budget || (base !== null && head <= base))
      return undefined;
    return `${formatNumber(head)} gas, over its budget of ${formatNumber(budget)}`;
  }

  blockerFor(row: Measured, judgement: Judgement): Blocker | undefined {
    if (row.head === null || row.head === row.base || this.isSameCode || this.isIgnored(row.id))
      return undefined;
    const excess = this.overBudget(row) ?? this.overThreshold(row, judgement);
    if (excess === undefined) return undefined;
    const message = `\`${judgement.label}\`: ${excess}.`;
    return { id: `gas:${row.id}`, check: "gas", kind: "gas", message, figure: row.head - (row.base ?? 0) };
  }

  /** A budget whose glob matches nothing guards nothing. */
  idleBudgetNotes(rows: readonly Measured[]): Note[] {
    return this.budgets
      .filter(({ matches }) => !rows.some(({ id, head }) => head !== null && matches(id)))
      .map(({ glob }) => ({
        level: "warning",
        message: `The gas budget \`${glob}\` matches nothing that was measured.`,
      }));
  }
}

const ETH_PER_GWEI = 1e-9;

export function costOfGas({ "price-gwei": gwei, "eth-usd": usd }: GasConfig): GasReport["cost"] {
  if (gwei === undefined) return undefined;
  return { perGas: gwei * ETH_PER_GWEI * (usd ?? 1), unit: usd === undefined ? "ETH" : "USD" };
}
