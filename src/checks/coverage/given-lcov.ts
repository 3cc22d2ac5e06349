import { statSync } from "node:fs";
import { resolve, posix } from "node:path";
import { tryGit } from "../../change/git.js";
import type { Note } from "../../report/schema.js";
import { UserError } from "../../support/errors.js";
import { diskTree, type FileTree } from "../../support/file-tree.js";
import { isWithin, relativePath, joinPaths } from "../../support/paths.js";
import type { CheckContext } from "../check.js";
import type { ChangedCode } from "./changed-code.js";
import { readLcov, type FileCoverage } from "./lcov.js";

export interface Measured {
  files: Map<string, FileCoverage>;
  notes: Note[];
}

const MAX_MEGABYTES = 200;

function readFile(path: string, name: string): Buffer {
  const size = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
  if (size > MAX_MEGABYTES * 2 ** 20) throw new UserError(`${name} is larger than ${MAX_MEGABYTES} MB.`);
  const bytes = diskTree("").read(path);
  if (!bytes)
    throw new UserError(
      `${name}, which \`coverage.lcov\` names, does not exist. Write it before the review.`,
    );
  return bytes;
}

async function isFromTheBase({ change }: CheckContext, file: string): Promise<boolean> {
  const path = relativePath(change.repository, file);
  if (!isWithin(change.repository, file) || change.files.some((each) => each.path === path)) return false;
  return (await tryGit(change.repository, ["cat-file", "-t", `${change.baseCommit}:${path}`])) !== undefined;
}

function rejectOtherVersions(name: string, { file }: ChangedCode, coverage: FileCoverage): void {
  const last = file.lines.positionAt(file.text.length).line;
  const beyond = [...coverage.hits.keys()].find((line) => line > last);
  if (beyond === undefined) return;
  throw new UserError(`${name} was made from another version of ${file.path}, which has no line ${beyond}.`);
}

const ABSOLUTE = /^(\/|[a-z]:\/)/i;

/**
 * Finds the repository's file for a source in an lcov file. The path may start at the project or at the
 * repository, or be absolute on another machine; then the longest ending that names a file is taken.
 */
export function sourceLocator(
  tree: FileTree,
  repository: string,
  project: string,
): (source: string) => string {
  const root = `${repository.replaceAll("\\", "/")}/`;
  const find = (path: string): string | undefined =>
    [path.normalize("NFC"), path]
      .flatMap((each) => [joinPaths(project, each), each])
      .find((each) => !each.startsWith("../") && tree.read(each) !== undefined);

  return (source) => {
    const path = posix.normalize(source.replaceAll("\\", "/"));
    if (path.startsWith(root)) return path.slice(root.length);
    if (!ABSOLUTE.test(path)) return find(path) ?? path;
    const parts = path.split("/");
    // What follows `node_modules` is a package's own file, whatever the project has of that name.
    const last = parts.includes("node_modules") ? parts.indexOf("node_modules") : parts.length - 1;
    for (let start = 1; start <= last; start++) {
      const found = find(parts.slice(start).join("/"));
      if (found !== undefined) return found;
    }
    return path;
  };
}

/** A file that the report leaves out counts as not run: many tools list only what the tests load. */
export async function givenCoverage(
  context: CheckContext,
  name: string,
  changed: ChangedCode[],
): Promise<Measured> {
  const { change, project } = context;
  const path = resolve(change.repository, project, name);
  const files = readLcov(readFile(path, name), name, sourceLocator(change.head, change.repository, project));
  const [first] = files.keys();
  if (![...files.keys()].some((source) => changed[0]?.file.program.files.has(source))) {
    const example = first === undefined ? "it names no file" : `its first file is ${first}`;
    throw new UserError(`${name} covers no Solidity file of this project: ${example}.`);
  }

  const warnings = (await isFromTheBase(context, path))
    ? [`\`${name}\` is committed and older than this change, so it may not describe the changed lines.`]
    : [];
  for (const code of changed) {
    const known = files.get(code.file.path);
    if (known) rejectOtherVersions(name, code, known);
    else if (code.statements.length > 0) {
      files.set(code.file.path, {
        hits: new Map(code.statements.map(({ line }) => [line, 0])),
        branches: new Map(),
      });
      warnings.push(`\`${code.file.path}\` is not in \`${name}\`, so its changed lines count as not run.`);
    }
  }
  return { files, notes: warnings.map((message) => ({ level: "warning", message })) };
}
