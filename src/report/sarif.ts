import { encodePath } from "./paths.js";
import type { Blocker, Edit, Finding, Report, Severity } from "./schema.js";
import { openBlockers, worstFirst } from "./verdict.js";

export interface RuleDescription {
  id: string;
  summary: string;
  remedy: string;
}

/** Not `primaryLocationLineHash`, which the upload works out itself, with a warning wherever it differs. */
const FINGERPRINT = "solassay/v1";

/** Code scanning rejects a run with more. */
const MAX_RESULTS = 25_000;

/** Code scanning shows `security-severity` as high from 7, medium from 4 and low below that. */
const GRADES: Record<Severity, { level: string; score?: string }> = {
  high: { level: "error", score: "8.0" },
  medium: { level: "warning", score: "5.0" },
  low: { level: "note", score: "2.0" },
  gas: { level: "note" },
  info: { level: "note" },
};

function location(file: string, region: object): object {
  return { physicalLocation: { artifactLocation: { uri: encodePath(file) }, region } };
}

/** In a SARIF message, brackets make a link. */
function message(text: string): { text: string } {
  return { text: text.replace(/\[([^[\]]*)\](?=\()/g, "\\[$1\\]") };
}

function artifactChanges(edits: Edit[]): object[] {
  return [...new Set(edits.map(({ file }) => file))].map((file) => ({
    artifactLocation: { uri: encodePath(file) },
    replacements: edits
      .filter((edit) => edit.file === file)
      .map(({ line, column, endLine, endColumn, text }) => ({
        deletedRegion: { startLine: line, startColumn: column, endLine, endColumn },
        insertedContent: { text },
      })),
  }));
}

function ruleId({ rule, tool }: Finding): string {
  return tool === undefined ? rule : `${tool}/${rule}`;
}

function findingResult(finding: Finding): object {
  const { file, line, column, endLine, endColumn, fix } = finding;
  return {
    ruleId: ruleId(finding),
    level: GRADES[finding.severity].level,
    message: message([finding.message, finding.evidence?.summary].filter(Boolean).join(" ")),
    locations: [location(file, { startLine: line, startColumn: column, endLine, endColumn })],
    partialFingerprints: { [FINGERPRINT]: finding.fingerprint },
    fixes: fix && fix.edits.length > 0 ? [{ artifactChanges: artifactChanges(fix.edits) }] : undefined,
    properties: { severity: finding.severity, gasSaved: fix?.gasSaved },
  };
}

function blockerResult(blocker: Blocker, file: string): object {
  return {
    ruleId: `${blocker.check}/${blocker.kind}`,
    level: "error",
    message: message(blocker.message),
    locations: [location(file, { startLine: blocker.line ?? 1 })],
    partialFingerprints: { [FINGERPRINT]: blocker.id },
  };
}

function ruleOf(id: string, worst: Finding | undefined, description: RuleDescription | undefined): object {
  const { level, score } = worst ? GRADES[worst.severity] : { level: "error", score: undefined };
  return {
    id,
    shortDescription: { text: description?.summary ?? id },
    help: description && { text: description.remedy },
    defaultConfiguration: { level },
    properties: score && { tags: ["security"], "security-severity": score },
  };
}

function failures({ error, checks }: Report): string[] {
  const broken = Object.entries(checks).filter(([, check]) => check.status === "error" || check.incomplete);
  const reasons = broken.map(([name, check]) => `${name}: ${check.reason ?? "did not finish"}`);
  return error === undefined ? reasons : [error, ...reasons];
}

/** The findings, and the other blockers that have a file, as SARIF 2.1.0. */
export function renderSarif(report: Report, rules: readonly RuleDescription[] = []): string {
  const findings = report.findings.toSorted(worstFirst);
  const located = openBlockers(report).flatMap((blocker) =>
    blocker.kind === "finding" || blocker.file === undefined ? [] : [{ blocker, file: blocker.file }],
  );
  const results = [
    ...located.map(({ blocker, file }) => blockerResult(blocker, file)),
    ...findings.map(findingResult),
  ];
  const worstByRule = new Map<string, Finding | undefined>([
    ...located.map(({ blocker }) => [`${blocker.check}/${blocker.kind}`, undefined] as const),
    ...findings.toReversed().map((finding) => [ruleId(finding), finding] as const),
  ]);
  const notifications = failures(report);
  if (results.length > MAX_RESULTS) {
    notifications.push(`Only the worst ${MAX_RESULTS} of ${results.length} results are listed.`);
  }
  const run = {
    tool: {
      driver: {
        name: "Solassay",
        version: report.tools.solassay,
        rules: [...worstByRule].map(([id, worst]) =>
          ruleOf(
            id,
            worst,
            rules.find((rule) => rule.id === id),
          ),
        ),
      },
    },
    invocations: [
      {
        executionSuccessful: report.verdict !== "error",
        toolExecutionNotifications: notifications.map((text) => ({ level: "error", message: message(text) })),
      },
    ],
    columnKind: "utf16CodeUnits",
    results: results.slice(0, MAX_RESULTS),
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return `${JSON.stringify(log, undefined, 2)}\n`;
}
