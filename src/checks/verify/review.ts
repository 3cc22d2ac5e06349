// The rules that a change can affect, on the head and then on the base.
import type { Proof } from "../../report/parts/proofs.js";
import { holds, isNews } from "../../report/rule-proofs.js";
import { startBudget, type Budget } from "../../support/budget.js";
import { plural } from "../../support/text.js";
import { shareOf, skipped, type CheckContext, type CheckResult } from "../check.js";
import { impactsOfChange, type Impact } from "./impact.js";
import { blockersOf, failureNotes } from "./outcome.js";
import type { PlannedRow } from "./plan.js";
import { Prover, proofOf, type Result } from "./prover.js";

/** The rest is for the base. */
const HEAD_SHARE = 0.7;

const identityOf = ({ property, row }: PlannedRow): string =>
  JSON.stringify("problem" in row ? property.name : row);

/** Those that fail on the head come first, since it matters most whether they are news. */
async function onBase(
  prover: Prover,
  results: readonly Result[],
  impactOf: (row: PlannedRow) => Impact | undefined,
): Promise<Map<Result, Proof["base"]>> {
  const asked = results
    .filter(({ planned }) => !("problem" in planned.row))
    .toSorted((a, b) => Number(holds(a.status)) - Number(holds(b.status)));
  const bases = [...new Set(asked.flatMap(({ planned }) => impactOf(planned)?.base ?? []))];
  const plans = await prover.plan(bases);
  const statuses = new Map<Result, Proof["base"]>();
  const pairs = asked.flatMap((result) => {
    const base = impactOf(result.planned)?.base;
    const plan = base && plans[bases.indexOf(base)];
    const twin = plan?.rows.find((row) => identityOf(row) === identityOf(result.planned));
    if (!twin && !plan?.rows.some(({ row }) => "problem" in row)) statuses.set(result, "absent");
    return twin ? { result, twin } : [];
  });
  const former = await prover.prove(
    pairs.map(({ twin }) => twin),
    "verdict",
  );
  for (const [index, { result }] of pairs.entries()) statuses.set(result, former[index]?.status);
  return statuses;
}

export async function reviewRules(context: CheckContext, budget: Budget): Promise<CheckResult> {
  const { impacts } = await context.shared(impactsOfChange);
  const { "fail-on": failOn = [], coverage } = context.config.verify;
  const prover = new Prover(context, budget);
  const plans = await prover.plan(impacts.map(({ head }) => head));
  const impactOf = ({ plan }: PlannedRow): Impact | undefined => impacts[plans.indexOf(plan)];
  const nearness = new Map(
    plans.flatMap(({ rows }) => rows).map((row) => [row, impactOf(row)?.nearness(row)]),
  );
  const distanceOf = (row: PlannedRow): number => nearness.get(row)?.distance ?? Infinity;
  const affected = [...nearness.keys()]
    .filter((row) => distanceOf(row) < Infinity)
    .sort((a, b) => distanceOf(a) - distanceOf(b));
  const notes = failureNotes(plans);
  if (affected.length + notes.length === 0) return skipped("The change can affect no Certora rule.");
  const rows = shareOf(affected, context.shard);
  context.progress(`Proving ${plural(rows.length, "Certora rule")}`);
  const results = await prover.prove(rows, "result", {
    budget: startBudget(budget.secondsLeft() * HEAD_SHARE),
  });
  await prover.replay(results);
  const bases = await onBase(prover, results, impactOf);
  const proofs = results.map((result): Proof => {
    const proof = { ...proofOf(result, results), base: bases.get(result) };
    const place = isNews(proof) ? nearness.get(result.planned)?.place : undefined;
    return place ? { ...proof, file: place.file, line: place.line } : proof;
  });
  // A line is noticed by the rules of any shard, so only a run of them all can say that it is not.
  const proofCoverage =
    coverage && !context.shard
      ? await (await import("./coverage.js")).changeCoverage(context, prover, results)
      : undefined;
  const blockers = blockersOf(
    proofs.filter(({ status, base }) => status !== base || status === "unknown"),
    failOn,
  );
  const isUnchecked = notes.length > 0 && failOn.length > 0 && blockers.length === 0;
  const state = isUnchecked
    ? ({ status: "error", reason: notes.map(({ message }) => message).join("\n") } as const)
    : undefined;
  return { state, proofs, blockers, proofCoverage, notes: state ? [] : notes };
}
