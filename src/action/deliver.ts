import { setOutput } from "@actions/core";
import { annotationsOf, type Annotation } from "../github/annotations.js";
import { MAX_CHECK_SUMMARY, postCheckRun } from "../github/check-run.js";
import { readConversation, updateConversation, type Conversation } from "../github/conversation.js";
import { Placement, locator } from "../github/placement.js";
import type { MarkdownOptions } from "../report/markdown/options.js";
import { renderMarkdown } from "../report/markdown/render.js";
import type { Report } from "../report/schema.js";
import { isFromFork, repositoryUrl, runUrl, type Event } from "./event.js";
import { annotate, warn } from "./log.js";
import type { Job, Outcome } from "./outcome.js";
import { writeOutputs, writeSummary } from "./outputs.js";
import { reportName } from "./saved-report.js";
import { uploadReport } from "./services.js";
import { comments, subjectOf } from "./subject.js";

const NO_TOKEN = "Could not post on the pull request: the input `github-token` is empty.";
const OUTDATED = { pushed: "has a newer commit", retargeted: "has another base now", closed: "is closed" };
const READ_ONLY =
  "Forks get a read-only token, as Dependabot does unless `permissions` raises it. To comment on a fork's pull request, " +
  "use `mode: analyze` here and `mode: publish` in a `workflow_run` workflow.";

function hasReadOnlyToken(event: Event): boolean {
  return event.name === "pull_request" && (isFromFork(event) || event.actor === "dependabot[bot]");
}

function markdownOptions(
  event: Event,
  { report, origin }: Outcome,
  label: Conversation["label"],
): MarkdownOptions {
  const commits = { repositoryUrl: repositoryUrl(event), head: origin.head, reviewed: report.change?.head };
  return {
    id: origin.id,
    commit: origin.head,
    locate: locator(new Placement(origin.placement), commits),
    acceptLabel: origin.pullRequest === undefined ? undefined : origin.acceptLabel,
    labelIsStale: label !== undefined,
    fullReportUrl: runUrl(event),
  };
}

interface Told {
  /** As it stands after the label. */
  report: Report;
  markdown: MarkdownOptions;
  outdated: Conversation["outdated"];
  commentUrl?: string;
}

/** Applies the label and, where this job is the one to comment, brings the pull request up to date. */
async function tellPullRequest(job: Job, outcome: Outcome, pending?: string[]): Promise<Told> {
  const { github, event } = job;
  const subject = await subjectOf(job, outcome);
  const conversation = subject && (await readConversation(github, subject, outcome.report));
  const posts = comments(job, outcome.origin);
  const told = {
    report: conversation?.report ?? outcome.report,
    markdown: { ...markdownOptions(event, outcome, conversation?.label), pending },
    outdated: posts ? conversation?.outdated : undefined,
  };
  if (!posts || told.outdated || !github || !subject || !conversation) return told;
  const view = { placement: new Placement(outcome.origin.placement), markdown: told.markdown };
  return { ...told, commentUrl: await updateConversation(github, subject, conversation, view) };
}

/** Posts the gate's result ahead of the slower checks. What fails here is tried again, and reported, at the end. */
export async function deliverGate(job: Job, outcome: Outcome, pending: string[]): Promise<void> {
  if (job.github === undefined || !comments(job, outcome.origin)) return;
  await tellPullRequest(job, outcome, pending);
  job.github.problems.length = 0;
}

function whyNoComment({ github, event }: Job, { outdated }: Told): string[] {
  if (github === undefined) return [NO_TOKEN];
  if (outdated) return [`The pull request ${OUTDATED[outdated]}, so this run posted nothing on it.`];
  return hasReadOnlyToken(event) && github.problems.length > 0 ? [READ_ONLY] : [];
}

/** A check run shows every annotation, so the job then repeats only those that explain its failure. */
function annotateJob(annotations: Annotation[], hasCheckRun: boolean, problems: string[]): void {
  if (problems.length > 0) warn(problems.join("\n"));
  const shown = hasCheckRun ? annotations.filter(({ level }) => level === "failure") : annotations;
  annotate(shown, { failure: 1, warning: Math.min(problems.length, 1), notice: 0 });
}

/** Tells the pull request and the job. Gives the report as it stands after the label. */
export async function deliver(job: Job, outcome: Outcome): Promise<Report> {
  const { inputs, event, github } = job;
  const { origin } = outcome;
  const posts = comments(job, origin);
  const told = await tellPullRequest(job, outcome);
  const { report, markdown, commentUrl } = told;
  const reportFile = await writeOutputs({ ...report, github: origin }, reportName(inputs));
  if (commentUrl !== undefined) setOutput("comment-url", commentUrl);

  const annotations = annotationsOf(report, new Placement(origin.placement));
  const isQueue = inputs.mode !== "analyze" && event.payload.merge_group !== undefined;
  let hasCheckRun = false;
  if (github && (isQueue || (posts && !told.outdated))) {
    const summary = renderMarkdown(report, { ...markdown, limit: MAX_CHECK_SUMMARY });
    hasCheckRun = await postCheckRun(github, {
      id: origin.id,
      commit: origin.head,
      report,
      summary,
      annotations,
    });
  }
  const problems = [
    ...(github?.problems ?? []),
    ...(posts && commentUrl === undefined ? whyNoComment(job, told) : []),
    ...(inputs.mode === "analyze" ? await uploadReport(reportFile) : []),
  ];
  writeSummary(report, { ...markdown, fullReportUrl: undefined, problems });
  // The annotations of a workflow_run job would land on the default branch's commit.
  annotateJob(event.payload.workflow_run ? [] : annotations, hasCheckRun, problems);
  return report;
}
