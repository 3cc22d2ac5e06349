import type { CheckState } from "../../report/schema.js";
import type { Contract } from "../../solidity/declarations.js";
import type { Problem } from "../../solidity/program.js";
import type { CheckContext } from "../check.js";
import type { SideName } from "../sides/side.js";
import type { GuardedContracts } from "./guarded.js";
import { isBuiltByForge } from "./versions.js";

/** Why a layout could not be compared. */
export interface Doubt {
  /** The change can mend the head, but not the base. */
  side: SideName;
  reason: string;
  /** The code does not compile, which `gas` reports too. */
  isBrokenBuild?: boolean;
}

const SHOWN = 5;

export function unreadable({ path, line, cause }: Problem, side: SideName): Doubt {
  const reason = `\`${path}:${line}\` cannot be read on the ${side}: ${cause}.`;
  return { side, reason, isBrokenBuild: true };
}

/** The files that a contract may depend on, and that do not parse. */
export function problemsUnder({ file }: Contract): Problem[] {
  const { program } = file;
  if (program.problems.size === 0) return [];
  return [...program.withImports([file.path])].flatMap((path) => program.problems.get(path) ?? []);
}

/** A contract that seems to come or go may only be in a file that does not parse. */
export function hiddenContracts({ change }: CheckContext, guarded: GuardedContracts): Doubt[] {
  const { base, head } = guarded.programs;
  return change.files.flatMap(({ path, basePath = "" }) => {
    const [before, after] = [base.problems.get(basePath), head.problems.get(path)];
    const isIn = (side: SideName, at: string): boolean =>
      guarded.unpaired(side).some(({ file }) => file.path === at);
    if (after && isIn("base", basePath)) return unreadable(after, "head");
    return before && isIn("head", path) ? unreadable(before, "base") : [];
  });
}

export function missingPredecessors(guarded: GuardedContracts): Doubt[] {
  return guarded
    .declared()
    .filter(({ from }) => !from)
    .map(({ to, reference }) => ({
      side: "base",
      reason: `\`${to.name}\` upgrades from \`${reference}\`, which is on neither side.`,
    }));
}

/** An error where the author can act on it and nothing else stops the change; otherwise a visible gap. */
export function stateOf(context: CheckContext, doubts: readonly Doubt[]): CheckState {
  const gasBlocks = context.config.checks.includes("gas") && isBuiltByForge(context, "head");
  const isError = doubts.some(({ side, isBrokenBuild }) => side === "head" && !(isBrokenBuild && gasBlocks));
  const reasons = [...new Set(doubts.map(({ reason }) => reason))];
  const more = reasons.length > SHOWN ? [`And ${reasons.length - SHOWN} more.`] : [];
  const reason = ["Storage layouts could not be compared.", ...reasons.slice(0, SHOWN), ...more].join(" ");
  return isError ? { status: "error", reason } : { status: "skipped", reason, incomplete: true };
}
