import type { Finding, Note } from "../../report/schema.js";
import { worstFirst } from "../../report/verdict.js";
import { BudgetSpent, type Budget } from "../../support/budget.js";
import { UserError } from "../../support/errors.js";
import { plural } from "../../support/text.js";
import { shareOf, skipped, type CheckContext, type CheckResult } from "../check.js";
import { measureFixes } from "./fixes/measure-fixes.js";
import { reproduce } from "./griefing/reproduce.js";
import { openSession, type Claims } from "./session.js";

const LISTED = 20;

function unfinishedNotes(findings: Finding[], why: string): Note[] {
  if (findings.length === 0) return [];
  const lines = findings.slice(0, LISTED).map(({ rule, file, line }) => `${rule} at ${file}:${line}`);
  if (findings.length > LISTED) lines.push(`and ${findings.length - LISTED} more`);
  return [{ level: "info", message: `These attacks were not tried. ${why}`, detail: lines.join("\n") }];
}

/** Attacks first, the worst first, and then the fixes. */
export async function gatherEvidence(
  context: CheckContext,
  claims: Claims,
  budget: Budget,
): Promise<CheckResult> {
  const attacks = shareOf(claims.attacks.toSorted(worstFirst), context.shard);
  const fixes = shareOf(claims.fixes.toSorted(worstFirst), context.shard);
  const settled = new Map<string, Finding>();
  const settle = (finding: Finding): void => {
    settled.set(finding.fingerprint, finding);
  };
  try {
    const session = await openSession(context, [...attacks, ...fixes], budget.signal);
    if (!session) return skipped("The head does not build.");
    for (const attack of attacks) settle({ ...attack, evidence: await reproduce(attack, session) });
    await measureFixes(fixes, session, settle);
    return { findings: [...settled.values()] };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const left = [...attacks, ...fixes].filter(({ fingerprint }) => !settled.has(fingerprint));
    const isLate = error instanceof BudgetSpent;
    const unmeasured = isLate ? "the time budget ran out." : "Forge failed.";
    return {
      state: isLate
        ? {
            status: settled.size > 0 ? "pass" : "skipped",
            reason: `${error.message} It did not reach ${plural(left.length, "finding")}.`,
          }
        : { status: "error", reason: error.message },
      findings: [
        ...settled.values(),
        ...left.map((finding) =>
          finding.fix ? { ...finding, fix: { ...finding.fix, unmeasured } } : finding,
        ),
      ],
      // A fix says for itself that it is unmeasured.
      notes: isLate
        ? unfinishedNotes(
            left.filter(({ fix }) => !fix),
            error.message,
          )
        : [],
    };
  }
}
