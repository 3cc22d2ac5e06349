import type { GitHub } from "../github/client.js";
import { getPullRequest } from "../github/pull-request.js";
import { withAcceptance } from "../report/acceptance.js";
import { mergeReports } from "../report/merge.js";
import type { Report } from "../report/schema.js";
import { UserError } from "../support/errors.js";
import { plural } from "../support/text.js";
import { commitOf, isFromFork, isSameRepository, type WorkflowRun } from "./event.js";
import type { Inputs } from "./inputs.js";
import { DEFAULT_LABEL, type Job, type Outcome } from "./outcome.js";
import { artifactReportFiles, localReportFiles } from "./report-files.js";
import { parseSavedReport, type SavedReport } from "./saved-report.js";

function only<Value>(values: Value[]): Value | undefined {
  return new Set(values).size === 1 ? values[0] : undefined;
}

function checked(name: string, report: SavedReport, head: string): SavedReport {
  const claimed = report.github?.head ?? report.change?.head;
  if (claimed !== head) {
    throw new UserError(
      `The report ${name} is about another commit than this run's head, ${head.slice(0, 7)}.`,
    );
  }
  // Only the label accepts, and only the report's contents decide its verdict.
  const plain = withAcceptance(report, () => undefined);
  const fails =
    report.verdict !== "pass" || Object.values(plain.checks).some(({ status }) => status === "fail");
  if (fails && plain.verdict === "pass")
    throw new UserError(`The report ${name} does not pass, yet gives no cause.`);
  if (plain.verdict === "pass" && Object.keys(plain.checks).length === 0) {
    throw new UserError(`The report ${name} ran no check.`);
  }
  return plain;
}

/** A fork's run names no pull request, so the report's claim is checked against what GitHub knows of the run. */
async function pullRequestOfRun(
  github: GitHub | undefined,
  run: WorkflowRun,
  reports: SavedReport[],
): Promise<number | undefined> {
  if (run.event !== undefined && !run.event.startsWith("pull_request")) return undefined;
  const claims = reports.flatMap((report) => report.github?.pullRequest ?? []);
  const number = only(claims.length > 0 ? claims : (run.pull_requests ?? []).map((pull) => pull.number));
  if (number === undefined) throw new UserError("The reports do not name one pull request.");
  if (github === undefined) throw new UserError("To publish on a pull request, give `github-token`.");

  const task = { goal: `read pull request ${number}`, permission: "pull-requests: read" };
  const pull = await github.demand(task, () => getPullRequest(github, number));
  const { sha, ref, repo } = pull.head;
  // Anyone can push another's commit to a fork of their own, so the commit alone proves nothing.
  const sameSource = run.head_repository
    ? isSameRepository(repo, run.head_repository) && (run.head_branch ?? ref) === ref
    : sha === run.head_sha;
  if (sameSource) return number;
  throw new UserError(
    `The report names pull request ${number}, whose head is not this run's. Nothing was posted.`,
  );
}

function shortfall(reports: SavedReport[], { expectedReports = 0, overrides }: Inputs): string[] {
  const wanted = overrides.checks?.split(/[\s,]+/).filter(Boolean) ?? [];
  const absent = wanted.filter((name) => !reports.some(({ checks }) => Object.hasOwn(checks, name)));
  const missing = absent.map((name) => `The report of the check \`${name}\` is missing.`);
  if (reports.length >= expectedReports) return missing;
  const count = plural(expectedReports - reports.length, "report is", "reports are");
  return [`${count} missing: ${reports.length} of ${expectedReports} arrived.`, ...missing];
}

function withErrors(report: Report, errors: string[]): Report {
  if (errors.length === 0) return report;
  return { ...report, verdict: "error", error: [...errors, report.error ?? []].flat().join("\n") };
}

/** Collects the reports of other jobs as untrusted data and merges them. Nothing in them is run. */
export async function gather({ inputs, event, github }: Job): Promise<Outcome> {
  const { workflow_run: run, pull_request: pull } = event.payload;
  const head = commitOf(event);
  const files =
    inputs.reports.length > 0
      ? localReportFiles(inputs.reports)
      : await artifactReportFiles(github, run?.id ?? event.run);
  const reports = files
    .map(({ name, bytes }) => checked(name, parseSavedReport(name, bytes), head))
    .filter((report) => inputs.id === "" || (report.github?.id ?? inputs.id) === inputs.id);
  const [first, ...others] = reports;
  if (first === undefined) {
    const which = inputs.id === "" ? "" : ` with the id \`${inputs.id}\``;
    throw new UserError(`No report${which} was found. Did a job with \`mode: analyze\` finish?`);
  }

  const origins = reports.flatMap((report) => report.github ?? []);
  // A fork must not choose which label speaks for a maintainer.
  const configured =
    run && isFromFork(event) ? undefined : only(origins.map(({ acceptLabel }) => acceptLabel));
  return {
    report: withErrors(mergeReports([first, ...others]), shortfall(reports, inputs)),
    origin: {
      id: inputs.id || (only(origins.map(({ id }) => id)) ?? ""),
      head,
      pullRequest: run ? await pullRequestOfRun(github, run, reports) : pull?.number,
      baseBranch: only(origins.map(({ baseBranch }) => baseBranch)),
      labelsApplied: origins.flatMap(({ labelsApplied = [] }) => labelsApplied),
      acceptLabel: inputs.overrides["accept-label"] ?? configured ?? DEFAULT_LABEL,
      placement: origins.flatMap(({ placement }) => placement),
    },
  };
}
