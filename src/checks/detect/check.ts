import { skipped, type CheckContext, type CheckResult } from "../check.js";

const READ_BY_RULES = /\.sol$|(^|\/)(foundry\.toml|remappings\.txt)$/;

async function configErrors(context: CheckContext): Promise<string[]> {
  const { change, config } = context;
  const editsConfig = change.files.some(({ path }) => path.endsWith("solassay.toml"));
  if (!editsConfig && Object.keys(config.rules).length === 0) return [];
  const { checkRuleIds } = await import("./rule-ids.js");
  return checkRuleIds({ ...context, repository: change.repository });
}

export async function detect(context: CheckContext): Promise<CheckResult> {
  const isRelevant = context.change.files.some(
    ({ path, basePath }) => READ_BY_RULES.test(path) || READ_BY_RULES.test(basePath ?? ""),
  );
  if (isRelevant) return (await import("./review.js")).reviewChange(context);
  const errors = await configErrors(context);
  if (errors.length > 0) return { state: { status: "error", reason: errors.join("\n") } };
  return skipped("The change touches no Solidity.");
}
