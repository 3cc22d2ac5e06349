import semver from "semver";
import { hasFunction } from "../../forge/probe/deployment.js";
import { contractAround } from "../../solidity/declarations.js";
import { memoize } from "../../solidity/memo.js";
import type { Program } from "../../solidity/program.js";
import { literalsFrom } from "../literals.js";
import type { InvariantJob, TestJob } from "./jobs.js";
import { cheatcodeNames, settingsOf } from "./settings.js";
import type { ReadyTest } from "./suites.js";
import { assertionHelpers, assertionsOf, isUnavoidable, ownCode } from "./vacuity/assertions.js";
import type { ProofSession } from "./session.js";

/** A job, and the tests that its verdicts are for. */
export interface Assignment {
  job: TestJob | InvariantJob;
  tests: ReadyTest[];
}

/** From this version on, Forge reports a failed assertion in a target whatever `fail_on_revert` says. */
const REPORTS_TARGET_ASSERTIONS = "1.7.0";
const JUMPS = new Set([0x56, 0x57]);

/** Namesakes in different files get the largest of their sizes. */
const enumSizes = memoize((program: Program) => {
  const sizes = new Map<string, number>();
  for (const node of [...program.files.values()].flatMap((file) => file.nodes("EnumDefinition"))) {
    const owner = contractAround(node);
    const name = `enum ${owner ? `${owner.name}.` : ""}${node.name}`;
    sizes.set(name, Math.max(node.members.length, sizes.get(name) ?? 0));
  }
  return sizes;
});

function assertionInstructions(test: ReadyTest, project: string): number[] | undefined {
  // Where any panic may be what fails the test, an assertion is only one way among many.
  const codes = test.isSymbolic ? test.halmos["panic-error-codes"] : undefined;
  if (codes !== undefined && String(codes) !== "1") return undefined;
  const code = ownCode(test, project);
  const assertions = assertionsOf(code);
  if (assertions.length === 0 || assertions.some((each) => isUnavoidable(each, test.callable, code)))
    return undefined;
  // The optimiser may give a test's last statements to another test that ends alike, but the helpers stay.
  return [...assertions, ...assertionHelpers(test)]
    .flatMap((node) => test.ready.places.within(node))
    .filter(({ opcode }) => JUMPS.has(opcode))
    .map(({ pc }) => pc);
}

function jobFor(test: ReadyTest, session: ProofSession): Assignment["job"] {
  const { context, catalogue, program, forgeVersion } = session;
  const { start, deployment, compiled, preparation } = test.ready;
  const { halmos, isSymbolic } = test;
  const common = {
    suite: compiled.id,
    start,
    deployment,
    preparation,
    settings: settingsOf([test.suite, test.callable], session),
    isSetUpIsolated: settingsOf([test.suite], session).isolate,
    isSymbolic,
    halmos,
    loopBound: halmos.loop ?? context.config.proofs["loop-bound"],
    literals: literalsFrom(test.suite.file),
    enumSizes: enumSizes(program),
    cheatcodeNames: cheatcodeNames(catalogue),
  };
  if (test.kind === "test") {
    return {
      ...common,
      kind: "test",
      fragment: test.fragment,
      assertions: assertionInstructions(test, context.project),
    };
  }
  return {
    ...common,
    kind: "invariant",
    fragments: [test.fragment],
    hasAfterInvariant: hasFunction(compiled, "afterInvariant"),
    depth: halmos["invariant-depth"] ?? context.config.proofs.depth,
    assertionsBreak: semver.gte(semver.coerce(forgeVersion) ?? "0.0.0", REPORTS_TARGET_ASSERTIONS),
  };
}

/** A job for each fuzz test. Invariants with the same contract and settings share one search. */
export function assignments(tests: readonly ReadyTest[], session: ProofSession): Assignment[] {
  const planned = new Map<string, Assignment>();
  for (const test of tests) {
    const key =
      test.kind === "test"
        ? test.id
        : JSON.stringify([
            test.ready.compiled.id,
            settingsOf([test.suite, test.callable], session),
            test.halmos,
          ]);
    const shared = planned.get(key);
    if (shared?.job.kind === "invariant") {
      shared.job.fragments.push(test.fragment);
      shared.tests.push(test);
    } else planned.set(key, { job: jobFor(test, session), tests: [test] });
  }
  return [...planned.values()];
}
