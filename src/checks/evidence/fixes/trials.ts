import { rmSync } from "node:fs";
import { join } from "node:path";
import type { CompileError } from "../../../forge/compile-errors.js";
import type { TestFilters } from "../../../forge/filters.js";
import { buildWhatCompiles } from "../../../forge/partial-build.js";
import { TOKEN_INVARIANTS, type ForgeProject } from "../../../forge/project.js";
import type { TestResult } from "../../../forge/test-results.js";
import type { Edit } from "../../../report/schema.js";
import type { Program } from "../../../solidity/program.js";
import { joinPaths } from "../../../support/paths.js";
import { replaceFile } from "../../../support/replace-file.js";
import { applyEdits } from "../../findings/edits.js";
import { inRepository } from "../../ids.js";
import { testFilters } from "../../check.js";
import type { EvidenceSession } from "../session.js";
import { variantFiles } from "./variants.js";

/** Some edits, to be built and tested. */
export interface FixTrial {
  edits: Edit[];
  /** The test files to run. By default, all that the edits can affect, invariants included. */
  suites?: string[];
}

/** The results are under the ids of the original tests. */
export type Outcome = { results: TestResult[] } | { buildError: string };

export interface FixSession extends EvidenceSession {
  program: Program;
  folder: string;
  forge: ForgeProject;
}

const TAGS = { whole: "solassay-whole", part: "solassay-part" };
const ANY_TAG = /\.solassay-(?:whole|part)-(\d+)/;

async function test(
  { context, forge, signal }: FixSession,
  filters: TestFilters,
  env?: NodeJS.ProcessEnv,
): Promise<TestResult[]> {
  const results = await forge.snapshot({ filters: { ...testFilters(context), ...filters }, env, signal });
  return results.map((result) => ({ ...result, id: inRepository(context.project, result.id) }));
}

async function inPlace(fixSession: FixSession, { edits, suites }: FixTrial): Promise<Outcome> {
  const files = [...new Set(edits.map(({ file }) => file))].flatMap(
    (path) => fixSession.program.files.get(path) ?? [],
  );
  for (const { path, text } of files) {
    replaceFile(
      fixSession.folder,
      join(fixSession.folder, path),
      applyEdits(
        text,
        edits.filter(({ file }) => file === path),
      ),
    );
  }
  const build = await fixSession.forge.build({ signal: fixSession.signal });
  const outcome = build.ok
    ? { results: await test(fixSession, {}, suites && TOKEN_INVARIANTS) }
    : { buildError: build.errors[0]?.message ?? "" };
  for (const { path, text } of files) replaceFile(fixSession.folder, join(fixSession.folder, path), text);
  return outcome;
}

/** One build for all, and then their tests. */
async function sideBySide(
  fixSession: FixSession,
  trials: readonly FixTrial[],
  outcomes: Map<FixTrial, Outcome>,
): Promise<CompileError[]> {
  const built = [...fixSession.head.build.imports.keys()].map((file) =>
    joinPaths(fixSession.context.project, file),
  );
  const files = trials.flatMap(({ edits, suites }, index) => [
    ...variantFiles(
      fixSession.program,
      edits,
      `${suites ? TAGS.part : TAGS.whole}-${index}`,
      suites ?? built,
    ),
  ]);
  for (const [path, text] of files) replaceFile(fixSession.folder, join(fixSession.folder, path), text);
  const build = await fixSession.forge.build({ signal: fixSession.signal });
  if (build.ok) {
    const run = async (tag: string, isAny: boolean, env?: NodeJS.ProcessEnv): Promise<TestResult[]> =>
      isAny ? test(fixSession, { "match-path": `*.${tag}-*` }, env) : [];
    const results = [
      ...(await run(
        TAGS.whole,
        trials.some(({ suites }) => !suites),
      )),
      ...(await run(
        TAGS.part,
        trials.some(({ suites }) => suites),
        TOKEN_INVARIANTS,
      )),
    ];
    for (const [index, trial] of trials.entries()) {
      const own = results.filter(({ id }) => Number(ANY_TAG.exec(id)?.[1]) === index);
      outcomes.set(trial, {
        results: own.map((result) => ({ ...result, id: result.id.replace(ANY_TAG, "") })),
      });
    }
  }
  for (const [path] of files) rmSync(join(fixSession.folder, path));
  return build.ok ? [] : build.errors;
}

/** A test that loads code by its file's name would load the original, and settings by path would miss a copy. */
async function dependsOnPaths({ context, program, forge }: FixSession): Promise<boolean> {
  const own = [...program.files.values()].filter(
    ({ path }) => program.workspace.roleOf(context.project, path) !== "dependency",
  );
  const { compilation_restrictions: restrictions } = await forge.config();
  return (
    own.some(({ code }) => /\b(deployCode\w*|getCode|getDeployedCode)\s*\(/.test(code)) ||
    (Array.isArray(restrictions) && restrictions.length > 0)
  );
}

/** Fills `outcomes` as they come, so that they outlast a spent budget. */
export async function runTrials(
  fixSession: FixSession,
  trials: FixTrial[],
  outcomes: Map<FixTrial, Outcome>,
): Promise<void> {
  if (await dependsOnPaths(fixSession))
    for (const trial of trials) outcomes.set(trial, await inPlace(fixSession, trial));
  else {
    await buildWhatCompiles(trials, {
      build: (some) => sideBySide(fixSession, some, outcomes),
      blame: ({ file = "" }, some) => some.filter((_, index) => index === Number(ANY_TAG.exec(file)?.[1])),
      onRefused: (trial, { message }) => outcomes.set(trial, { buildError: message }),
    });
  }
}
