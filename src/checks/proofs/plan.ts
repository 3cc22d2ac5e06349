import { FunctionFragment } from "ethers/abi";
import semver from "semver";
import type { Catalogue } from "../../forge/catalogue.js";
import { testSettings, type TestSettings } from "../../forge/test-rules.js";
import { startOf, type Node } from "../../solidity/ast.js";
import { contractAround } from "../../solidity/declarations.js";
import { memoize } from "../../solidity/memo.js";
import type { Program } from "../../solidity/program.js";
import { fileOf } from "../../solidity/source-file.js";
import { literalsFrom } from "../literals.js";
import { profileOf } from "../programs.js";
import { campaignOf } from "./invariants/targets.js";
import type { InvariantJob, TestJob } from "./jobs.js";
import type { ReadyTest } from "./suites.js";
import { assertionHelpers, assertionsOf, isUnavoidable, ownCode } from "./vacuity/assertions.js";
import type { Workshop } from "./workshop.js";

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

/** From the project's own declarations of the cheatcodes. */
const cheatcodeNames = memoize((catalogue: Catalogue) => {
  const declared = catalogue
    .all(/vm|cheat/i)
    .flatMap(({ abi }) => abi.filter(({ type }) => type === "function"));
  return new Map(declared.map((fragment) => [FunctionFragment.from(fragment).selector, fragment.name ?? ""]));
});

function commentsAbove(node: Node): string {
  const { code, text } = fileOf(node);
  return text.slice(code.slice(0, startOf(node)).trimEnd().length, startOf(node));
}

export function settingsOf({ suite, callable }: ReadyTest, { config, context }: Workshop): TestSettings {
  return testSettings(
    config,
    profileOf(context.config) ?? "default",
    [suite.node, callable.node].map(commentsAbove),
  );
}

function assertionInstructions(test: ReadyTest, project: string): number[] | undefined {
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

function jobFor(test: ReadyTest, workshop: Workshop): Assignment["job"] {
  const { context, catalogue, program, forgeVersion } = workshop;
  const { start, deployment, compiled } = test.ready;
  const common = {
    suite: compiled.id,
    start,
    deployment,
    settings: settingsOf(test, workshop),
    loopBound: context.config.proofs["loop-bound"],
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
    campaign: campaignOf(start, catalogue),
    depth: context.config.proofs.depth,
    assertionsBreak: semver.gte(semver.coerce(forgeVersion) ?? "0.0.0", REPORTS_TARGET_ASSERTIONS),
  };
}

/** A job for each fuzz test. Invariants with the same contract and settings share one search. */
export function assignments(tests: readonly ReadyTest[], workshop: Workshop): Assignment[] {
  const planned = new Map<string, Assignment>();
  for (const test of tests) {
    const key =
      test.kind === "test" ? test.id : JSON.stringify([test.ready.compiled.id, settingsOf(test, workshop)]);
    const shared = planned.get(key);
    if (shared?.job.kind === "invariant") {
      shared.job.fragments.push(test.fragment);
      shared.tests.push(test);
    } else planned.set(key, { job: jobFor(test, workshop), tests: [test] });
  }
  return [...planned.values()];
}
