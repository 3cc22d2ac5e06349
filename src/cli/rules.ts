import type { RuleDescription } from "../checks/findings/description.js";

export async function ruleSummaries(): Promise<RuleDescription[]> {
  return (await import("../checks/detect/catalog.js")).listRules();
}
