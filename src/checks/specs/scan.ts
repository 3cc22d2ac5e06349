import { join } from "node:path";
import { Program } from "../../solidity/program.js";
import { plural } from "../../support/text.js";
import type { CheckContext, CheckResult } from "../check.js";
import type { ScanRequest } from "../detect/scan.js";
import { fingerprinted } from "../findings/fingerprints.js";
import { writeFixes } from "../findings/write-fixes.js";
import { analyse, conclude, reportable } from "./analyse.js";
import { findForScan } from "./find.js";
import { gapNotes } from "./gaps.js";
import { withOracle, type Oracle } from "./logic/oracle.js";
import { Suite } from "./project/suite.js";
import { withResults } from "./results.js";

/** Fixes that touch each other are written one pass apart. */
const MAX_FIX_PASSES = 10;

async function scanOnce(request: ScanRequest, oracle: Oracle): Promise<CheckResult | undefined> {
  const { repository, project, config } = request;
  const { workspace, paths, targets, roots } = findForScan(request);
  const suite = new Suite(workspace, paths);
  const specs = targets.flatMap((path) => suite.specs.get(path) ?? []);
  const jobs = suite.jobs.filter(({ conf }) => targets.includes(conf.path));
  const directory = join(repository, project);
  if (specs.length + jobs.length === 0) return withResults(undefined, config, directory, suite);

  const named = suite.jobs
    .flatMap(({ sources }) => sources.map(({ path }) => path))
    .filter((path) => path.endsWith(".sol"));
  const program = await Program.load(workspace, [
    ...named,
    ...roots.flatMap((root) => workspace.filesIn(root)),
  ]);
  const side = { suite, program };
  const { drafts, unanswered } = await analyse(side, { specs, jobs, executes: () => true }, config, oracle);
  const findings = fingerprinted(reportable(config, suite, drafts));
  const result = conclude(config, oracle, {
    findings,
    specs,
    unanswered,
    notes: gapNotes(side, specs, jobs),
  });
  return withResults(result, config, directory, suite);
}

/** Undefined when none of the files is Certora's. With `fix`, it reports what is left once the fixes are written. */
export function scanFiles(
  request: ScanRequest & Pick<CheckContext, "progress">,
): Promise<CheckResult | undefined> {
  return withOracle(request.config.specs["solver-timeout"], request.progress, async (oracle) => {
    let result = await scanOnce(request, oracle);
    let count = 0;
    for (let pass = 0; request.fix && pass < MAX_FIX_PASSES; pass++) {
      const written = writeFixes(request.repository, result?.findings ?? []).length;
      if (written === 0) break;
      count += written;
      result = await scanOnce(request, oracle);
    }
    if (count === 0) return result;
    const message = `Migrated ${plural(count, "place")} from CVL 1. Run the Prover's type checker next: CVL 2 is also stricter about casts.`;
    return { ...result, notes: [{ level: "info", message }, ...(result?.notes ?? [])] };
  });
}
