// For a proof that ran out of time: the lines of Solidity that cost it the most, and what would help.
import { groupBy } from "../support/group.js";
import { plural } from "../support/text.js";
import type { Cost, CostKind } from "../symbolic/evm/costs.js";

const MOST_LINES = 3;
/** What one of each adds to a proof's time, roughly. */
const WEIGHTS: Record<CostKind, number> = { product: 12, loop: 3, fork: 1 };
/** A line that forks less often than this is no cause. */
const FEW_FORKS = 4;

const WORDS: Record<CostKind, (count: number) => string> = {
  product: (count) => `multiplies or divides unknowns (${plural(count, "time")})`,
  loop: (count) => `loops an unknown number of times (${plural(count, "fork")})`,
  fork: (count) => `splits the paths (${plural(count, "fork")})`,
};

/** Whether the reason for an `unknown` is that the solver or the budget ran out of time. */
export const isAboutTime = (reason: string): boolean => /time(d out| budget)/.test(reason);

/** `lineAt` gives `path:line`, or nothing for code that the compiler made up. `remedies` are whole sentences. */
export function costlyLines<Code>(
  costs: readonly Cost<Code>[],
  lineAt: (code: Code, pc: number) => string | undefined,
  remedies: Record<CostKind, string>,
): string[] {
  const placed = costs.flatMap(({ kind, code, pcs, count }) => {
    const line = pcs.map((pc) => lineAt(code, pc)).find((each) => each !== undefined);
    return line === undefined ? [] : { kind, line, count };
  });
  return [...groupBy(placed, ({ kind, line }) => `${kind} ${line}`).values()]
    .flatMap(([first, ...rest]) =>
      first ? { ...first, count: rest.reduce((total, { count }) => total + count, first.count) } : [],
    )
    .filter(({ kind, count }) => kind !== "fork" || count >= FEW_FORKS)
    .sort((a, b) => b.count * WEIGHTS[b.kind] - a.count * WEIGHTS[a.kind])
    .slice(0, MOST_LINES)
    .map(({ kind, line, count }, index, shown) => {
      const isFirstOfKind = shown.findIndex((each) => each.kind === kind) === index;
      return `\`${line}\` ${WORDS[kind](count)}.${isFirstOfKind ? ` ${remedies[kind]}` : ""}`;
    });
}
