import { createHash } from "node:crypto";
import { basename } from "node:path";
import type { Finding } from "../../report/schema.js";
import { findingBlockers } from "../../report/verdict.js";
import { UserError } from "../../support/errors.js";
import { pathMatcher } from "../../support/globs.js";
import { isUnder } from "../../support/paths.js";
import { plural } from "../../support/text.js";
import type { CheckContext, CheckResult } from "../check.js";
import { isChanged, editedFile, type EditedFile } from "../../change/changed-lines.js";
import { describe, isProblem } from "./describe.js";
import { fileOf, linesOf } from "./locate.js";
import { readSarif, type SarifRun } from "./read.js";
import { isSameFault } from "./same-fault.js";

type EditedFiles = (path: string) => EditedFile | undefined;

/** The changed files that the config lets a review report on. */
function reportableFiles({ change, config, project }: CheckContext): EditedFiles {
  const [included, excluded] = [pathMatcher(config.include), pathMatcher(config.exclude)];
  return (path) => {
    if (!isUnder(project, path)) return undefined;
    const inProject = project === "" ? path : path.slice(project.length + 1);
    const wanted = (config.include.length === 0 || included(inProject)) && !excluded(inProject);
    return wanted ? editedFile(change, path) : undefined;
  };
}

/** Tools put line numbers in their messages and fingerprints, so neither would survive a push. */
function fingerprinter(): (parts: string[]) => string {
  const seen = new Map<string, number>();
  return (parts) => {
    const identity = JSON.stringify(parts);
    const occurrence = seen.get(identity) ?? 0;
    seen.set(identity, occurrence + 1);
    return createHash("sha256").update(`${identity}${occurrence}`).digest("hex").slice(0, 32);
  };
}

interface Imported {
  findings: Omit<Finding, "fingerprint">[];
  /** How many results name a file that the repository does not have. */
  strays: number;
}

function importRun(context: CheckContext, run: SarifRun, edited: EditedFiles): Imported {
  const imported: Imported = { findings: [], strays: 0 };
  for (const result of (run.results ?? []).filter(isProblem)) {
    const places = result.locations.flatMap(({ physicalLocation: { artifactLocation, region } = {} }) =>
      artifactLocation ? [{ file: fileOf(context, run, artifactLocation), region }] : [],
    );
    if (places.length > 0 && places.every(({ file }) => file === undefined)) imported.strays++;
    // Aderyn gives one result for a rule, with every place where it applies.
    for (const { file, region } of places) {
      const source = file === undefined ? undefined : edited(file);
      if (file === undefined || source === undefined) continue;
      const { line, endLine } = linesOf(region, source.bytes);
      if (!isChanged(source, line, endLine)) continue;
      const lines = { line, endLine: Math.max(line, Math.min(endLine, source.lines.length)) };
      imported.findings.push({ ...describe(run, result), tool: run.tool.driver.name, file, ...lines });
    }
  }
  return imported;
}

function requireFinished(file: string, { tool, results, invocations }: SarifRun): void {
  const failed = invocations.some(({ executionSuccessful }) => executionSuccessful === false);
  if (results === undefined || (failed && results.length === 0)) {
    throw new UserError(`The SARIF file ${file} says that ${tool.driver.name} did not finish.`);
  }
}

function isRepeat(finding: Finding, earlier: Finding): boolean {
  if (finding.tool !== earlier.tool) return isSameFault(finding, earlier);
  return (["file", "line", "rule", "message"] as const).every((key) => finding[key] === earlier[key]);
}

/** Other tools' findings on the changed lines, without those that Solassay or an earlier tool has made. */
export function importSarif(context: CheckContext, files: string[], ours: Finding[]): Promise<CheckResult> {
  return Promise.resolve().then(() => {
    const edited = reportableFiles(context);
    const fingerprintOf = fingerprinter();
    const byFile = new Map<string, Finding[]>();
    const result: Required<Pick<CheckResult, "findings" | "notes">> = { findings: [], notes: [] };
    for (const finding of ours) byFile.set(finding.file, [...(byFile.get(finding.file) ?? []), finding]);

    for (const [file, run] of files.flatMap((path) => readSarif(path).map((run) => [path, run] as const))) {
      requireFinished(file, run);
      const { findings, strays } = importRun(context, run, edited);
      for (const found of findings) {
        const code = edited(found.file)?.lines[found.line - 1]?.replace(/\s+/g, "") ?? "";
        const finding = { ...found, fingerprint: "" };
        const neighbours = byFile.get(found.file) ?? [];
        if (neighbours.some((earlier) => isRepeat(finding, earlier))) continue;
        finding.fingerprint = fingerprintOf([found.tool ?? "", found.rule, found.file, code]);
        neighbours.push(finding);
        byFile.set(found.file, neighbours);
        result.findings.push(finding);
      }
      if (strays > 0) {
        const count = plural(strays, "result names", "results name");
        const message = `In \`${basename(file)}\`, ${count} a file that is not in the repository.`;
        result.notes.push({ level: "warning", message });
      }
    }
    return { ...result, blockers: findingBlockers("sarif", result.findings, context.config["fail-on"]) };
  });
}
