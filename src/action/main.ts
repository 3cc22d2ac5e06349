import { GitHub } from "../github/client.js";
import { verdictWords } from "../report/overview.js";
import type { Report } from "../report/schema.js";
import { errorReport, openBlockers } from "../report/verdict.js";
import { describeFailure } from "../review/assemble.js";
import { analyze } from "./analyze.js";
import { deliver, deliverGate } from "./deliver.js";
import { readEvent, type Event } from "./event.js";
import { gather } from "./gather.js";
import { readInputs } from "./inputs.js";
import { fail, log } from "./log.js";
import { writeOutputs, writeSummary } from "./outputs.js";
import { REPORT_PREFIX } from "./saved-report.js";

const MAX_CAUSES_LOGGED = 10;

async function connect(token: string, { apiUrl, repo }: Event): Promise<GitHub> {
  // Unlike Node's own, the toolkit's fetch goes through the runner's proxy.
  const { defaults } = await import("@actions/github/lib/utils");
  const send = defaults.request?.fetch as typeof fetch;
  return new GitHub({ token, apiUrl, graphqlUrl: process.env.GITHUB_GRAPHQL_URL, repo, fetch: send, log });
}

async function run(): Promise<Report> {
  const inputs = readInputs();
  const event = await readEvent();
  const job = {
    inputs,
    event,
    github: inputs.token === undefined ? undefined : await connect(inputs.token, event),
  };
  const outcome =
    inputs.mode === "publish"
      ? await gather(job)
      : await analyze(job, (gate, pending) => deliverGate(job, gate, pending));
  return deliver(job, outcome);
}

/** A run that is refused, or cannot tell what it is about, reports to its own job only. */
async function stop(error: unknown): Promise<Report> {
  const report = errorReport(describeFailure(error));
  writeSummary(report, {});
  await writeOutputs(report, REPORT_PREFIX);
  return report;
}

/** The job's last words: the verdict, and why. */
function announce(report: Report): void {
  const broken = Object.entries(report.checks).filter(([, check]) => check.status === "error");
  const causes = [
    ...(report.error === undefined ? [] : [report.error]),
    ...broken.map(([name, { reason = "" }]) => `${name}: ${reason}`),
    ...openBlockers(report).map(({ message }) => message),
  ];
  if (report.verdict === "pass") log(`${verdictWords(report)}.`);
  else fail([`Solassay: ${verdictWords(report)}.`, ...causes.slice(0, MAX_CAUSES_LOGGED)].join("\n"));
}

/** Runs the Action, and gives its exit code. */
export async function main(): Promise<number> {
  const report = await run().catch(stop);
  announce(report);
  return report.verdict === "pass" ? 0 : 1;
}
