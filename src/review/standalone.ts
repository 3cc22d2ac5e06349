import { unchanged } from "../change/read-change.js";
import type { CheckContext, CheckResult, Shard } from "../checks/check.js";
import { configOnDisk } from "../config/load.js";
import type { Overrides } from "../config/overrides.js";
import type { Report } from "../report/schema.js";
import { errorReport } from "../report/verdict.js";
import { assembleReport, describeFailure } from "./assemble.js";
import { withContext } from "./context.js";

export interface StandaloneRequest {
  repository: string;
  project: string;
  configFile?: string;
  overrides: Overrides;
  shard?: Shard;
  progress: (message: string) => void;
}

/** Runs checks on the working tree as a whole, with no base and no need of git. Never throws. */
export async function runStandalone(
  { repository, project, configFile, overrides, shard, progress }: StandaloneRequest,
  checks: Record<string, (context: CheckContext) => Promise<CheckResult>>,
): Promise<Report> {
  try {
    const config = configOnDisk(repository, project, configFile, overrides);
    return await withContext(
      { change: await unchanged(repository), config, project, shard, progress },
      async (context) => {
        const results = new Map<string, CheckResult>();
        for (const [id, check] of Object.entries(checks)) results.set(id, await check(context));
        return { ...assembleReport(results), shard };
      },
    );
  } catch (error) {
    return errorReport(describeFailure(error));
  }
}
