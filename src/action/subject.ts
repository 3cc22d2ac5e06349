import type { GitHub } from "../github/client.js";
import type { ReviewedPull } from "../github/conversation.js";
import { getPullRequest, pullRequestMergedAs } from "../github/pull-request.js";
import { isAcceptable } from "../report/acceptance.js";
import { queuedPullRequest, type Event } from "./event.js";
import type { Job, Outcome } from "./outcome.js";
import type { Origin } from "./saved-report.js";

/** The pull request whose acceptance counts. A queue and a push honour that of the one that they merge. */
async function pullRequestOf(
  github: GitHub | undefined,
  event: Event,
  origin: Origin,
): Promise<number | undefined> {
  if (origin.pullRequest !== undefined) return origin.pullRequest;
  if (event.name === "push") return github && pullRequestMergedAs(github, origin.head);
  return queuedPullRequest(event);
}

/** Whether the job comments, or at most needs to know what is accepted. */
export function comments({ inputs }: Job, origin: Origin): boolean {
  return inputs.mode !== "analyze" && origin.pullRequest !== undefined;
}

/** Undefined when no pull request bears on this run. */
export async function subjectOf(job: Job, { report, origin }: Outcome): Promise<ReviewedPull | undefined> {
  const { github, event } = job;
  const posts = comments(job, origin);
  if (!posts && !report.blockers.some(isAcceptable)) return undefined;
  const pull = await pullRequestOf(github, event, origin);
  if (pull === undefined) return undefined;

  const { action, sender, pull_request: described, workflow_run: run } = event.payload;
  const applied = labelsApplied(event);
  const by = sender?.login ?? event.actor;
  return {
    pull,
    id: origin.id,
    head: origin.head,
    run: run?.id ?? event.run,
    acceptLabel: origin.acceptLabel,
    baseBranch: described?.base.ref ?? origin.baseBranch,
    isClosed: described?.state === "closed",
    eventLabels: labelsInEvent(event),
    applied: applied && by ? { labels: applied, by } : undefined,
    reportedlyApplied: run ? origin.labelsApplied : undefined,
    followsPush: action === "synchronize",
    isCleared: origin.pullRequest === undefined,
    fallbackId: posts ? undefined : "",
  };
}

/** The labels whose application is the event. Those that a pull request is opened with are applied then too. */
export function labelsApplied(event: Event): string[] | undefined {
  const { action = "", label, pull_request: pull } = event.payload;
  return pull && { labeled: label && [label.name], opened: labelsInEvent(event) }[action];
}

function labelsInEvent({ payload: { action, label, pull_request: pull } }: Event): string[] {
  const labels = [...(pull?.labels ?? []), ...(pull && label && action === "labeled" ? [label] : [])];
  return labels.map(({ name }) => name);
}

/** The labels that may change what the review requires. A merge group's event lists none, so GitHub is asked. */
export async function labelsOf(github: GitHub | undefined, event: Event): Promise<string[]> {
  const queued = queuedPullRequest(event);
  if (queued === undefined || github === undefined) return labelsInEvent(event);
  const task = { goal: `read the labels of pull request ${queued}`, permission: "pull-requests: read" };
  const pull = await github.attempt(task, () => getPullRequest(github, queued));
  return pull?.labels?.map(({ name }) => name) ?? [];
}
