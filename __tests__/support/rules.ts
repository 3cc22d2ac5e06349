import { testRule as declareTests, type RuleCases } from "../../src/checks/detect/rule-tester.js";
import type { Rule } from "../../src/checks/detect/rule.js";

export { findingsOf, programOf, type RuleCase, type Sources } from "../../src/checks/detect/rule-tester.js";

export function testRule(rule: Rule, cases: RuleCases): void {
  declareTests(rule, cases, test);
}
