import type { Proof } from "../../report/parts/proofs.js";
import { needsAttention } from "../../report/proof-summary.js";
import { UserError } from "../../support/errors.js";
import { plural } from "../../support/text.js";
import { headIds, renamedFiles } from "../ids.js";
import { baseProgram } from "../programs.js";
import { proveTests, type ProvedTest } from "./prove-tests.js";
import { replay } from "./replay/replay.js";
import { provableTests, type ProvableTest } from "./select/tests.js";
import { openSession, type ProofSession } from "./session.js";
import { compiledOf } from "./suites.js";

/** A test that is refuted or vacuous, with the test that it was on the base. */
type Fault = ProvedTest & { former: ProvableTest };

async function faultsOfOldTests(results: readonly ProvedTest[], head: ProofSession): Promise<Fault[]> {
  const { context, program } = head;
  const faults = results.filter(({ proof }) => needsAttention(proof));
  if (faults.length === 0) return [];
  const tests = provableTests(await context.shared(baseProgram), context.project);
  const ids = (some: ProvableTest[]): string[] => some.map(({ id }) => id);
  const headId = headIds(ids(tests), ids(provableTests(program, context.project)), renamedFiles(context));
  return faults.flatMap((fault) => {
    const former = tests.find(({ id }) => (headId.get(id) ?? id) === fault.proof.subject);
    return former ? { ...fault, former } : [];
  });
}

/** An input that fails for another reason there may show a second fault, which is the change's. */
async function failingAlike(faults: readonly Fault[], base: ProofSession): Promise<Proof[]> {
  const trials = faults.flatMap(({ refutation, former }) =>
    refutation ? { ...refutation, failure: undefined, test: { ...refutation.test, ...former } } : [],
  );
  const replays = await replay(trials, base);
  return faults
    .filter(({ refutation }) =>
      replays.some(
        ({ suspect, failure }) => suspect === refutation?.suspect && failure === refutation.failure,
      ),
    )
    .map(({ proof }) => proof);
}

async function vacuousToo(faults: readonly Fault[], base: ProofSession): Promise<Proof[]> {
  const vacuous = faults.filter(({ proof }) => proof.status === "vacuous");
  if (vacuous.length === 0) return [];
  const results = await proveTests(
    vacuous.map(({ former }) => former),
    base,
  );
  const ids = new Set(results.flatMap(({ proof }) => (proof.status === "vacuous" ? proof.subject : [])));
  return vacuous.filter(({ former }) => ids.has(former.id)).map(({ proof }) => proof);
}

/** The faults that the base is shown to have too. Where it cannot be built or run in time, a fault counts as new. */
export async function faultsOfBase(results: readonly ProvedTest[], head: ProofSession): Promise<Set<Proof>> {
  const { context, budget } = head;
  try {
    const faults = await faultsOfOldTests(results, head);
    if (faults.length === 0) return new Set();
    context.progress(`Trying ${plural(faults.length, "test")} on the base`);
    const base = await openSession(context, { budget }, "base");
    if ("errors" in base) return new Set();
    const built = faults.filter(({ former }) => compiledOf(former.suite, base));
    return new Set([...(await failingAlike(built, base)), ...(await vacuousToo(built, base))]);
  } catch (error) {
    if (error instanceof UserError) return new Set();
    throw error;
  }
}
