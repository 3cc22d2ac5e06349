import { configSchema } from "../config/schema.js";
import type { Report } from "../report/schema.js";
import type { Origin } from "./saved-report.js";

export const DEFAULT_LABEL = configSchema.parse({})["accept-label"];

/** A finished report, and the commit and pull request that it is about. */
export interface Outcome {
  report: Report;
  origin: Origin;
}
