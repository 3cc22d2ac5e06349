import { randomUUID } from "node:crypto";
import { clip } from "../report/markdown/escape.js";
import { verdictWords } from "../report/overview.js";
import type { Report } from "../report/schema.js";
import type { Annotation } from "./annotations.js";
import { createOnce, type GitHub } from "./client.js";

export const MAX_CHECK_SUMMARY = 65_535;
const ANNOTATIONS_PER_REQUEST = 50;
/** A hundred requests, of the thousand that a repository's workflows may make in an hour. */
const MAX_ANNOTATIONS = 5000;
const MAX_TITLE = 255;
const MAX_MESSAGE = 8000;

interface CheckRun {
  id: string;
  commit: string;
  report: Report;
  summary: string;
  annotations: Annotation[];
}

/** Whether the check run and its annotations were posted. It is an extra, for tokens that may write checks. */
export async function postCheckRun(github: GitHub, run: CheckRun): Promise<boolean> {
  const name = run.id === "" ? "Solassay" : `Solassay (${run.id})`;
  const externalId = randomUUID();
  const annotations = run.annotations.slice(0, MAX_ANNOTATIONS).map(({ level, title, message, lines }) => ({
    path: lines.file,
    start_line: lines.line,
    end_line: lines.endLine,
    annotation_level: level,
    title: clip(title, MAX_TITLE),
    message: clip(message || title, MAX_MESSAGE),
  }));
  const output = (start: number): { title: string; summary: string; annotations: typeof annotations } => ({
    title: verdictWords(run.report).replace(/^./, (first) => first.toUpperCase()),
    summary: run.summary,
    annotations: annotations.slice(start, start + ANNOTATIONS_PER_REQUEST),
  });

  const task = { goal: "add the optional check run", permission: "checks: write", optional: true };
  const posted = await github.attempt(task, async () => {
    const { checks } = github.api;
    const id = await createOnce(
      async (once) => {
        const { data } = await checks.create({
          ...github.repo,
          ...once,
          name,
          head_sha: run.commit,
          external_id: externalId,
          status: "completed",
          conclusion: run.report.verdict === "pass" ? "success" : "failure",
          output: output(0),
        });
        return data.id;
      },
      async () => {
        const { data } = await checks.listForRef({ ...github.repo, ref: run.commit, check_name: name });
        return data.check_runs.find((check) => check.external_id === externalId)?.id;
      },
    );
    // Each update appends, so one that may have taken effect is not sent again.
    for (let start = ANNOTATIONS_PER_REQUEST; start < annotations.length; start += ANNOTATIONS_PER_REQUEST) {
      await checks.update({
        ...github.repo,
        request: { retries: 0 },
        check_run_id: id,
        output: output(start),
      });
    }
    return true;
  });
  return posted ?? false;
}
