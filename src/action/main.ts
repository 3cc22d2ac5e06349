import { GitHub } from "../github/client.js";
import type { Report } from "../report/schema.js";
import { errorReport } from "../report/verdict.js";
import { describeFailure } from "../review/assemble.js";
import { analyze } from "./analyze.js";
import { announce, deliver } from "./deliver.js";
import { readEvent, type Event } from "./event.js";
import { gather } from "./gather.js";
import { readInputs } from "./inputs.js";
import { log } from "./log.js";
import { writeOutputs, writeSummary } from "./outputs.js";
import { REPORT_PREFIX } from "./saved-report.js";

function connect(token: string, { apiUrl, repo }: Event): GitHub {
  return new GitHub({ token, apiUrl, graphqlUrl: process.env.GITHUB_GRAPHQL_URL, repo, log });
}

async function run(): Promise<Report> {
  const inputs = readInputs();
  const event = await readEvent();
  const github = inputs.token === undefined ? undefined : connect(inputs.token, event);
  const outcome =
    inputs.mode === "publish" ? await gather(inputs, event, github) : await analyze(inputs, event);
  return deliver(outcome, { inputs, event, github });
}

/** A run that is refused, or cannot tell what it is about, reports to its own job only. */
function stop(error: unknown): Report {
  const report = errorReport(describeFailure(error));
  writeSummary(report, {});
  writeOutputs(report, REPORT_PREFIX);
  return report;
}

/** Runs the Action, and gives its exit code. */
export async function main(): Promise<number> {
  const report = await run().catch(stop);
  announce(report);
  return report.verdict === "pass" ? 0 : 1;
}
