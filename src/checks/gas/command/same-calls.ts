import { TreeCopier } from "../../../change/scratch/copy.js";
import type { ChangedFile } from "../../../change/change.js";
import { isUnder } from "../../../support/paths.js";
import type { CheckContext } from "../../check.js";
import { buildInputsChanged } from "../../sides/relevance.js";
import type { SideCopy } from "../../sides/side.js";
import type { ReporterOutput } from "./reporter-json.js";
import { runCommand } from "./run-command.js";

const TEST_PATH = /(^|\/)(tests?|specs?|__tests__)\/|\.(test|spec)\.[cm]?[jt]s$/;

/** Solidity in a test folder is left as it is: it may be a mock that has to follow the contracts. */
function isTestScript({ project }: CheckContext, { path }: ChangedFile): boolean {
  return isUnder(project, path) && TEST_PATH.test(path.slice(project.length)) && !path.endsWith(".sol");
}

export function editedTests(context: CheckContext): { any: boolean; only: boolean } {
  const inputs = context.shared(buildInputsChanged);
  const tests = inputs.filter((file) => isTestScript(context, file));
  return { any: tests.length > 0, only: tests.length === inputs.length };
}

/**
 * The reporter averages over all calls, so a new test moves a figure as a dearer contract does.
 * This runs the base's tests on the head's contracts, which leaves only the contracts' part. It edits `head`.
 */
export async function runBaseTests(
  context: CheckContext,
  head: SideCopy,
): Promise<ReporterOutput | undefined> {
  const { change } = context;
  const copier = new TreeCopier(change.repository, head.folder);
  const tests = change.files.filter((file) => isTestScript(context, file));
  for (const { path } of tests) copier.vacate(path);
  for (const { basePath } of tests) {
    const content = basePath === undefined ? undefined : change.base.read(basePath);
    if (basePath !== undefined && content) copier.write(basePath, content, 0o755);
  }
  context.progress("Running the base's tests on the head's contracts");
  const { report } = await runCommand(context, head);
  return report?.format === "reporter" ? report : undefined;
}
