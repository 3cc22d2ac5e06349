import type { Finding } from "../../report/schema.js";
import { Program } from "../../solidity/program.js";
import { Workspace } from "../../solidity/project/workspace.js";
import { diskTree } from "../../support/file-tree.js";
import { plural } from "../../support/text.js";
import { skipped, type CheckResult, type ScanRequest } from "../check.js";
import { fingerprinted } from "../findings/fingerprints.js";
import { withFixes } from "../findings/write-fixes.js";
import { profileOf } from "../programs.js";
import { analyse, conclude } from "./analyse.js";
import { cutShortIn, cutShortNotes } from "./cut-short.js";
import { constableStates } from "./rules/gas/constable-states.js";
import { immutableStates } from "./rules/gas/immutable-states.js";
import { scanTargets } from "./scan-targets.js";
import { runInThread, sharesOf } from "./threads.js";

async function scanOnce(request: ScanRequest): Promise<CheckResult> {
  const { repository, config } = request;
  const options = { profile: profileOf(config), levelsAbove: repository.split(/[\\/]/).length - 1 };
  const workspace = new Workspace(diskTree(repository), options);
  const { targets, read } = scanTargets(workspace, request);
  const [share, ...rest] = sharesOf(targets);
  const others = Promise.all(
    rest.map((each) => runInThread({ repository, options, rules: config.rules, read, targets, share: each })),
  );
  // A thread may fail before it is waited for.
  others.catch(() => undefined);
  const head = { program: await Program.load(workspace, read), targets, share };
  const analysis = await analyse({ ...request, options }, { head }, others);
  const isEmpty = targets.production.length + targets.test.length + analysis.errors.length === 0;
  if (isEmpty) return skipped("No Solidity file was found.");
  const result = conclude(config, head, fingerprinted(analysis.head), analysis);
  const cutShort = [
    ...cutShortIn(head.program, targets.production),
    ...(await others).flatMap((reply) => reply.cutShort),
  ];
  return { ...result, notes: [...(result.notes ?? []), ...cutShortNotes([...new Set(cutShort)])] };
}

/** A variable that leaves storage needs no caching, so those fixes go first. */
function nextToFix(findings: Finding[]): Finding[] {
  const first = findings.filter(
    ({ rule, fix }) => fix && [constableStates.id, immutableStates.id].includes(rule),
  );
  return first.length > 0 ? first : findings;
}

/** Runs the detectors on whole files. With `fix`, it reports what is left once the fixes are written. */
export async function scan(request: ScanRequest): Promise<CheckResult> {
  if (!request.fix) return scanOnce(request);
  return withFixes({
    repository: request.repository,
    scanOnce: () => scanOnce(request),
    choose: nextToFix,
    describe: (fixed) =>
      `Fixed ${plural(fixed.length, "finding")} in ${plural(new Set(fixed.map(({ file }) => file)).size, "file")}.`,
  });
}
