import { skipped, type CheckContext, type CheckResult } from "../check.js";
import { isEnabled } from "../findings/settings.js";
import { NOT_AFFECTED, buildInputsChanged } from "../sides/relevance.js";
import { STORAGE_LAYOUT } from "./descriptions.js";

export async function layout(context: CheckContext): Promise<CheckResult> {
  if (!isEnabled(context.config, STORAGE_LAYOUT)) return skipped(`The rule \`${STORAGE_LAYOUT.id}\` is off.`);
  if (context.shared(buildInputsChanged).length === 0) return skipped(NOT_AFFECTED);
  const { reviewLayouts } = await import("./review.js");
  return reviewLayouts(context);
}
