import type { Change } from "../change/change.js";
import type { Config } from "../config/schema.js";
import type { CheckState, Report } from "../report/schema.js";

/** What a check is given. */
export interface CheckContext {
  change: Change;
  config: Config;
  /** The project's folder, relative to the repository root; "" at the root. Config globs start here. */
  project: string;
  /** Announces a long step on standard error or in the job's log. */
  progress(message: string): void;
  /** Computes a value once per review, however many checks ask for it. */
  shared<T>(compute: (context: CheckContext) => T): T;
}

/** A check's part of the report. Without a `state`, it fails if it has blockers and passes otherwise. */
export type CheckResult = { state?: CheckState } & Partial<
  Pick<Report, "blockers" | "findings" | "suppressions" | "notes" | "gas">
>;

export function skipped(reason: string): CheckResult {
  return { state: { status: "skipped", reason } };
}
