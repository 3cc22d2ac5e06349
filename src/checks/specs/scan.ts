import { join } from "node:path";
import type { Finding } from "../../report/schema.js";
import { Program } from "../../solidity/program.js";
import { plural } from "../../support/text.js";
import type { CheckContext, CheckResult, ScanRequest } from "../check.js";
import { fingerprinted } from "../findings/fingerprints.js";
import { withFixes } from "../findings/write-fixes.js";
import { analyse, conclude, reportable } from "./analyse.js";
import { findForScan } from "./find.js";
import { gapNotes } from "./gaps.js";
import { withOracle, type Oracle } from "./logic/oracle.js";
import { Suite } from "../../cvl/project/suite.js";
import { withResults } from "./results.js";

function describeMigration(fixed: Finding[]): string {
  const files = plural(new Set(fixed.map(({ file }) => file)).size, "spec");
  return `Migrated ${plural(fixed.length, "place")} in ${files} from CVL 1. CVL 2 is also stricter about integer types, which the Prover's type checker will point out.`;
}

async function scanWith(oracle: Oracle, request: ScanRequest): Promise<CheckResult | undefined> {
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
  const { repository, config, progress, fix } = request;
  return withOracle(config.specs["solver-timeout"], progress, (oracle) => {
    const scanOnce = (): Promise<CheckResult | undefined> => scanWith(oracle, request);
    return fix ? withFixes({ repository, scanOnce, describe: describeMigration }) : scanOnce();
  });
}
