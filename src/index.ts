export type { RuleDescription, RuleExamples } from "./checks/findings/description.js";
export { insertAfter, insertBefore, replace } from "./checks/detect/replacements.js";
export { defineRule } from "./checks/detect/rule.js";
