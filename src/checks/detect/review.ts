import type { Change } from "../../change/change.js";
import type { Finding, Note } from "../../report/schema.js";
import { contractsIn } from "../../solidity/declarations.js";
import { roleOfFile } from "../../solidity/implementers.js";
import { linearize } from "../../solidity/inheritance.js";
import type { Program } from "../../solidity/program.js";
import { isUnder } from "../../support/paths.js";
import type { CheckContext, CheckResult } from "../check.js";
import { introduced } from "../findings/fingerprints.js";
import { includedHelpers, pathFilter } from "../findings/settings.js";
import { addedSuppressions } from "../findings/suppressions.js";
import { baseProgram, headProgram, profileOf } from "../programs.js";
import { analyse, conclude } from "./analyse.js";
import { cutShortIn, cutShortNotes } from "./cut-short.js";
import { hasScope } from "./drafts.js";
import type { Side } from "./run-rules.js";

const isLoaded = (program: Program, path: string): boolean =>
  program.files.has(path) || program.problems.has(path);

function resolvedImports(program: Program, path: string): string | undefined {
  return program.files
    .get(path)
    ?.imports.map((each) => each.path)
    .join("\n");
}

/** The files that the change edits, and those whose imports or compiler it redirects. */
function editedPaths({ files }: Change, base: Program, head: Program): Set<string> {
  const compiler = ({ workspace }: Program, path: string): string | undefined =>
    workspace.layoutsAround(path).find(({ isProject }) => isProject)?.compiler;
  const redirected = [...head.files.keys()].filter(
    (path) =>
      base.files.has(path) &&
      (resolvedImports(base, path) !== resolvedImports(head, path) ||
        compiler(base, path) !== compiler(head, path)),
  );
  return new Set([...files.flatMap(({ path, basePath }) => [path, basePath ?? path]), ...redirected]);
}

/** The files of the project's own interfaces that an edited file implements, through which others call it. */
function interfacesOf(program: Program, edited: Set<string>): string[] {
  return [...edited]
    .flatMap((path) => program.files.get(path) ?? [])
    .filter((file) => roleOfFile(file) === "production")
    .flatMap((file) => contractsIn(file).flatMap(linearize))
    .flatMap(({ form, file }) =>
      form === "interface" && roleOfFile(file) === "production" ? file.path : [],
    );
}

/** An edit can bring a finding into what imports or calls the file, and through inheritance into what those import. */
function affectedPaths(edited: Set<string>, programs: Program[]): Set<string> {
  return new Set(
    programs.flatMap((program) => [
      ...program.withImports(program.withImporters([...edited, ...interfacesOf(program, edited)])),
    ]),
  );
}

function uncomparedNotes({ files }: Change, base: Program, findings: Finding[]): Note[] {
  return files
    .filter(
      ({ path, basePath = "" }) => base.problems.has(basePath) && findings.some(({ file }) => file === path),
    )
    .map(({ path }) => ({
      level: "info",
      message: "The base's version of this file does not parse, so all of its findings count as new.",
      file: path,
    }));
}

export async function reviewChange(context: CheckContext): Promise<CheckResult> {
  const { change, config, project } = context;
  const [before, after] = [await context.shared(baseProgram), await context.shared(headProgram)];
  const edited = editedPaths(change, before, after);
  const affected = [...affectedPaths(edited, [before, after])].sort();
  const isAllowed = pathFilter(config, project);
  const isAskedFor = includedHelpers(config, project, after.workspace);
  // A change must not be able to hide a file by calling its folder a library.
  const wasProduction = (path: string): boolean =>
    before.files.has(path) && before.workspace.roleOf(project, path) === "production";

  const sideOf = (program: Program): Side => {
    const paths = affected.filter(
      (path) => isLoaded(program, path) && isUnder(project, path) && isAllowed(path),
    );
    const withRole = (role: string): string[] =>
      paths.filter(
        (path) =>
          (isAskedFor(path) || wasProduction(path)
            ? "production"
            : program.workspace.roleOf(project, path)) === role,
      );
    const test = withRole("test").filter((path) => edited.has(path));
    return { program, targets: { production: withRole("production"), test } };
  };
  const [base, head] = [sideOf(before), sideOf(after)];
  const renames = Object.fromEntries(
    change.files.flatMap(({ status, basePath = "", path }) =>
      status === "renamed" ? [[basePath, path]] : [],
    ),
  );

  const outcome = await analyse(
    { ...context, repository: change.repository, options: { profile: profileOf(config) } },
    { base, head, renames },
  );
  const findings = introduced(change, outcome.base, outcome.head, (old) =>
    hasScope(after.files.get(renames[old.finding.file] ?? old.finding.file), old),
  );
  const reported = new Set([...head.targets.production, ...head.targets.test]);
  const suppressions = change.files.flatMap(({ path, basePath }) => {
    const file = reported.has(path) ? after.files.get(path) : undefined;
    return file ? addedSuppressions(before.files.get(basePath ?? ""), file) : [];
  });
  const result = conclude(config, head, findings, outcome);
  const notes = [
    ...(result.notes ?? []),
    ...uncomparedNotes(change, before, findings),
    ...cutShortNotes(
      cutShortIn(
        after,
        head.targets.production.filter((path) => edited.has(path)),
      ),
    ),
  ];
  return { ...result, notes, suppressions };
}
