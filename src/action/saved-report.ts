import { createHash } from "node:crypto";
import * as z from "zod";
import { placementSchema } from "../github/placement.js";
import { reportSchema } from "../report/schema.js";
import { UserError, messageOf } from "../support/errors.js";
import { decodeText } from "../support/text.js";
import { MAX_ID, type Inputs } from "./inputs.js";

export const REPORT_PREFIX = "solassay";
export const MAX_REPORT_BYTES = 16 * 1024 * 1024;

/** What a job without a checkout needs in order to post the report. */
const origin = z.object({
  id: z.string().max(MAX_ID),
  head: z.string(),
  pullRequest: z.number().int().positive().optional(),
  baseBranch: z.string().optional(),
  /** The labels whose application started the run. */
  labelsApplied: z.array(z.string()).optional(),
  acceptLabel: z.string(),
  placement: placementSchema,
});

const savedReport = reportSchema.extend({ github: origin.optional() });

export type Origin = z.infer<typeof origin>;
export type SavedReport = z.infer<typeof savedReport>;

/** The same for a job that runs again, and different for any two jobs whose inputs differ. */
export function reportName({
  id,
  shard,
  overrides,
  directory,
  configFile,
  sarifFiles,
  base,
}: Inputs): string {
  const identity = [process.env.GITHUB_JOB, id, shard, overrides, directory, configFile, sarifFiles, base];
  const digest = createHash("sha256").update(JSON.stringify(identity)).digest("hex").slice(0, 8);
  const readable = [id, overrides.checks, shard && `${shard.index}-of-${shard.total}`].join("-").slice(0, 80);
  return [REPORT_PREFIX, ...(readable.match(/\w+/g) ?? []), digest].join("-");
}

export function parseSavedReport(name: string, bytes: Buffer): SavedReport {
  if (bytes.length > MAX_REPORT_BYTES) throw new UserError(`The report ${name} is too large.`);
  let json: unknown;
  try {
    json = JSON.parse(decodeText(bytes, name).text);
  } catch (error) {
    throw new UserError(`The report ${name} is not JSON: ${messageOf(error)}`);
  }
  const parsed = savedReport.safeParse(json);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const where = issue?.path.length ? ` at \`${issue.path.join(".")}\`` : "";
  throw new UserError(`${name} is not a report of this version of Solassay${where}: ${issue?.message ?? ""}`);
}
