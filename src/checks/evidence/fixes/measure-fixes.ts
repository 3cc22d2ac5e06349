import type { TestResult } from "../../../forge/test-results.js";
import type { Finding } from "../../../report/schema.js";
import { plural } from "../../../support/text.js";
import { splitId, suiteOf } from "../../ids.js";
import { headProgram } from "../../programs.js";
import { editableCopy, headSide } from "../../sides/side.js";
import type { EvidenceSession } from "../session.js";
import { editsOverlap, findCandidates, groupsOf, interfere, type Candidate } from "./candidates.js";
import { runTrials, type FixSession, type Outcome, type FixTrial } from "./trials.js";

interface Experiment extends FixTrial {
  members: Candidate[];
  /** No member disturbs another's tests, so each one's saving can be read off. */
  measures: boolean;
}

interface Saving {
  gas: number;
  test: string;
}

/** How many fixes go into one build. The most promising come first, in case the budget ends. */
const BATCH = 12;
const SUITES_PER_FIX = 2;

function suitesFor({ reaching }: Candidate): string[] {
  const counts = new Map<string, number>();
  for (const id of reaching) counts.set(splitId(id).file, (counts.get(splitId(id).file) ?? 0) + 1);
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, SUITES_PER_FIX)
    .map(([file]) => file);
}

function experiment(members: Candidate[], scope: "whole" | "part", measures: boolean): Experiment {
  const suites = scope === "part" ? members.flatMap(suitesFor) : undefined;
  return { members, measures, suites, edits: members.flatMap(({ edits }) => edits) };
}

/** Fixes that share a test are measured apart on a few test files, and then checked together on all. */
function plan(candidates: Candidate[]): Experiment[] {
  const apart = groupsOf(candidates, interfere);
  if (apart.length <= 2) return apart.map((members) => experiment(members, "whole", true));
  const together = groupsOf(candidates, editsOverlap).map((members) => experiment(members, "whole", false));
  return [...together, ...apart.map((members) => experiment(members, "part", true))];
}

function breakage(outcome: Outcome, before: ReadonlyMap<string, TestResult>): string | undefined {
  if ("buildError" in outcome) return "it does not compile";
  const ranBefore = new Set(
    [...before.values()]
      .filter(({ gas, kind, outcome }) => outcome === "passed" && (gas !== null || kind === "invariant"))
      .map(({ id }) => id),
  );
  const suites = new Set([...ranBefore].map(suiteOf));
  // A failing `setUp` has no row of its own when it passes.
  const broken = outcome.results.find(
    ({ id, outcome }) =>
      outcome === "failed" && (before.has(id) ? ranBefore.has(id) : suites.has(suiteOf(id))),
  );
  return broken && `it makes \`${splitId(broken.id).name}\` fail`;
}

function savingsOf(
  { reaching }: Candidate,
  results: TestResult[],
  before: ReadonlyMap<string, TestResult>,
): Saving[] {
  // Of equal savings, a unit test's is the easiest to check.
  return results
    .toSorted((a, b) => Number(a.kind !== "unit") - Number(b.kind !== "unit"))
    .flatMap(({ id, gas }) => {
      const was = before.get(id)?.gas ?? null;
      return reaching.has(id) && gas !== null && was !== null ? [{ gas: was - gas, test: id }] : [];
    })
    .sort((a, b) => b.gas - a.gas);
}

function withheld({ finding }: Candidate, why: string): Finding {
  return { ...finding, fix: undefined, message: `${finding.message} No fix is suggested: ${why}.` };
}

function unmeasured({ finding, edits }: Candidate, why: string): Finding {
  return { ...finding, fix: { ...finding.fix, edits, unmeasured: why } };
}

function judged(candidate: Candidate, savings: Saving[]): Finding {
  const [best] = savings;
  if (!best) return unmeasured(candidate, "no test reaches it.");
  const total = savings.reduce((sum, { gas }) => sum + gas, 0);
  if (best.gas <= 0 || total <= 0)
    return withheld(
      candidate,
      `it saves nothing over the ${plural(savings.length, "test")} that run this code`,
    );
  const { finding, edits } = candidate;
  return { ...finding, fix: { ...finding.fix, edits, gasSaved: best.gas, measuredIn: best.test } };
}

async function measureBatch(
  fixSession: FixSession,
  candidates: Candidate[],
  settle: (finding: Finding) => void,
): Promise<void> {
  const before = new Map(fixSession.head.tests.map((result) => [result.id, result]));
  const savings = new Map<Candidate, Saving[]>();
  const [passing, rejected] = [new Set<Candidate>(), new Set<Candidate>()];

  /** Returns the smaller experiments that a failed one calls for. */
  function learn({ members, suites, measures }: Experiment, outcome: Outcome): Experiment[] {
    const why = breakage(outcome, before);
    const [only] = members;
    if (why !== undefined && members.length > 1) {
      const middle = Math.ceil(members.length / 2);
      return [members.slice(0, middle), members.slice(middle)].map((half) =>
        experiment(half, suites ? "part" : "whole", measures),
      );
    }
    if (why !== undefined && only) {
      rejected.add(only);
      settle(withheld(only, why));
    } else if ("results" in outcome) {
      for (const member of members) {
        if (!suites) passing.add(member);
        if (measures) savings.set(member, savingsOf(member, outcome.results, before));
        const known = savings.get(member);
        if (known && passing.has(member) && !rejected.has(member)) settle(judged(member, known));
      }
    }
    return [];
  }

  for (let round = plan(candidates); round.length > 0;) {
    const outcomes = new Map<FixTrial, Outcome>();
    const next: Experiment[] = [];
    try {
      await runTrials(fixSession, round, outcomes);
    } finally {
      for (const each of round) {
        const outcome = outcomes.get(each);
        if (outcome) next.push(...learn(each, outcome));
      }
    }
    round = next
      .map(({ members, suites, measures }) =>
        experiment(
          members.filter((member) => !rejected.has(member)),
          suites ? "part" : "whole",
          measures,
        ),
      )
      .filter(({ members }) => members.length > 0);
  }
}

/** Builds and tests each gas fix, and hands `settle` its finding with the saving, or without the fix. */
export async function measureFixes(
  findings: Finding[],
  session: EvidenceSession,
  settle: (finding: Finding) => void,
): Promise<void> {
  if (findings.length === 0) return;
  const { context, entries } = session;
  const program = await context.shared(headProgram);
  // Those that no test reaches come last: they are built and tested too, but give no figure.
  const candidates = findCandidates(findings, program, entries).sort(
    (a, b) => b.reaching.size - a.reaching.size,
  );
  context.progress(`Measuring ${plural(candidates.length, "gas fix", "gas fixes")}`);
  const { folder, forge } = await editableCopy(context, await context.shared(headSide));
  for (let start = 0; start < candidates.length; start += BATCH) {
    await measureBatch(
      { ...session, program, folder, forge },
      candidates.slice(start, start + BATCH),
      settle,
    );
  }
}
