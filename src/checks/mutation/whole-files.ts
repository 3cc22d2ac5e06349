import { statSync } from "node:fs";
import { callableAround, contractAround } from "../../solidity/declarations.js";
import { Program } from "../../solidity/program.js";
import { Workspace } from "../../solidity/project/workspace.js";
import type { SourceFile } from "../../solidity/source-file.js";
import { startBudget } from "../../support/budget.js";
import { UserError } from "../../support/errors.js";
import { didYouMean } from "../../support/nearest.js";
import { isUnder, relativePath } from "../../support/paths.js";
import { skipped, type CheckContext, type CheckResult } from "../check.js";
import { pathFilter } from "../findings/settings.js";
import { profileOf } from "../programs.js";
import { runCampaign, type Campaign } from "./campaign.js";
import { NO_RUNNER, hasRunner } from "./check.js";
import { findMutants } from "../../mutants/find-mutants.js";
import type { Mutant } from "../../mutants/mutant.js";
import { OPERATORS } from "../../mutants/operators/index.js";
import { openStore } from "./run/store.js";

/** Comparing a survivor costs several times what judging a mutant does. */
const PROVED_UNASKED = 12;

interface MutateRequest {
  /** Absolute. With none, all of the project's production code is mutated. */
  paths: string[];
  /** Where one of these is empty, it lets every mutant through. */
  contracts: string[];
  functions: string[];
  operators: string[];
  /** In seconds. */
  budget: number;
  /** Whether to disregard the verdicts of earlier runs. */
  fresh: boolean;
  /** Whether to compare the survivors with the original, however many they are. */
  prove: boolean;
  onProgress: Campaign["onProgress"];
}

function pathsToMutate(
  { change, config, project }: CheckContext,
  workspace: Workspace,
  given: string[],
): string[] {
  const isAllowed = pathFilter(config, project);
  const production = workspace
    .filesIn(project)
    .filter((path) => workspace.roleOf(project, path) === "production" && isAllowed(path));
  if (given.length === 0) return production;
  return given.flatMap((absolute) => {
    const path = relativePath(change.repository, absolute);
    const entry = statSync(absolute, { throwIfNoEntry: false });
    if (!entry) throw new UserError(`${path} does not exist.`);
    if (path.startsWith("../"))
      throw new UserError(`${absolute} lies outside the project. Name its project with --root.`);
    if (entry.isDirectory()) return production.filter((each) => isUnder(path, each));
    if (!path.endsWith(".sol")) throw new UserError(`${path} is not a Solidity file.`);
    return [path];
  });
}

function fileAt(program: Program, path: string): SourceFile {
  const [file, problem] = [program.files.get(path), program.problems.get(path)];
  if (file) return file;
  throw new UserError(
    `${path}:${problem?.line ?? 1} cannot be mutated: ${problem?.cause ?? "it cannot be read"}.`,
  );
}

/** A name that matches nothing is far more likely a slip than a wish to test nothing. */
function narrowed(
  mutants: Mutant[],
  noun: string,
  wanted: string[],
  nameOf: (mutant: Mutant) => string | undefined,
  known = mutants.flatMap((mutant) => nameOf(mutant) ?? []),
): Mutant[] {
  const unknown = wanted.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new UserError(
      `No ${noun} "${unknown}" has mutants here. ${didYouMean(unknown, [...new Set(known)])}`,
    );
  }
  return wanted.length === 0 ? mutants : mutants.filter((mutant) => wanted.includes(nameOf(mutant) ?? ""));
}

/** `solassay mutate`: every mutant of some files. */
export async function mutateFiles(context: CheckContext, request: MutateRequest): Promise<CheckResult> {
  const { change, config, project, progress } = context;
  if (!hasRunner(context)) throw new UserError(NO_RUNNER);
  const workspace = new Workspace(change.head, { profile: profileOf(config) });
  const paths = [...new Set(pathsToMutate(context, workspace, request.paths))];
  if (paths.length === 0) throw new UserError("No production Solidity file was found to mutate.");
  const program = await Program.load(workspace, [...workspace.filesIn(project), ...paths]);

  let mutants = paths.flatMap((path) => findMutants(fileAt(program, path)));
  mutants = narrowed(mutants, "contract", request.contracts, ({ node }) => contractAround(node)?.name);
  mutants = narrowed(mutants, "function", request.functions, ({ node }) => callableAround(node)?.name);
  mutants = narrowed(
    mutants,
    "operator",
    request.operators,
    ({ operator }) => operator,
    OPERATORS.map(({ id }) => id),
  );
  if (mutants.length === 0) {
    const message = "There is nothing to mutate in this code.";
    return { ...skipped(message), mutation: { mutants: [] }, notes: [{ level: "info", message }] };
  }
  return runCampaign(context, {
    program,
    mutants,
    budget: startBudget(request.budget),
    skipsSubtler: false,
    mostToProve: request.prove ? Infinity : PROVED_UNASKED,
    openStore: (key) => openStore(key, request.fresh, progress),
    onProgress: request.onProgress,
  });
}
