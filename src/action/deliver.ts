import { setOutput } from "@actions/core";
import { annotationsOf, type Annotation } from "../github/annotations.js";
import { MAX_CHECK_SUMMARY, postCheckRun } from "../github/check-run.js";
import type { GitHub } from "../github/client.js";
import { readConversation, updateConversation } from "../github/conversation.js";
import { Placement, locator } from "../github/placement.js";
import type { MarkdownOptions } from "../report/markdown/options.js";
import { renderMarkdown } from "../report/markdown/render.js";
import { verdictWords } from "../report/markdown/status.js";
import type { Report } from "../report/schema.js";
import { openBlockers } from "../report/verdict.js";
import { isFromFork, repositoryUrl, runUrl, type Event } from "./event.js";
import type { Inputs } from "./inputs.js";
import { annotate, fail, log, warn } from "./log.js";
import type { Outcome } from "./outcome.js";
import { writeOutputs, writeSummary } from "./outputs.js";
import { reportName } from "./saved-report.js";
import { uploadReport } from "./services.js";
import { subjectOf } from "./subject.js";

const MAX_CAUSES_LOGGED = 10;

const NO_TOKEN = "Could not post on the pull request: the input `github-token` is empty.";
const OUTDATED = "The pull request has a newer commit, so this run posted nothing on it.";
const READ_ONLY =
  "Forks and Dependabot get a read-only token. To comment on their pull requests, " +
  "use `mode: analyze` here and `mode: publish` in a `workflow_run` workflow.";

function hasReadOnlyToken(event: Event): boolean {
  return event.name === "pull_request" && (isFromFork(event) || event.actor === "dependabot[bot]");
}

/** The job's last words: the verdict, and why. */
export function announce(report: Report): void {
  const broken = Object.entries(report.checks).filter(([, check]) => check.status === "error");
  const causes = [
    ...(report.error === undefined ? [] : [report.error]),
    ...broken.map(([name, { reason = "" }]) => `${name}: ${reason}`),
    ...openBlockers(report).map(({ message }) => message),
  ];
  if (report.verdict === "pass") log(`${verdictWords(report)}.`);
  else fail([`Solassay: ${verdictWords(report)}.`, ...causes.slice(0, MAX_CAUSES_LOGGED)].join("\n"));
}

/** A check run shows every annotation, so the job then repeats only those that explain its failure. */
function annotateJob(annotations: Annotation[], hasCheckRun: boolean, problems: string[]): void {
  for (const problem of problems) warn(problem);
  const shown = hasCheckRun ? annotations.filter(({ level }) => level === "failure") : annotations;
  annotate(shown, { failure: 1, warning: problems.length, notice: 0 });
}

/** Applies the label, then tells the job and the pull request. Gives the report as it stands after the label. */
export async function deliver(
  { report: found, origin }: Outcome,
  { inputs, event, github }: { inputs: Inputs; event: Event; github: GitHub | undefined },
): Promise<Report> {
  const posts = inputs.mode !== "analyze" && origin.pullRequest !== undefined;
  const subject = await subjectOf({ github, event, posts }, origin, found);
  const conversation = subject && (await readConversation(github, subject, found));
  const report = conversation?.report ?? found;
  const reportFile = writeOutputs({ ...report, github: origin }, reportName(inputs));

  const placement = new Placement(origin.placement);
  const annotations = annotationsOf(report, placement);
  const commits = { repositoryUrl: repositoryUrl(event), head: origin.head, reviewed: report.change?.head };
  const options: MarkdownOptions = {
    id: origin.id,
    commit: origin.head,
    locate: locator(placement, commits),
    acceptLabel: origin.pullRequest === undefined ? undefined : origin.acceptLabel,
    labelIsStale: conversation?.label !== undefined,
  };
  const linked = { ...options, fullReportUrl: runUrl(event) };
  const problems = github?.problems ?? (posts ? [NO_TOKEN] : []);

  const outdated = posts && conversation?.outdated === true;
  if (outdated) problems.push(OUTDATED);
  else if (posts && github && subject && conversation) {
    const url = await updateConversation(github, subject, conversation, { placement, markdown: linked });
    if (url !== undefined) setOutput("comment-url", url);
    else if (hasReadOnlyToken(event)) problems.push(READ_ONLY);
  }

  const isQueue = inputs.mode !== "analyze" && event.payload.merge_group !== undefined;
  let hasCheckRun = false;
  if (github && (isQueue || (posts && !outdated))) {
    const summary = renderMarkdown(report, { ...linked, limit: MAX_CHECK_SUMMARY });
    hasCheckRun = await postCheckRun(github, {
      id: origin.id,
      commit: origin.head,
      report,
      summary,
      annotations,
    });
  }
  const uploadFailure = inputs.mode === "analyze" ? await uploadReport(reportFile) : undefined;
  if (uploadFailure !== undefined) problems.push(uploadFailure);

  writeSummary(report, { ...options, problems });
  // The annotations of a workflow_run job would land on the default branch's commit.
  annotateJob(event.payload.workflow_run ? [] : annotations, hasCheckRun, problems);
  return report;
}
