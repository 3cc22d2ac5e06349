import type { Rule } from "../../rule.js";
import { danglingExpectRevert } from "./dangling-expect-revert.js";
import { tautologicalAssertion } from "./tautological-assertion.js";
import { testFailPrefix } from "./test-fail-prefix.js";
import { testWithoutAssertion } from "./test-without-assertion.js";

export const testRules: Rule[] = [
  testWithoutAssertion,
  tautologicalAssertion,
  danglingExpectRevert,
  testFailPrefix,
];
