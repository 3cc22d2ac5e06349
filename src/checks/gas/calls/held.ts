import { existsSync } from "node:fs";
import { cp } from "node:fs/promises";
import { join } from "node:path";
import { TreeCopier } from "../../../change/scratch/copy.js";
import { Catalogue } from "../../../forge/catalogue.js";
import { buildWhatCompiles } from "../../../forge/partial-build.js";
import { ALLOW_WARNINGS } from "../../../forge/trial.js";
import { suitesIn } from "../../../solidity/impact/suites.js";
import { below } from "../../../solidity/project/workspace.js";
import type { SourceFile } from "../../../solidity/source-file.js";
import { joinPaths } from "../../../support/paths.js";
import type { CheckContext } from "../../check.js";
import { splitId } from "../../ids.js";
import type { Scope } from "../../scope/scope.js";
import { baseSide, editableCopy, headSide } from "../../sides/side.js";
import { BuiltCode } from "./built-code.js";
import { tracerFor, type Tracer } from "./tracer.js";

/** The head's production code under the base's tests. */
export interface Held {
  built: BuiltCode;
  trace: Tracer;
}

/** The compiler stops at the first phase with errors, so a retry may find more. */
const MAX_BUILDS = 3;

/** Copies the head, which must be built, and returns what builds the copy. Suites that no longer compile are left out. */
export async function holdWorkload(
  context: CheckContext,
  scope: Scope,
  tests: readonly string[],
): Promise<(signal: AbortSignal) => Promise<Held | undefined>> {
  const { impact } = scope;
  const { base, head } = impact.programs;
  const [original, { folder, forge }] = await Promise.all([
    context.shared(baseSide),
    editableCopy(context, await context.shared(headSide)),
  ]);
  const copier = new TreeCopier(folder, folder);
  for (const { path } of impact.testSideFiles) copier.vacate(path);
  for (const { basePath } of impact.testSideFiles) {
    if (basePath === undefined || !existsSync(join(original.folder, basePath))) continue;
    await cp(join(original.folder, basePath), copier.vacate(basePath), {
      recursive: true,
      verbatimSymlinks: true,
    });
  }

  return async (signal) => {
    context.progress("Building the base's tests against the head");
    const suites = new Set(tests.map((id) => splitId(id).file));
    const needed = base.withImports(suites);
    const isUnneeded = (path: string, file: SourceFile): boolean =>
      scope.base.leftOut.has(path) || (!needed.has(path) && suitesIn(file).length > 0);
    const testSide = [...base.files]
      .filter(([path, file]) => !impact.isProduction(path) && !isUnneeded(path, file))
      .map(([path]) => path);
    const all = [...new Set([...base.files.keys(), ...head.files.keys()])];
    let held: Held | undefined;
    await buildWhatCompiles(testSide, {
      async build(files) {
        if (!files.some((path) => suites.has(path))) return [];
        const kept = new Set(files);
        const leftOut = all.filter((path) =>
          impact.isProduction(path) ? scope.head.leftOut.has(path) : !kept.has(path),
        );
        await forge.leaveOut(leftOut.map((path) => below(context.project, path)));
        const build = await forge.build({ signal, env: ALLOW_WARNINGS });
        if (!build.ok) return build.errors;
        const from = { production: head, tests: base };
        const built = new BuiltCode(new Catalogue(build.contracts), from, impact, context.project);
        held = { built, trace: tracerFor(context, forge, built) };
        return [];
      },
      blame({ file }, files) {
        const broken = base.withImporters(file === undefined ? [] : [joinPaths(context.project, file)]);
        return files.filter((path) => broken.has(path));
      },
      split: () => [],
      mostFailures: MAX_BUILDS,
    });
    return held;
  };
}
