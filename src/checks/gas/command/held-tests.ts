import type { ChangedFile } from "../../../change/change.js";
import { TreeCopier } from "../../../change/scratch/copy.js";
import { isUnder } from "../../../support/paths.js";
import type { CheckContext } from "../../check.js";
import { headProgram } from "../../programs.js";
import { isTestScript } from "../../sides/hardhat.js";
import { buildInputsChanged, isInert } from "../../sides/relevance.js";
import { isSameCode } from "./artifacts.js";
import { runCommand, type CommandRun } from "./run-command.js";
import { toolFor } from "./choose-tool.js";

/** The head's contracts under the base's tests, as far as those could be run on them. */
export interface Workload {
  /** Undefined when the tests are edited and the base's gave no figures on the head. */
  run: CommandRun | undefined;
  /** The base's mocks and Solidity tests were used too. */
  holdsSolidity: boolean;
  /** No production code differs, so whatever moves is the tests' doing. */
  isSameCode: boolean;
}

const isSolidity = ({ path }: ChangedFile): boolean => path.endsWith(".sol");

function putBack(
  { change }: CheckContext,
  { copy }: CommandRun,
  files: ChangedFile[],
  side: "base" | "head",
): void {
  const copier = new TreeCopier(change.repository, copy.folder);
  for (const { path, basePath = path } of files) for (const each of [path, basePath]) copier.vacate(each);
  for (const file of files) {
    const path = side === "base" ? file.basePath : file.path;
    const content = path === undefined ? undefined : change[side].read(path);
    if (path !== undefined && content) copier.write(path, content, 0o755);
  }
}

/** A new or edited test moves a figure as a dearer contract does, and can hide one. This edits the head's copy. */
export async function holdTests(
  context: CheckContext,
  base: CommandRun,
  head: CommandRun,
): Promise<Workload> {
  const { change, project } = context;
  const { workspace } = await context.shared(headProgram);
  const isTestSide = (file: ChangedFile): boolean =>
    isUnder(project, file.path) &&
    !file.isSubmodule &&
    !isInert(file.path) &&
    [file.path, file.basePath ?? file.path].every((path) =>
      isSolidity(file) ? workspace.roleOf(project, path) === "test" : isTestScript(context, path),
    );
  const edited = change.files.filter(isTestSide);
  const outcome = (run: CommandRun | undefined, holdsSolidity: boolean): Workload => ({
    run,
    holdsSolidity,
    isSameCode: isSameCode(base.artifacts, (run ?? head).artifacts),
  });
  if (context.shared(buildInputsChanged).every(isTestSide))
    return { run: undefined, holdsSolidity: false, isSameCode: true };
  if (edited.length === 0) return outcome(head, true);

  const rerun = async (): Promise<CommandRun | undefined> => {
    context.progress("Running the base's tests on the head's contracts");
    const run = await runCommand(context, head.copy, toolFor(context, "head"));
    return run.report?.format === head.report?.format ? run : undefined;
  };
  putBack(context, head, edited, "base");
  const whole = await rerun();
  if (whole ?? !edited.some(isSolidity)) return outcome(whole, true);
  // A mock may have to follow the contracts in order to compile.
  putBack(context, head, edited.filter(isSolidity), "head");
  return outcome(edited.every(isSolidity) ? head : await rerun(), false);
}
