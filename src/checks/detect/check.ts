import { skipped, type CheckContext, type CheckResult } from "../check.js";

const READ_BY_RULES = /\.sol$|(^|\/)(foundry\.toml|remappings\.txt)$/;

export async function detect(context: CheckContext): Promise<CheckResult> {
  const isRelevant = context.change.files.some(
    ({ path, basePath }) => READ_BY_RULES.test(path) || READ_BY_RULES.test(basePath ?? ""),
  );
  if (!isRelevant) return skipped("The change touches no Solidity.");
  const { reviewChange } = await import("./review.js");
  return reviewChange(context);
}
