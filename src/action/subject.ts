import type { GitHub } from "../github/client.js";
import type { Subject } from "../github/conversation.js";
import { pullRequestMergedAs } from "../github/pull-request.js";
import { isAcceptable } from "../report/acceptance.js";
import type { Report } from "../report/schema.js";
import { queuedPullRequest, type Event } from "./event.js";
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

interface Run {
  github: GitHub | undefined;
  event: Event;
  /** Whether it comments, or only needs to know what is accepted. */
  posts: boolean;
}

/** Undefined when no pull request bears on this run. */
export async function subjectOf(
  { github, event, posts }: Run,
  origin: Origin,
  report: Report,
): Promise<Subject | undefined> {
  if (!posts && !report.blockers.some(isAcceptable)) return undefined;
  const pull = await pullRequestOf(github, event, origin);
  if (pull === undefined) return undefined;

  const { action, label, sender, pull_request: described, workflow_run: run } = event.payload;
  const by = sender?.login ?? event.actor;
  const applied = described && action === "labeled" && label && by ? { label: label.name, by } : undefined;
  return {
    pull,
    id: origin.id,
    head: origin.head,
    run: run?.id ?? event.run,
    acceptLabel: origin.acceptLabel,
    eventLabels: [...(described?.labels.map(({ name }) => name) ?? []), ...(applied ? [applied.label] : [])],
    applied,
    fallbackId: posts ? undefined : "",
  };
}
