import { PULL, Refusal, type CheckAnnotation, type CheckRun, type Comment, type State } from "./state.js";

interface Body extends Omit<CheckRun, "id" | "annotations"> {
  body: string;
  event?: string;
  commit_id: string;
  comments: { path: string; line: number; start_line?: number; side?: string; body: string }[];
  output?: { annotations?: CheckAnnotation[] };
}

interface Call {
  state: State;
  parameters: Record<string, string>;
  body: Body;
  /** The page of a list that the request asks for. */
  page: <Item>(items: Item[]) => Item[];
}

const MAX_BODY = 65_536;
const MAX_REVIEW_COMMENTS = 30;
export const NOT_ACCESSIBLE = "Resource not accessible by integration";

function found<Item extends { id: number }>(items: Item[], id: string): Item {
  const item = items.find((candidate) => candidate.id === Number(id));
  if (!item) throw new Refusal(404, "Not Found");
  return item;
}

function checked(body: string) {
  if (body.trim() === "") throw new Refusal(422, "Body cannot be blank");
  if (body.length > MAX_BODY) throw new Refusal(422, "Body is too long (maximum is 65536 characters)");
  return body;
}

function edit(comments: Comment[], { state, parameters, body }: Call) {
  const comment = found(comments, parameters.comment_id);
  if (comment.user.login !== state.login) throw new Refusal(422, "That comment is someone else's");
  return Object.assign(comment, { body: checked(body.body) });
}

function createReview({ state, body }: Call) {
  if (body.event === undefined) throw new Refusal(422, "Without an event the review stays pending");
  if (body.comments.length > MAX_REVIEW_COMMENTS)
    throw new Refusal(422, "The review was submitted too quickly");
  for (const { path, line, start_line, body: text } of body.comments) {
    checked(text);
    if (start_line !== undefined && start_line >= line)
      throw new Refusal(422, "start_line must precede line");
    if (
      !state.hunks(body.commit_id, path).some(({ from, to }) => from <= (start_line ?? line) && line <= to)
    ) {
      throw new Refusal(422, `Line could not be resolved: ${path}:${line}`);
    }
  }
  for (const comment of body.comments) {
    state.inline.push({ ...state.newComment(state.login, ""), ...comment, commit_id: body.commit_id });
  }
  return { id: ++state.reviews };
}

const pullRequest = ({ head, base, state, pushedAt, labels }: State) => ({
  number: PULL,
  state,
  base: { ref: base },
  head: { ...head, repo: { ...head.repo, pushed_at: pushedAt } },
  labels: labels.map((name) => ({ name })),
});

/** By operation id: the permission that it needs, and what it does. */
export const OPERATIONS: Record<string, [string | undefined, (call: Call) => unknown]> = {
  "users/get-authenticated": [
    undefined,
    ({ state }) => {
      if (state.login.endsWith("[bot]")) throw new Refusal(403, NOT_ACCESSIBLE);
      return { login: state.login };
    },
  ],
  "pulls/get": ["pull-requests", ({ state }) => pullRequest(state)],
  "repos/list-pull-requests-associated-with-commit": [
    "pull-requests",
    ({ state, parameters }) =>
      state.mergedAs === parameters.commit_sha
        ? [{ ...pullRequest(state), merged_at: "2026-01-02T00:00:00Z", merge_commit_sha: state.mergedAs }]
        : [],
  ],
  "issues/list-events": ["pull-requests", ({ state, page }) => page(state.labelEvents)],
  "issues/list-comments": ["pull-requests", ({ state, page }) => page(state.comments)],
  "issues/create-comment": [
    "pull-requests",
    ({ state, body }) => {
      state.comments.push(state.newComment(state.login, checked(body.body)));
      state.drafts.push(body.body);
      return state.comments.at(-1);
    },
  ],
  "issues/update-comment": [
    "pull-requests",
    (call) => {
      const comment = edit(call.state.comments, call);
      call.state.drafts.push(comment.body);
      return comment;
    },
  ],
  "issues/delete-comment": [
    "pull-requests",
    ({ state, parameters }) => {
      state.comments.splice(state.comments.indexOf(found(state.comments, parameters.comment_id)), 1);
    },
  ],
  "pulls/list-review-comments": ["pull-requests", ({ state, page }) => page(state.inline)],
  "pulls/create-review": ["pull-requests", createReview],
  "pulls/delete-review-comment": [
    "pull-requests",
    ({ state, parameters }) => {
      state.inline.splice(state.inline.indexOf(found(state.inline, parameters.comment_id)), 1);
    },
  ],
  "pulls/update-review-comment": ["pull-requests", (call) => edit(call.state.inline, call)],
  "checks/create": [
    "checks",
    ({ state, body }) => {
      state.checkRuns.push({ ...body, id: state.nextId(), annotations: body.output?.annotations ?? [] });
      return { id: state.checkRuns.at(-1)?.id };
    },
  ],
  "checks/update": [
    "checks",
    ({ state, parameters, body }) => {
      const run = found(state.checkRuns, parameters.check_run_id);
      run.annotations.push(...(body.output?.annotations ?? []));
      return { id: run.id };
    },
  ],
  "checks/list-for-ref": [
    "checks",
    ({ state, parameters, page }) => {
      const runs = state.checkRuns.filter(({ head_sha }) => head_sha === parameters.ref);
      return {
        total_count: runs.length,
        check_runs: page(runs).map(({ id, external_id }) => ({ id, external_id })),
      };
    },
  ],
  "actions/list-workflow-run-artifacts": [
    "actions",
    ({ state, parameters, page }) => {
      const artifacts = state.artifacts.filter(({ run }) => run === Number(parameters.run_id));
      const listed = page(artifacts).map(({ id, name, zip }) => ({ id, name, size_in_bytes: zip.length }));
      return { total_count: artifacts.length, artifacts: listed };
    },
  ],
  "actions/get-actions-cache-list": [
    "actions",
    ({ state, parameters, page }) => {
      const entries = state.caches.filter(({ key }) => key.startsWith(parameters.key));
      return { total_count: entries.length, actions_caches: page(entries) };
    },
  ],
  "actions/download-artifact": [
    "actions",
    ({ state, parameters }) => found(state.artifacts, parameters.artifact_id).zip,
  ],
};

/** The three documents that the bot sends to GraphQL, told apart by their one top-level field. */
export function answerGraphql(state: State, query: string, variables: Record<string, string>) {
  if (query.includes("viewer")) return { data: { viewer: { login: state.login } } };
  const threads = state.inline.filter(({ in_reply_to_id }) => in_reply_to_id === undefined);
  if (query.includes("resolveReviewThread")) {
    if (state.permissions.contents !== "write")
      return { data: null, errors: [{ type: "FORBIDDEN", message: NOT_ACCESSIBLE }] };
    found(threads, variables.threadId.replace("thread-", "")).resolved = true;
    return { data: { resolveReviewThread: { thread: { id: variables.threadId, isResolved: true } } } };
  }
  const start = Number(variables.cursor ?? 0);
  const nodes = threads.slice(start, start + 100).map(({ id, node_id, resolved = false }) => ({
    id: `thread-${id}`,
    isResolved: resolved,
    comments: { nodes: [{ id: node_id }] },
  }));
  const pageInfo = { hasNextPage: start + 100 < threads.length, endCursor: String(start + 100) };
  return { data: { repository: { pullRequest: { reviewThreads: { nodes, pageInfo } } } } };
}
