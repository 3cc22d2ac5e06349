import type { RuleDescription } from "../checks/findings/description.js";

/** The built-in rules. Loaded on demand, since it brings in every detector. */
export async function ruleSummaries(): Promise<RuleDescription[]> {
  return (await import("../checks/detect/catalog.js")).listRules();
}
