import { appendFileSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setOutput } from "@actions/core";
import type { MarkdownOptions } from "../report/markdown/options.js";
import { renderMarkdown } from "../report/markdown/render.js";
import { renderSarif } from "../report/sarif.js";
import type { Report } from "../report/schema.js";
import { openBlockers } from "../report/verdict.js";
import { ruleSummaries } from "../review/rule-summaries.js";
import { messageOf } from "../support/errors.js";
import { log, warn } from "./log.js";
import type { SavedReport } from "./saved-report.js";

const MAX_SUMMARY_BYTES = 1024 * 1024;

/** Sets the verdict and the counts, and writes the report's files. Gives the path of the JSON. */
export async function writeOutputs(report: SavedReport, name: string): Promise<string> {
  const open = openBlockers(report);
  setOutput("verdict", report.verdict);
  setOutput("blockers", open.length);
  setOutput("accepted", report.blockers.length - open.length);
  setOutput("findings", report.findings.length);
  setOutput("gas-regressions", report.blockers.filter(({ kind }) => kind === "gas").length);

  const folder = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), "review-"));
  const [json, sarif] = [join(folder, `${name}.json`), join(folder, `${name}.sarif`)];
  writeFileSync(json, `${JSON.stringify(report)}\n`);
  writeFileSync(sarif, renderSarif(report, report.findings.length > 0 ? await ruleSummaries() : []));
  setOutput("report-path", json);
  setOutput("sarif-path", sarif);
  return json;
}

export function writeSummary(report: Report, options: MarkdownOptions): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  const markdown = renderMarkdown(report, { ...options, complete: true, limit: MAX_SUMMARY_BYTES });
  try {
    if (file) appendFileSync(file, markdown);
    else log(markdown);
  } catch (error) {
    warn(`Could not write the job summary: ${messageOf(error)}`);
  }
}
