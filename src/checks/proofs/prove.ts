import { testFilter } from "../../forge/test-rules.js";
import { memberName } from "../../report/gas-rows.js";
import type { Proof } from "../../report/parts/proofs.js";
import { blockerIdOf } from "../../report/proof-summary.js";
import type { Blocker, Note } from "../../report/schema.js";
import { below } from "../../solidity/project/workspace.js";
import { plural } from "../../support/text.js";
import { shareOf, skipped, testFilters, type CheckContext, type CheckResult } from "../check.js";
import { faultsOfBase } from "./old-faults.js";
import { proveTests, unlessOutOfTime, unproved } from "./prove-tests.js";
import { checkSanity } from "./sanity/findings.js";
import type { ProvableTest } from "./select/tests.js";
import type { Work } from "./select/work.js";
import { compiledOf } from "./suites.js";
import { openSession, type Limits, type Unbuilt, type ProofSession } from "./session.js";

type Status = Proof["status"];

function blockersOf(proofs: readonly Proof[], failOn: readonly Status[]): Blocker[] {
  return proofs
    .filter(({ status }) => failOn.includes(status))
    .map((proof) => ({
      id: blockerIdOf(proof),
      check: "proofs",
      kind: "proof",
      message: `\`${memberName(proof.subject)}\` is ${proof.status === "unknown" ? "not proved" : proof.status}.`,
      file: proof.file,
      line: proof.line,
    }));
}

/** Those that Forge itself would run, under the project's filters and ours. */
function runnable(tests: readonly ProvableTest[], session: ProofSession): ProvableTest[] {
  const { context, config } = session;
  const isWanted = testFilter(testFilters(context), config);
  return tests.filter(
    ({ suite, callable: { name }, signature }) =>
      isWanted({ file: below(context.project, suite.file.path), contract: suite.name, name, signature }) &&
      compiledOf(suite, session),
  );
}

/** Handlers that always revert are news to a review only where the change edits the campaign's own files. */
function hollowHandlers(
  tests: readonly ProvableTest[],
  proofs: readonly Proof[],
  { context, program }: ProofSession,
): Note[] {
  const changed = context.change.files.map(({ path }) => path);
  const edited = program.withImporters(
    changed.filter((path) => program.workspace.roleOf(context.project, path) === "test"),
  );
  const concerned = new Set(tests.filter(({ suite }) => edited.has(suite.file.path)).map(({ id }) => id));
  const notes = proofs
    .filter(({ subject, status }) => status !== "unknown" && concerned.has(subject))
    .flatMap(({ notes: said = [], file, line }) =>
      said.map((message): Note => ({ level: "info", message, file, line })),
    );
  return [...new Map(notes.map((note) => [note.message, note])).values()];
}

export function buildFailure({ errors }: Unbuilt): string {
  return ["The project does not build.", ...errors.slice(0, 3).map(({ detail }) => detail)].join("\n");
}

/** The gas check reports a broken build already. */
function unbuilt(build: Unbuilt, context: CheckContext, blocks: boolean): CheckResult {
  if (!blocks && context.config.checks.includes("gas")) return skipped("The project does not build.");
  return { state: { status: "error", reason: buildFailure(build) } };
}

export async function prove(
  context: CheckContext,
  work: Work,
  limits: Limits,
  failOn: readonly Status[],
): Promise<CheckResult> {
  const session = await unlessOutOfTime(openSession(context, limits));
  if (!session) {
    const proofs = shareOf(work.tests, context.shard).map((test) => unproved(test));
    const state = {
      status: "skipped",
      reason: "The time budget ran out during the build.",
      incomplete: true,
    } as const;
    return { state, proofs, blockers: blockersOf(proofs, failOn) };
  }
  if ("errors" in session) return unbuilt(session, context, failOn.length > 0);

  const wanted = runnable(work.tests, session);
  if (wanted.length + work.functions.length === 0)
    return skipped("No fuzz test or invariant matches the filters.");
  const tests = shareOf(wanted, context.shard);
  const sanity = await checkSanity(work.functions, session, tests.length > 0);
  if (tests.length > 0) context.progress(`Proving ${plural(tests.length, "test")}`);
  const results = await proveTests(tests, session);
  const old = limits.hasBase ? await faultsOfBase(results, session) : new Set<Proof>();
  const proofs = results.map(({ proof }) => (old.has(proof) ? { ...proof, preexisting: true } : proof));
  const notes = hollowHandlers(tests, proofs, session);
  return {
    ...sanity,
    proofs,
    notes,
    blockers: blockersOf(proofs, failOn),
    tools: { forge: session.forgeVersion },
  };
}
