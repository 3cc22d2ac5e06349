import * as z from "zod";
import { UserError } from "../support/errors.js";

const commit = z.string().regex(/^[0-9a-f]{40}([0-9a-f]{24})?$/, "expected a commit's id");
const repository = z.object({
  id: z.number().optional(),
  full_name: z.string().optional(),
  default_branch: z.string().optional(),
});
/** `repo` is null once a fork is deleted. */
const branch = z.object({ sha: commit, ref: z.string().optional(), repo: repository.nullish() });
const named = z.object({ name: z.string() });

const pullRequest = z.object({
  number: z.number(),
  state: z.string().optional(),
  head: branch,
  base: branch,
  labels: z.array(named).default([]),
});

const workflowRun = z.object({
  id: z.number(),
  event: z.string().optional(),
  head_sha: commit,
  head_branch: z.string().nullish(),
  head_repository: repository.nullish(),
  pull_requests: z.array(z.object({ number: z.number() })).nullish(),
});

const payloadSchema = z.object({
  action: z.string().optional(),
  label: named.optional(),
  /** What an `edited` event changed. */
  changes: z.object({ base: z.unknown().optional() }).nullish(),
  sender: z.object({ login: z.string() }).optional(),
  repository: repository.optional(),
  before: commit.optional(),
  pull_request: pullRequest.optional(),
  issue: z.object({ pull_request: z.unknown().optional() }).optional(),
  merge_group: z.object({ head_sha: commit, head_ref: z.string(), base_sha: commit }).optional(),
  workflow_run: workflowRun.optional(),
});

export type PullRequestEvent = z.infer<typeof pullRequest>;
export type WorkflowRun = z.infer<typeof workflowRun>;
type Repository = z.infer<typeof repository>;

/** What started the workflow, and where. */
export interface Event {
  name: string;
  payload: z.infer<typeof payloadSchema>;
  repo: { owner: string; repo: string };
  actor: string | undefined;
  /** The commit that the run is for. Under `pull_request` it is the test merge. */
  sha: string | undefined;
  ref: string | undefined;
  run: number | undefined;
  serverUrl: string;
  apiUrl: string;
}

export async function readEvent(): Promise<Event> {
  // The module reads the event's file as it loads, which can fail.
  const { context } = await import("@actions/github");
  const parsed = payloadSchema.safeParse(context.payload);
  if (!parsed.success) {
    throw new UserError(`The event in GITHUB_EVENT_PATH cannot be read:\n${z.prettifyError(parsed.error)}`);
  }
  if (!context.eventName) {
    throw new UserError("GITHUB_EVENT_NAME is not set. Outside GitHub Actions, run `solassay review`.");
  }
  if (context.eventName.startsWith("pull_request") && parsed.data.pull_request === undefined) {
    throw new UserError("The event in GITHUB_EVENT_PATH names no pull request.");
  }
  return {
    name: context.eventName,
    payload: parsed.data,
    repo: context.repo,
    actor: context.actor || undefined,
    sha: context.sha || undefined,
    ref: context.ref || undefined,
    run: context.runId || undefined,
    serverUrl: context.serverUrl,
    apiUrl: context.apiUrl,
  };
}

export function repositoryUrl({ serverUrl, repo }: Event): string {
  return `${serverUrl}/${repo.owner}/${repo.repo}`;
}

export function runUrl(event: Event): string | undefined {
  return event.run === undefined ? undefined : `${repositoryUrl(event)}/actions/runs/${event.run}`;
}

/** The commit that GitHub shows the run's result on. */
export function commitOf({ payload, sha }: Event): string {
  const { workflow_run: run, pull_request: pull, merge_group: group } = payload;
  return run?.head_sha ?? pull?.head.sha ?? group?.head_sha ?? sha ?? "";
}

/** False unless both are known to be the same. */
export function isSameRepository(
  a: Repository | null | undefined,
  b: Repository | null | undefined,
): boolean {
  if (a?.full_name && b?.full_name) return a.full_name.toLowerCase() === b.full_name.toLowerCase();
  return a?.id !== undefined && a.id === b?.id;
}

/** Whether the code may be a stranger's. An origin that the event does not show counts as a fork. */
export function isFromFork({ payload, repo }: Event): boolean {
  const own = { id: payload.repository?.id, full_name: `${repo.owner}/${repo.repo}` };
  if (payload.workflow_run) return !isSameRepository(payload.workflow_run.head_repository, own);
  if (payload.pull_request) return !isSameRepository(payload.pull_request.head.repo, own);
  return payload.issue?.pull_request !== undefined;
}

/** The pull request at the tip of a merge group, from a ref such as `gh-readonly-queue/main/pr-12-SHA`. */
export function queuedPullRequest({ payload }: Event): number | undefined {
  const number = /\/pr-(\d+)(?:-[^/]*)?$/.exec(payload.merge_group?.head_ref ?? "")?.[1];
  return number === undefined ? undefined : Number(number);
}
