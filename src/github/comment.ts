import { writtenByBot } from "./authorship.js";
import { createOnce, statusOf, type GitHub } from "./client.js";
import { markerStart } from "./state.js";

export const MAX_COMMENT = 65_536;

export interface Comment {
  id: number;
  body?: string;
  html_url: string;
}

/** The bot's comments for the review `id`, oldest first. Only runs that race each other make a second. */
export async function findComments(github: GitHub, pull: number, id: string): Promise<Comment[]> {
  const request = { ...github.repo, issue_number: pull, per_page: 100 };
  const comments = await github.api.paginate(github.api.issues.listComments, request);
  const marked = comments.filter(({ body }) => body?.startsWith(markerStart(id)));
  return writtenByBot(github, marked);
}

async function update(github: GitHub, comment: Comment, body: string): Promise<Comment | undefined> {
  if (comment.body === body) return comment;
  try {
    return (await github.api.issues.updateComment({ ...github.repo, comment_id: comment.id, body })).data;
  } catch (error) {
    if (statusOf(error) === 404) return undefined;
    throw error;
  }
}

interface Thread {
  pull: number;
  id: string;
}

function create(github: GitHub, { pull, id }: Thread, body: string): Promise<Comment> {
  return createOnce<Comment>(
    async (once) =>
      (await github.api.issues.createComment({ ...github.repo, ...once, issue_number: pull, body })).data,
    async () => (await findComments(github, pull, id)).at(-1),
  );
}

/** Runs that start together, as when a pull request opens with labels, each find no comment. The oldest stays. */
async function keepOldest(
  github: GitHub,
  [oldest, ...extra]: Comment[],
  body: string,
): Promise<Comment | undefined> {
  const kept = oldest && (await update(github, oldest, body));
  const task = { goal: "remove a duplicate comment", permission: "pull-requests: write", optional: true };
  for (const { id } of extra) {
    await github.attempt(task, () => github.api.issues.deleteComment({ ...github.repo, comment_id: id }));
  }
  return kept;
}

/** Leaves one comment holding `body`, and gives its address. */
export async function writeComment(
  github: GitHub,
  thread: Thread,
  existing: Comment[],
  body: string,
): Promise<string> {
  const updated = await keepOldest(github, existing, body);
  if (updated) return updated.html_url;
  const created = await create(github, thread, body);
  const task = { goal: "look for a duplicate comment", permission: "pull-requests: read", optional: true };
  const kept = await github.attempt(task, async () =>
    keepOldest(github, await findComments(github, thread.pull, thread.id), body),
  );
  return (kept ?? created).html_url;
}
