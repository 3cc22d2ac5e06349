import type { Finding, Note } from "../../report/schema.js";
import { worstFirst } from "../../report/verdict.js";
import { BudgetSpent, type Budget } from "../../support/budget.js";
import { UserError } from "../../support/errors.js";
import { plural } from "../../support/text.js";
import { shareOf, skipped, type CheckContext, type CheckResult } from "../check.js";
import { headTests, type HeadTests } from "../head-tests.js";
import { entriesOfTests, type Entry } from "../test-reach.js";
import type { Claims } from "./check.js";
import { measureFixes } from "./fixes/measure-fixes.js";
import { reproduce } from "./griefing/reproduce.js";

/** What both kinds of evidence start from. */
export interface Groundwork {
  context: CheckContext;
  head: HeadTests;
  /** What each passing unit and fuzz test on the flagged files calls. */
  entries: Map<string, Entry[]>;
  signal: AbortSignal;
}

const LISTED = 20;

function unfinishedNotes(findings: Finding[], why: string): Note[] {
  if (findings.length === 0) return [];
  const lines = findings.slice(0, LISTED).map(({ rule, file, line }) => `${rule} at ${file}:${line}`);
  if (findings.length > LISTED) lines.push(`and ${findings.length - LISTED} more`);
  return [{ level: "info", message: `These attacks were not tried. ${why}`, detail: lines.join("\n") }];
}

async function lay(
  context: CheckContext,
  findings: Finding[],
  signal: AbortSignal,
): Promise<Groundwork | undefined> {
  const head = await headTests(context, signal);
  if (!head) return undefined;
  const tests = head.passingOn(findings.map(({ file }) => file)).filter(({ kind }) => kind !== "invariant");
  const entries = await entriesOfTests(
    context,
    tests.map(({ id }) => id),
    signal,
  );
  return { context, head, entries, signal };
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
    const groundwork = await lay(context, [...attacks, ...fixes], budget.signal);
    if (!groundwork) return skipped("The head does not build.");
    for (const attack of attacks) settle({ ...attack, evidence: await reproduce(attack, groundwork) });
    await measureFixes(fixes, groundwork, settle);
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
