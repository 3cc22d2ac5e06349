import { fold, paragraphs } from "../report/markdown/layout.js";
import { encodePath } from "../report/paths.js";
import type { Report } from "../report/schema.js";
import { plural } from "../support/text.js";
import { writtenByBot } from "./authorship.js";
import { createOnce, type GitHub } from "./client.js";
import { GAS_FIGURES, RULES, uncomparedTests } from "./history.js";
import type { Placement } from "./placement.js";
import { chooseRemarks, goneFrom, isProvedAgain, type Remark } from "./remarks.js";
import { markerStart } from "./state.js";
import { resolveThreads } from "./threads.js";

/** Keeps a run under GitHub's 80 writes a minute. The next run marks the rest. */
const MAX_MARKED_FIXED = 25;
const SUGGESTION_FENCE = /^(`{3,})suggestion$/m;

interface Target {
  pull: number;
  id: string;
  head: string;
}

/** An inline comment of the bot's that is not marked fixed. */
interface Posted {
  id: number;
  nodeId: string;
  key: string;
  topic: string;
  file: string;
  markdown: string;
  hasReplies: boolean;
  line: number | undefined;
  endLine: number | undefined;
}

function bodyOf(id: string, { key, topic, markdown }: Remark): string {
  return `${markerStart(id)}open:${key}:${encodePath(topic)} -->\n${markdown}`;
}

async function listPosted(github: GitHub, { pull, id }: Target): Promise<Posted[]> {
  const start = `${markerStart(id)}open:`;
  const request = { ...github.repo, pull_number: pull, per_page: 100 };
  const comments = await github.api.paginate(github.api.pulls.listReviewComments, request);
  const marked = comments.filter(({ body, in_reply_to_id }) => !in_reply_to_id && body.startsWith(start));
  return (await writtenByBot(github, marked)).map((comment) => {
    const [key = "", topic = ""] = comment.body.slice(start.length).split(/[: ]/, 2);
    const markdown = comment.body.slice(comment.body.indexOf("\n") + 1);
    const [line, endLine] = [comment.start_line ?? comment.line, comment.line];
    return {
      id: comment.id,
      nodeId: comment.node_id,
      key,
      topic,
      file: comment.path,
      markdown,
      hasReplies: comments.some(({ in_reply_to_id }) => in_reply_to_id === comment.id),
      line,
      endLine,
    };
  });
}

async function postReview(github: GitHub, target: Target, remarks: Remark[]): Promise<true> {
  const comments = remarks.map((remark) => {
    const { file, line, endLine } = remark.lines;
    const range = line < endLine ? { start_line: line, start_side: "RIGHT" } : {};
    return { path: file, line: endLine, side: "RIGHT", ...range, body: bodyOf(target.id, remark) };
  });
  return createOnce<true>(
    async (once) => {
      await github.api.pulls.createReview({
        ...github.repo,
        ...once,
        pull_number: target.pull,
        commit_id: target.head,
        event: "COMMENT",
        body: `Solassay has ${plural(comments.length, "comment")} on the changed lines.`,
        comments,
      });
      return true;
    },
    async () => (await listPosted(github, target)).some(({ key }) => key === remarks[0]?.key) || undefined,
  );
}

async function edit(github: GitHub, comment: Posted, body: string): Promise<void> {
  await github.api.pulls.updateReviewComment({ ...github.repo, comment_id: comment.id, body });
}

/** Runs that start together each find nothing posted. Each then keeps the oldest, so they agree on which. */
async function withoutRepeats(github: GitHub, posted: Posted[]): Promise<Posted[]> {
  const isRepeat = (comment: Posted): boolean =>
    !comment.hasReplies && posted.some(({ key, id }) => key === comment.key && id < comment.id);
  const task = {
    goal: "remove a repeated inline comment",
    permission: "pull-requests: write",
    optional: true,
  };
  for (const { id } of posted.filter(isRepeat).slice(0, MAX_MARKED_FIXED)) {
    await github.attempt(task, () =>
      github.api.pulls.deleteReviewComment({ ...github.repo, comment_id: id }),
    );
  }
  return posted.filter((comment) => !isRepeat(comment));
}

function withoutSuggestion(markdown: string): string {
  return markdown.replace(SUGGESTION_FENCE, "$1solidity");
}

function closingLine({ topic, key }: Posted, report: Report, commit: string): string {
  if (topic === RULES && !isProvedAgain(report, key))
    return `☑️ **No longer reported** as of ${commit}: the change no longer affects the rule, or the rule was not run.`;
  if (topic !== GAS_FIGURES || uncomparedTests(report).length === 0) return `✅ **Fixed** as of ${commit}.`;
  return `☑️ **No longer blocks** as of ${commit}: it is fixed, unless the tests that showed it were edited or removed.`;
}

/** Comments are edited and never deleted, so that people's replies keep their context. */
async function markFixed(github: GitHub, target: Target, report: Report, gone: Posted[]): Promise<void> {
  const marked = new Set<string>();
  await github.attempt(
    { goal: "mark inline comments as fixed", permission: "pull-requests: write" },
    async () => {
      for (const comment of gone.slice(0, MAX_MARKED_FIXED)) {
        const text = paragraphs(
          closingLine(comment, report, target.head.slice(0, 7)),
          fold("What was reported", withoutSuggestion(comment.markdown)),
        );
        await edit(github, comment, `${markerStart(target.id)}fixed -->\n${text}`);
        marked.add(comment.nodeId);
      }
    },
  );
  await resolveThreads(github, target.pull, marked);
}

/** A posted comment cannot move, so it may carry a suggestion only while it covers the lines to replace. */
function refreshed(remark: Remark, { line, endLine }: Posted): Remark {
  if (line === remark.lines.line && endLine === remark.lines.endLine) return remark;
  return { ...remark, markdown: withoutSuggestion(remark.markdown), suggests: undefined };
}

/** Brings the inline comments up to date. Gives the fingerprints of the fixes that they now suggest. */
export async function syncInlineComments(
  github: GitHub,
  target: Target,
  report: Report,
  placement: Placement,
): Promise<Set<string>> {
  const reading = { goal: "read the inline comments", permission: "pull-requests: read" };
  const read = async (): Promise<Posted[]> => withoutRepeats(github, await listPosted(github, target));
  const posted = await github.attempt(reading, read);
  if (posted === undefined) return new Set();

  const remarks = chooseRemarks(report, placement);
  const fresh = remarks.filter((remark) => !posted.some(({ key }) => key === remark.key));
  const posting = { goal: "post the inline comments", permission: "pull-requests: write" };
  const added = fresh.length > 0 && (await github.attempt(posting, () => postReview(github, target, fresh)));
  if (added) await github.attempt({ ...reading, optional: true }, read);
  const standing = added ? [...fresh] : [];

  await github.attempt({ ...posting, goal: "update the inline comments" }, async () => {
    for (const remark of remarks) {
      const comment = posted.find(({ key }) => key === remark.key);
      if (comment === undefined) continue;
      const wanted = refreshed(remark, comment);
      if (wanted.markdown !== comment.markdown) await edit(github, comment, bodyOf(target.id, wanted));
      standing.push(wanted);
    }
  });

  await markFixed(github, target, report, posted.filter(goneFrom(report)));
  return new Set(standing.flatMap(({ suggests }) => suggests ?? []));
}
