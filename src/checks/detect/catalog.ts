import { describedRules } from "../described-rules.js";
import type { RuleDescription } from "../findings/description.js";
import type { Rule } from "./rule.js";
import { gasRules } from "./rules/gas/index.js";
import { qualityRules } from "./rules/quality/index.js";
import { securityRules } from "./rules/security/index.js";
import { testRules } from "./rules/tests/index.js";

/** The rules that `detect` runs. */
export const detectors: readonly Rule[] = [...securityRules, ...gasRules, ...qualityRules, ...testRules];

/** Every built-in rule, whichever check raises it. */
export function listRules(): RuleDescription[] {
  return [...detectors, ...describedRules];
}
