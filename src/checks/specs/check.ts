import { skipped, type CheckResult } from "../check.js";

export function specs(): Promise<CheckResult> {
  return Promise.resolve(skipped("Not available yet."));
}
