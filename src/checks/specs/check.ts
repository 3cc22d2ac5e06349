import { skipped, type CheckContext, type CheckResult, type ScanRequest } from "../check.js";

const READ_BY_RULES = /\.(spec|conf|cvl|sol|vy)$/i;
const NO_SPECS = "No Certora spec or conf was found.";

export async function specs(context: CheckContext): Promise<CheckResult> {
  const { change, config } = context;
  const hasResults = config.specs.results !== undefined;
  const isRelevant = change.files.some(
    ({ path, basePath = "" }) => READ_BY_RULES.test(path) || READ_BY_RULES.test(basePath),
  );
  if (!isRelevant && !hasResults) return skipped("The change touches no spec, conf or Solidity.");
  const { findOnBothSides } = await import("./find.js");
  const { base, head } = findOnBothSides(context);
  if (base.paths.length + head.paths.length === 0 && !hasResults) return skipped(NO_SPECS);
  return (await (await import("./review.js")).reviewSpecs(context, base, head)) ?? skipped(NO_SPECS);
}

/** The same rules on whole files, less those that need a base. */
export async function scanSpecs(request: ScanRequest & Pick<CheckContext, "progress">): Promise<CheckResult> {
  const { findForScan } = await import("./find.js");
  if (findForScan(request).targets.length === 0 && request.config.specs.results === undefined)
    return skipped(NO_SPECS);
  return (await (await import("./scan.js")).scanFiles(request)) ?? skipped(NO_SPECS);
}
