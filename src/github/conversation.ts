import type { MarkdownOptions } from "../report/markdown/options.js";
import { renderMarkdown } from "../report/markdown/render.js";
import type { Report } from "../report/schema.js";
import type { GitHub } from "./client.js";
import { MAX_COMMENT, findComments, writeComment, type Comment } from "./comment.js";
import { history } from "./history.js";
import { syncInlineComments } from "./inline.js";
import { acceptableFigures, applyLabel, labelState } from "./label.js";
import type { Placement } from "./placement.js";
import { getPullRequest, isSameLabel, lastApplication, type PullRequest } from "./pull-request.js";
import { decodeState, encodeState, type LabelState, type State } from "./state.js";

/** One review of one pull request, as the event describes it. */
export interface ReviewedPull {
  pull: number;
  id: string;
  /** The commit that was reviewed. */
  head: string;
  run: number | undefined;
  /** The branch that it was compared with. */
  baseBranch: string | undefined;
  /** It was closed or merged before the event. */
  isClosed: boolean;
  acceptLabel: string;
  /** Stand in for the current labels when GitHub cannot be asked. */
  eventLabels: string[];
  /** The labels whose application started this run. */
  applied: { labels: string[]; by: string } | undefined;
  /** The same for the run whose report is being published, on that report's word. */
  reportedlyApplied: string[] | undefined;
  /** A push started this run. */
  followsPush: boolean;
  /** It is in the merge queue or merged, so its own last review passed. */
  isCleared: boolean;
  /** Whose acceptance to honour when `id` has no comment, because its reports are merged into another's. */
  fallbackId?: string;
}

/** The pull request as the run found it. */
export interface Conversation {
  /** The report, with what the label accepts. */
  report: Report;
  label: LabelState | undefined;
  /** Undefined when they could not be read, in which case posting could make a second. */
  comments: Comment[] | undefined;
  previous: State | undefined;
  /** Why nothing is to be posted. */
  outdated: "pushed" | "retargeted" | "closed" | undefined;
}

const READ = "pull-requests: read";

async function readComments(
  github: GitHub,
  pull: number,
  id: string,
): Promise<Pick<Conversation, "comments" | "previous">> {
  const task = { goal: "read the pull request's comments", permission: READ };
  const comments = await github.attempt(task, () => findComments(github, pull, id));
  return { comments, previous: decodeState(id, comments?.[0]?.body ?? "") };
}

function whyOutdated(
  { head, run, baseBranch, isClosed }: ReviewedPull,
  current: PullRequest | undefined,
  previous: State | undefined,
  report: Report,
): Conversation["outdated"] {
  // A run that has posted its gate still completes that comment after a merge.
  const isCompleting = previous?.run === run && report.error === undefined;
  if (isClosed || (current?.state === "closed" && !isCompleting)) return "closed";
  const overtaken = previous?.head !== head && (previous?.run ?? 0) > (run ?? Infinity);
  if (current ? current.head.sha !== head : overtaken) return "pushed";
  return baseBranch && current?.base?.ref && current.base.ref !== baseBranch ? "retargeted" : undefined;
}

/** Without GitHub, only a label that started this run can accept anything. */
export async function readConversation(
  github: GitHub | undefined,
  subject: ReviewedPull,
  report: Report,
): Promise<Conversation> {
  const { pull, id, head, fallbackId, acceptLabel, applied } = subject;
  const task = { goal: "read the pull request", permission: READ, optional: true };
  const current = await github?.attempt(task, () => getPullRequest(github, pull));
  let found = github && (await readComments(github, pull, id));
  if (github && found?.comments?.length === 0 && fallbackId !== undefined && fallbackId !== id) {
    found = await readComments(github, pull, fallbackId);
  }
  const previous = found?.previous;

  const labels = current?.labels?.map(({ name }) => name) ?? subject.eventLabels;
  const accepts = (name: string): boolean => isSameLabel(name, acceptLabel);
  let label: LabelState | undefined;
  if (labels.some(accepts)) {
    const latest = github && (await lastApplication(github, pull, acceptLabel));
    const appliedNowBy = applied?.labels.some(accepts) ? applied.by : undefined;
    // A fork's review may have had no token with which to record what the label accepted.
    const isAfterLastPush =
      !subject.followsPush &&
      current?.head.sha === head &&
      Date.parse(latest?.at ?? "") > Date.parse(current.head.repo?.pushed_at ?? "");
    const isUnrecorded = (subject.isCleared || isAfterLastPush) && found?.comments?.length === 0;
    const isReportedlyApplied = subject.reportedlyApplied?.some(accepts) ?? false;
    label = labelState(report, { appliedNowBy, isReportedlyApplied, head, isUnrecorded, latest, previous });
  } else if (report.error !== undefined || (subject.isCleared && current === undefined)) {
    // A review that could not start may not even know the label's name, and a queue's event lists no labels.
    label = previous?.label;
  }

  const outdated = whyOutdated(subject, current, previous, report);
  return { report: applyLabel(report, label), label, comments: found?.comments, previous, outdated };
}

/** Posts the inline comments and the comment. Gives the comment's address, if it could be written. */
export async function updateConversation(
  github: GitHub,
  subject: ReviewedPull,
  { report, label, comments, previous }: Conversation,
  { placement, markdown }: { placement: Placement; markdown: MarkdownOptions },
): Promise<string | undefined> {
  if (comments === undefined) return undefined;
  const { head, run } = subject;
  // Inline comments wait for the last check, so that they come as one review, with their evidence.
  const suggestedInline = markdown.pending
    ? undefined
    : await syncInlineComments(github, subject, report, placement);
  const { open, fixed } = history(report, head, previous);
  const hidden = encodeState(subject.id, { head, run, shown: acceptableFigures(report), open, fixed, label });
  const limit = MAX_COMMENT - hidden.length - 1;
  const text = renderMarkdown(report, {
    ...markdown,
    fixed,
    suggestedInline,
    problems: github.problems,
    limit,
  });
  return github.attempt({ goal: "post the comment", permission: "pull-requests: write" }, () =>
    writeComment(github, subject, comments, `${hidden}\n${text}`),
  );
}
