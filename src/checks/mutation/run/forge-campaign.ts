import { createHash } from "node:crypto";
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { TreeCopier } from "../../../change/scratch/copy.js";
import { readManifest } from "../../../forge/manifest.js";
import {
  forksEveryTest,
  fuzzSeed,
  invariantRuns,
  skipMatcher,
  testGasLimit,
} from "../../../forge/test-settings.js";
import type { Program } from "../../../solidity/program.js";
import { below } from "../../../solidity/project/workspace.js";
import { isUnder, isWithin, joinPaths } from "../../../support/paths.js";
import { testFilters, type CheckContext } from "../../check.js";
import { inRepository } from "../../ids.js";
import { contentKey } from "../../sides/content-key.js";
import { editableCopy, headSide, toolchain } from "../../sides/side.js";
import type { Mutant } from "../../../mutants/mutant.js";
import { ForgeJudge } from "./forge-judge.js";
import type { Judge, MutantVerdict } from "./judge.js";
import type { ForgeCopy, MutationSession } from "./session.js";
import { testOriginal } from "./original.js";
import { once } from "./pool.js";
import { SwitchRunner } from "./switch-runner.js";
import { TestScope } from "./scope.js";
import { buildSwitched } from "./switched-build.js";

/** Leaves out what lies loose in the project's folder, such as the report of the last run. */
async function keyOf(context: CheckContext, program: Program, copy: ForgeCopy): Promise<string> {
  const { change, project, config } = context;
  const topLevel = [...program.files.keys()].map((path) => {
    const root = isUnder(project, path) ? project : "";
    return joinPaths(root, path.slice(root.length).split("/").find(Boolean) ?? "");
  });
  const { invariants, timeout } = config.mutation;
  const { otherInputs } = readManifest(change.head, project);
  const inputs = [...new Set([...topLevel, ...otherInputs, joinPaths(project, ".env")])].sort();
  const hash = createHash("sha256");
  for (const path of inputs) {
    const place = join(copy.folder, path);
    if (!isWithin(copy.folder, place) || !existsSync(place)) continue;
    hash
      .update(path)
      .update(statSync(place).isDirectory() ? contentKey(place) : (change.head.read(path) ?? ""));
  }
  const settings = JSON.stringify(await copy.forge.config()).replaceAll(copy.folder, "");
  const { build } = await context.shared(toolchain);
  return hash
    .update(JSON.stringify([settings, build, testFilters(context), invariants, timeout]))
    .digest("hex");
}

/** The original and the switched code are built side by side, each on a core of its own. */
async function prepare(
  session: MutationSession,
  source: ForgeCopy,
  mutants: readonly Mutant[],
): Promise<ForgeJudge> {
  const testing = editableCopy(session.context, source).then((copy) => testOriginal(session, copy));
  const building = buildSwitched(
    session,
    source,
    mutants.filter(({ file }) => session.scope.isTested(file.path)),
    testing,
  );
  await Promise.allSettled([testing, building]);
  const original = await testing;
  return new ForgeJudge(
    session,
    original,
    (await building).map((build) => new SwitchRunner(session, build)),
  );
}

const SKIPPED: MutantVerdict = {
  status: "not-run",
  reason: "Foundry's `skip` setting leaves the code out of the build. Choose a profile that builds it.",
};

/** Forge still compiles a skipped file if another imports it. */
function builtFiles(program: Program, project: string, skip: readonly string[]): Set<string> {
  const isSkipped = skipMatcher(skip);
  return program.withImports(
    program.workspace.filesIn(project).filter((path) => !isSkipped(below(project, path))),
  );
}

/** `pending` says, when the building starts, which of the mutants still need a verdict. */
export async function forgeJudge(
  context: CheckContext,
  {
    program,
    mutants,
    knownFailures,
  }: { program: Program; mutants: readonly Mutant[]; knownFailures?: ReadonlySet<string> },
  pending: () => readonly Mutant[],
  signal: AbortSignal,
): Promise<Judge> {
  const source = await editableCopy(context, await context.shared(headSide));
  const config = await source.forge.config();
  const built = builtFiles(program, context.project, config.skip);
  const isBuilt = ({ file }: Mutant): boolean => config.skip.length === 0 || built.has(file.path);
  const scope = new TestScope(
    program,
    context.project,
    mutants.filter(isBuilt),
    testFilters(context),
    config.ffi === true,
  );
  const copier = new TreeCopier(source.folder, source.folder);
  for (const path of scope.unneeded) copier.vacate(path);
  const session: MutationSession = {
    ...{ context, signal, scope },
    seed: fuzzSeed(config),
    gasLimit: testGasLimit(config),
    invariantRuns: invariantRuns(config),
    isForked: forksEveryTest(config),
    isKnownToFail: ({ id }) => knownFailures?.has(inRepository(context.project, id)) ?? false,
  };

  let judge: ForgeJudge | undefined;
  const ready = once(async () => (judge = await prepare(session, source, pending().filter(isBuilt))));
  return {
    contentKey: () => keyOf(context, program, source),
    quickVerdict: async (mutant) => (isBuilt(mutant) ? (await ready()).quickVerdict(mutant) : SKIPPED),
    verdict: async (mutant) => (isBuilt(mutant) ? (await ready()).verdict(mutant) : SKIPPED),
    doubts: (verdict) => judge?.doubts(verdict) ?? false,
    notes: () => judge?.notes() ?? [],
  };
}
