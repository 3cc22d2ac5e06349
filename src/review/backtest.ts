import { existsSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "../change/git.js";
import { PastCheckout, pastCommits, type PastCommit } from "../change/scratch/past-commits.js";
import { CONFIG_FILE, configOnDisk } from "../config/load.js";
import type { Overrides } from "../config/overrides.js";
import { whyOf, type Backtest, type BacktestRow } from "../report/backtest.js";
import type { Report } from "../report/schema.js";
import { errorReport } from "../report/verdict.js";
import { withTemporaryFolder } from "../support/cleanup.js";
import { describeFailure } from "./assemble.js";
import { review } from "./review.js";

interface BacktestRequest {
  directory: string;
  project: string;
  revisions: string[];
  last?: number;
  configFile?: string;
  overrides: Overrides;
  progress: (message: string) => void;
}

async function reviewPast(
  checkout: PastCheckout,
  past: PastCommit,
  request: BacktestRequest,
): Promise<BacktestRow> {
  const { project, configFile, overrides, progress } = request;
  const start = performance.now();
  const elapsed = (): number => Math.round((performance.now() - start) / 100) / 10;
  let gateSeconds: number | undefined;

  async function reportOn(): Promise<Report> {
    if (past.parent === undefined)
      return errorReport(
        "It has no parent to compare with: it is the first commit, or the oldest of a shallow clone.",
      );
    await checkout.checkOut(past);
    const directory = join(checkout.folder, project);
    if (!existsSync(directory)) return errorReport(`It has no folder \`${project}\`.`);
    const onGateResult = (): Promise<void> => Promise.resolve(void (gateSeconds = elapsed()));
    return (
      await review({ directory, baseCommit: past.parent, configFile, overrides, progress, onGateResult })
    ).report;
  }
  const report = await reportOn().catch((error: unknown) => errorReport(describeFailure(error)));
  const { commit, subject } = past;
  const seconds = elapsed();
  return {
    commit,
    subject,
    verdict: report.verdict,
    why: whyOf(report),
    seconds,
    gateSeconds: gateSeconds ?? seconds,
    report,
  };
}

/** Reviews past commits, each against its parent, under today's config. */
export async function backtest(request: BacktestRequest): Promise<Backtest> {
  const { directory, project, revisions, last, overrides } = request;
  const repository = await repositoryRoot(directory);
  const own = join(directory, CONFIG_FILE);
  const configFile = request.configFile ?? (existsSync(own) ? own : undefined);
  // A fault in it would otherwise fill every row.
  configOnDisk(repository, project, configFile, overrides);
  const commits = await pastCommits(repository, project, revisions, last);

  return withTemporaryFolder(async (folder) => {
    const checkout = await PastCheckout.open(repository, project, folder);
    const rows: BacktestRow[] = [];
    for (const [index, past] of commits.entries()) {
      const progress = (message: string): void => {
        request.progress(`${index + 1}/${commits.length} ${past.commit.slice(0, 8)}: ${message}`);
      };
      progress(past.subject);
      const row = await reviewPast(checkout, past, { ...request, configFile, progress });
      progress(`The verdict is ${row.verdict}`);
      rows.push(row);
    }
    return { schemaVersion: 1, commits: rows };
  });
}
