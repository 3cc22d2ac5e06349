import type { GitHub } from "./client.js";

const THREADS = `query ($owner: String!, $repo: String!, $number: Int!, $cursor: String) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      reviewThreads(first: 100, after: $cursor) {
        pageInfo { hasNextPage endCursor }
        nodes { id isResolved comments(first: 1) { nodes { id } } }
      }
    }
  }
}`;

const RESOLVE = `mutation ($threadId: ID!) {
  resolveReviewThread(input: { threadId: $threadId }) { thread { id isResolved } }
}`;

interface ThreadsPage {
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
  nodes: { id: string; isResolved: boolean; comments: { nodes: { id: string }[] } }[];
}

/** Resolves the threads that begin with these comments, given by node id, where the token allows it. */
export async function resolveThreads(github: GitHub, pull: number, comments: Set<string>): Promise<void> {
  if (comments.size === 0) return;
  const task = {
    goal: "resolve the threads of fixed findings",
    permission: "contents: write",
    optional: true,
  };
  await github.attempt(task, async () => {
    let cursor: string | null = null;
    do {
      const reply: { repository: { pullRequest: { reviewThreads: ThreadsPage } } } = await github.graphql(
        THREADS,
        {
          ...github.repo,
          number: pull,
          cursor,
        },
      );
      const { nodes, pageInfo } = reply.repository.pullRequest.reviewThreads;
      for (const thread of nodes) {
        const isOurs = thread.comments.nodes.some(({ id }) => comments.has(id));
        if (isOurs && !thread.isResolved) await github.graphql(RESOLVE, { threadId: thread.id });
      }
      cursor = pageInfo.hasNextPage ? pageInfo.endCursor : null;
    } while (cursor !== null);
  });
}
