import type { Finding } from "../../report/schema.js";
import type { CheckContext } from "../check.js";
import { headTests, type HeadTests } from "../head-tests.js";
import { entriesOfTests, type Entry } from "../test-reach.js";

export interface Claims {
  attacks: Finding[];
  fixes: Finding[];
}

/** What both kinds of evidence start from. */
export interface EvidenceSession {
  context: CheckContext;
  head: HeadTests;
  /** What each passing unit and fuzz test on the flagged files calls. */
  entries: Map<string, Entry[]>;
  signal: AbortSignal;
}

export async function openSession(
  context: CheckContext,
  findings: Finding[],
  signal: AbortSignal,
): Promise<EvidenceSession | undefined> {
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
