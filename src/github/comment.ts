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

/** Leaves one comment holding `body`, and gives its address. */
export async function writeComment(
  github: GitHub,
  { pull, id, existing }: { pull: number; id: string; existing: Comment[] },
  body: string,
): Promise<string> {
  const [first, ...extra] = existing;
  const comment =
    (first && (await update(github, first, body))) ??
    (await createOnce<Comment>(
      async (once) =>
        (await github.api.issues.createComment({ ...github.repo, ...once, issue_number: pull, body })).data,
      async () => (await findComments(github, pull, id))[0],
    ));
  const task = { goal: "remove a duplicate comment", permission: "pull-requests: write", optional: true };
  for (const duplicate of extra) {
    await github.attempt(task, () =>
      github.api.issues.deleteComment({ ...github.repo, comment_id: duplicate.id }),
    );
  }
  return comment.html_url;
}
