import { isFoundryProject } from "../../forge/manifest.js";
import { skipped, type AdvisoryCheck, type CheckContext } from "../check.js";
import type { Claims } from "./session.js";

async function claimsOf(context: CheckContext): Promise<Claims> {
  const findings = await context.peers.findings();
  return {
    attacks: findings.filter(({ rule }) => rule === "gas-griefing"),
    fixes: findings.filter(({ severity, fix }) => severity === "gas" && fix),
  };
}

export const evidence: AdvisoryCheck = {
  blocks: () => false,
  budget: (config) => config.evidence.budget,
  async idle(context) {
    if (!isFoundryProject(context.change.head, context.project))
      return skipped("No Foundry project was found.");
    const { attacks, fixes } = await claimsOf(context);
    return attacks.length + fixes.length > 0
      ? undefined
      : skipped("There is no gas fix to measure and no attack to reproduce.");
  },
  async run(context, budget) {
    const { gatherEvidence } = await import("./gather.js");
    return gatherEvidence(context, await claimsOf(context), budget);
  },
};
