import { skipped, type CheckResult } from "../check.js";

export function layout(): Promise<CheckResult> {
  return Promise.resolve(skipped("Not available yet."));
}
