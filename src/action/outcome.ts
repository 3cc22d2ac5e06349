import { configSchema } from "../config/schema.js";
import type { GitHub } from "../github/client.js";
import type { Report } from "../report/schema.js";
import type { Event } from "./event.js";
import type { Inputs } from "./inputs.js";
import type { Origin } from "./saved-report.js";

export const DEFAULT_LABEL = configSchema.parse({})["accept-label"];

/** What the step was given. */
export interface Job {
  inputs: Inputs;
  event: Event;
  /** Undefined without a token. */
  github: GitHub | undefined;
}

/** A finished report, and the commit and pull request that it is about. */
export interface Outcome {
  report: Report;
  origin: Origin;
}
