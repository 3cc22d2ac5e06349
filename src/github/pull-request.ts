import * as z from "zod";
import type { GitHub } from "./client.js";

const pullRequest = z.object({
  state: z.string().optional(),
  base: z.object({ ref: z.string().optional() }).optional(),
  head: z.object({
    sha: z.string(),
    ref: z.string().optional(),
    repo: z
      .object({
        id: z.number().optional(),
        full_name: z.string().optional(),
        pushed_at: z.string().nullish(),
      })
      .nullish(),
  }),
  labels: z.array(z.object({ name: z.string() })).optional(),
});

export type PullRequest = z.infer<typeof pullRequest>;

/** A pull request as it is now, which may be later than the event. */
export async function getPullRequest(github: GitHub, number: number): Promise<PullRequest> {
  const { data } = await github.api.pulls.get({ ...github.repo, pull_number: number });
  const parsed = pullRequest.safeParse(data);
  if (!parsed.success) throw new Error("the reply is not a pull request.");
  return parsed.data;
}

/** The merged pull request that brought `commit` to its branch. */
export function pullRequestMergedAs(github: GitHub, commit: string): Promise<number | undefined> {
  const task = {
    goal: "find the pull request of this push",
    permission: "pull-requests: read",
    optional: true,
  };
  return github.attempt(task, async () => {
    const request = { ...github.repo, commit_sha: commit };
    const { data } = await github.api.repos.listPullRequestsAssociatedWithCommit(request);
    return data.find((pull) => pull.merged_at && pull.merge_commit_sha === commit)?.number;
  });
}

export function isSameLabel(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export interface LabelEvent {
  id: number;
  by: string | undefined;
  at: string;
}

/** The latest time that the label was applied. */
export function lastApplication(
  github: GitHub,
  pull: number,
  label: string,
): Promise<LabelEvent | undefined> {
  const task = { goal: "read who applied the label", permission: "pull-requests: read", optional: true };
  return github.attempt(task, async () => {
    const request = { ...github.repo, issue_number: pull, per_page: 100 };
    const events: {
      id: number;
      event: string;
      created_at: string;
      actor: { login: string } | null;
      label?: { name: string };
    }[] = await github.api.paginate(github.api.issues.listEvents, request);
    const last = events.findLast(
      (event) => event.event === "labeled" && isSameLabel(event.label?.name ?? "", label),
    );
    return last && { id: last.id, by: last.actor?.login, at: last.created_at };
  });
}
