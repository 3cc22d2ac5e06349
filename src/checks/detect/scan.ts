import { statSync } from "node:fs";
import type { Config } from "../../config/schema.js";
import type { Finding } from "../../report/schema.js";
import { Program } from "../../solidity/program.js";
import { Workspace } from "../../solidity/project/workspace.js";
import { UserError } from "../../support/errors.js";
import { diskTree } from "../../support/file-tree.js";
import { isUnder, joinPaths, relativePath } from "../../support/paths.js";
import { plural } from "../../support/text.js";
import { skipped, type CheckResult } from "../check.js";
import { fingerprinted } from "../findings/fingerprints.js";
import { pathFilter } from "../findings/settings.js";
import { writeFixes } from "../findings/write-fixes.js";
import { profileOf } from "../programs.js";
import { analyse, conclude } from "./analyse.js";
import type { Side } from "./run-rules.js";

export interface ScanRequest {
  repository: string;
  project: string;
  /** Absolute. With none, the project is scanned. */
  paths: string[];
  config: Config;
  fix: boolean;
}

/** One fix can make way for another, and fixes that touch each other are written one pass apart. */
const MAX_FIX_PASSES = 10;

/** A named path is judged from where it starts, so that it is reported even inside a dependency. */
async function load({ repository, project, paths, config }: ScanRequest): Promise<Side> {
  const levelsAbove = repository.split(/[\\/]/).length - 1;
  const workspace = new Workspace(diskTree(repository), { profile: profileOf(config), levelsAbove });
  const isAllowed = pathFilter(config, project);
  const [production, test, context] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const given of paths.length > 0 ? paths : [joinPaths(repository, project)]) {
    const path = relativePath(repository, given);
    const entry = statSync(given, { throwIfNoEntry: false });
    if (!entry) throw new UserError(`${path} does not exist.`);
    const isFolder = entry.isDirectory();
    const root = isFolder ? path : joinPaths(path, "..");
    const files = isFolder ? workspace.filesIn(path) : [path].filter((each) => each.endsWith(".sol"));
    for (const file of files) {
      context.add(file);
      if (isFolder && !isAllowed(file)) continue;
      const role = isUnder(project, file) ? workspace.roleOf(project, file) : undefined;
      const isTest = isFolder ? workspace.roleOf(root, file) === "test" : file.endsWith(".t.sol");
      if (isTest || role === "test") test.add(file);
      if (!isTest) production.add(file);
    }
  }
  const program = await Program.load(workspace, [...context]);
  return { program, targets: { production: [...production], test: [...test] } };
}

async function scanOnce(request: ScanRequest): Promise<CheckResult> {
  const head = await load(request);
  const outcome = await analyse(request.config, { head });
  if (head.targets.production.length + head.targets.test.length === 0)
    return skipped("No Solidity file was found.");
  return conclude(request.config, head, fingerprinted(outcome.head), outcome.failures);
}

/** Runs the detectors on whole files. With `fix`, it reports what is left once the fixes are written. */
export async function scan(request: ScanRequest): Promise<CheckResult> {
  let result = await scanOnce(request);
  const fixed: Finding[] = [];
  for (let pass = 0; request.fix && pass < MAX_FIX_PASSES; pass++) {
    const written = writeFixes(request.repository, result.findings ?? []);
    if (written.length === 0) break;
    fixed.push(...written);
    result = await scanOnce(request);
  }
  if (fixed.length === 0) return result;
  const files = new Set(fixed.map(({ file }) => file));
  const message = `Fixed ${plural(fixed.length, "finding")} in ${plural(files.size, "file")}.`;
  return { ...result, notes: [{ level: "info", message }, ...(result.notes ?? [])] };
}
