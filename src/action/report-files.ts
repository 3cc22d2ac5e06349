import { lstatSync, readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { downloadJsonArtifacts, type NamedFile } from "../github/artifacts.js";
import type { GitHub } from "../github/client.js";
import { UserError } from "../support/errors.js";
import { MAX_REPORT_BYTES, REPORT_PREFIX } from "./saved-report.js";

/** The most jobs that a matrix can have. */
const MAX_REPORTS = 256;
const MAX_TOTAL_BYTES = 4 * MAX_REPORT_BYTES;

/** Links inside a folder are not followed: what it holds came from another job. */
function jsonFilesUnder(folder: string): string[] {
  return readdirSync(folder)
    .sort()
    .flatMap((name) => {
      const path = join(folder, name);
      const entry = lstatSync(path);
      if (entry.isDirectory()) return jsonFilesUnder(path);
      return entry.isFile() && name.endsWith(".json") ? [path] : [];
    });
}

export function localReportFiles(paths: string[]): NamedFile[] {
  const files = paths.flatMap((path) => {
    const entry = statSync(path, { throwIfNoEntry: false });
    if (entry?.isDirectory()) return jsonFilesUnder(path);
    if (entry?.isFile()) return [path];
    throw new UserError(`The input \`reports\` names ${path}, which does not exist. Did the analysis run?`);
  });
  if (files.length > MAX_REPORTS) throw new UserError(`There are more than ${MAX_REPORTS} reports.`);
  let total = 0;
  return [...new Set(files)].map((name) => {
    const { size } = statSync(name);
    total += size;
    if (size > MAX_REPORT_BYTES || total > MAX_TOTAL_BYTES)
      throw new UserError(`The report ${name} is too large.`);
    return { name, bytes: readFileSync(name) };
  });
}

export function artifactReportFiles(
  github: GitHub | undefined,
  run: number | undefined,
): Promise<NamedFile[]> {
  if (github === undefined || run === undefined) {
    throw new UserError(
      "To publish, give `github-token` so that the run's artifacts can be read, or `reports`.",
    );
  }
  const limits = { maxFiles: MAX_REPORTS, maxBytes: MAX_TOTAL_BYTES };
  return downloadJsonArtifacts(github, { run, namePrefix: REPORT_PREFIX, ...limits });
}
