import { testFilter } from "../../forge/test-rules.js";
import { memberName } from "../../report/gas-rows.js";
import type { Proof } from "../../report/parts/proofs.js";
import type { Blocker } from "../../report/schema.js";
import { below } from "../../solidity/project/workspace.js";
import { plural } from "../../support/text.js";
import { shareOf, skipped, type CheckContext, type CheckResult } from "../check.js";
import { testFilters } from "../gas/measure.js";
import { proveTests, unlessOutOfTime, unproved } from "./prove-tests.js";
import { checkSanity } from "./sanity/findings.js";
import type { ProvableTest } from "./select/tests.js";
import type { Work } from "./select/work.js";
import { compiledOf } from "./suites.js";
import { openWorkshop, type Limits, type Unbuilt, type Workshop } from "./workshop.js";

type Status = Proof["status"];

function blockersOf(proofs: readonly Proof[], failOn: readonly Status[]): Blocker[] {
  return proofs
    .filter(({ status }) => failOn.includes(status))
    .map(({ subject, status, file, line }) => ({
      id: `proof:${status}:${subject}`,
      check: "proofs",
      kind: "proof",
      message: `\`${memberName(subject)}\` is ${status === "unknown" ? "not proved" : status}.`,
      file,
      line,
    }));
}

/** Those that Forge itself would run, under the project's filters and ours. */
function runnable(tests: readonly ProvableTest[], workshop: Workshop): ProvableTest[] {
  const { context, config } = workshop;
  const isWanted = testFilter(testFilters(context), config);
  return tests.filter(
    ({ suite, callable: { name }, signature }) =>
      isWanted({ file: below(context.project, suite.file.path), contract: suite.name, name, signature }) &&
      compiledOf(suite, workshop),
  );
}

function unbuilt({ errors }: Unbuilt, context: CheckContext, blocks: boolean): CheckResult {
  const reason = "The project does not build.";
  if (!blocks && context.config.checks.includes("gas")) return skipped(reason);
  return {
    state: {
      status: "error",
      reason: [reason, ...errors.slice(0, 3).map(({ detail }) => detail)].join("\n"),
    },
  };
}

export async function prove(
  context: CheckContext,
  work: Work,
  limits: Limits,
  failOn: readonly Status[],
): Promise<CheckResult> {
  const workshop = await unlessOutOfTime(openWorkshop(context, limits));
  if (!workshop) {
    const proofs = shareOf(work.tests, context.shard).map((test) => unproved(test));
    const state = {
      status: "skipped",
      reason: "The time budget ran out during the build.",
      incomplete: true,
    } as const;
    return { state, proofs, blockers: blockersOf(proofs, failOn) };
  }
  if ("errors" in workshop) return unbuilt(workshop, context, failOn.length > 0);

  const wanted = runnable(work.tests, workshop);
  if (wanted.length + work.functions.length === 0)
    return skipped("No fuzz test or invariant matches the filters.");
  const tests = shareOf(wanted, context.shard);
  const sanity = await checkSanity(work.functions, workshop, tests.length > 0);
  if (tests.length > 0) context.progress(`Proving ${plural(tests.length, "test")}`);
  const proofs = await proveTests(tests, workshop);
  return { ...sanity, proofs, blockers: blockersOf(proofs, failOn), tools: { forge: workshop.forgeVersion } };
}
