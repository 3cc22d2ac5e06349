import type { CompileError } from "../../../forge/compile-errors.js";
import { TOKEN_INVARIANTS } from "../../../forge/project.js";
import { ALLOW_WARNINGS, runTrial, type TrialResult } from "../../../forge/trial.js";
import { UserError } from "../../../support/errors.js";
import { joinPaths } from "../../../support/paths.js";
import { splitId, suiteOf } from "../../ids.js";
import { testFilters } from "../../check.js";
import { editableCopy } from "../../sides/side.js";
import { runTests, timed, type ForgeCopy, type MutationSession, type Runner, type Test } from "./session.js";
import { once, poolOf, type Pool } from "./pool.js";

/** The code as the user wrote it, built and tested. */
export interface Original {
  /** An invariant test among these has passed only a token run; see `soundInvariants`. */
  tests: Test[];
  failing: TrialResult[];
  /** How long the tests took. */
  seconds: number;
  /** Built copies to put a mutant in. */
  mutableCopies: Pool<ForgeCopy>;
  run: Runner;
  /** The invariant tests that pass their whole campaigns, and how long those took. */
  soundInvariants: () => Promise<[Test[], number]>;
}

function explained({ message, detail }: CompileError): string {
  return detail.includes(message) ? detail : `${message}\n${detail}`;
}

function toTest(
  { context, scope, isForked }: MutationSession,
  { id, kind, gasUsed, rejectedTooMany }: TrialResult,
): Test {
  const parts = splitId(id);
  const file = joinPaths(context.project, parts.file);
  return {
    ...{ id, kind, gasUsed, file, contract: parts.contract, name: parts.name },
    mayBeFlaky: isForked || scope.looksOutside(file),
    needsDictionary: rejectedTooMany,
    measuresGas: scope.measuresGas({ ...parts, file }),
  };
}

export async function testOriginal(session: MutationSession, template: ForgeCopy): Promise<Original> {
  const { context, signal, seed } = session;
  const build = await template.forge.build({ signal, env: ALLOW_WARNINGS });
  if (!build.ok) {
    const causes = [...template.problems, ...build.errors.slice(0, 1).map(explained)];
    throw new UserError(`The project does not build, so nothing was mutated. ${causes.join(" ")}`);
  }
  const copies = poolOf(() => editableCopy(session.context, template));
  const trial = { filters: testFilters(context), seed, signal, env: TOKEN_INVARIANTS };
  const run: Runner = (chosen, options) => copies((copy) => runTests(session, copy, chosen, options));
  const [all, seconds] = await copies((copy) => timed(() => runTrial(copy.forge, trial)));
  const results = all.filter(({ kind }) => kind !== "invariant" || context.config.mutation.invariants);
  const starved = results
    .filter(({ rejectedTooMany }) => rejectedTooMany)
    .map((result) => toTest(session, result));
  const retried = await run(starved);
  const tests = [
    ...results.filter(({ outcome }) => outcome === "passed").map((result) => toTest(session, result)),
    ...starved.filter((test) => retried(test)?.outcome === "passed"),
  ];
  const failing = results.filter(
    ({ id, outcome }) => outcome === "failed" && !tests.some((test) => test.id === id),
  );
  if (failing.length > 0 && tests.length === 0) {
    const [failure] = unreported(session, failing);
    const example = failure ? ` \`${failure.id}\` fails: ${failure.reason ?? "it gives no reason."}` : "";
    throw new UserError(`No test of this code passes, so none can kill a mutant.${example}`);
  }

  const soundInvariants = once(() =>
    timed(async () => {
      const invariants = tests.filter(({ kind }) => kind === "invariant");
      const resultOf = await run(invariants);
      failing.push(
        ...invariants.flatMap((test) => resultOf(test) ?? []).filter(({ outcome }) => outcome === "failed"),
      );
      return invariants.filter((test) => resultOf(test)?.outcome === "passed");
    }),
  );
  return {
    tests,
    failing,
    seconds,
    mutableCopies: poolOf(() => editableCopy(session.context, template)),
    run,
    soundInvariants,
  };
}

/** A failure is not news if another check reported it, or the same one elsewhere in its contract. */
export function unreported(session: MutationSession, failing: readonly TrialResult[]): TrialResult[] {
  const causeOf = ({ id, reason }: TrialResult): string => JSON.stringify([suiteOf(id), reason]);
  const known = new Set(failing.filter(session.isKnownToFail).map(causeOf));
  return failing.filter((test) => !known.has(causeOf(test)));
}
