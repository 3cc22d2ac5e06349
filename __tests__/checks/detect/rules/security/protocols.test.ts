import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { securityRules } from "../../../../../src/checks/detect/rules/security/index.js";
import { findingsOf } from "../../../../support/rules.js";

const FOLDER = "__tests__/checks/detect/rules/security/protocol-cases";

/** Reductions of real protocols. One that is not listed must raise nothing. */
const EXPECTED: Record<string, string[]> = {
  "quiet-arbitrary-send-eth-1.sol": ["info unbounded-loop", "low arbitrary-send-eth"],
  "quiet-gas-griefing-7.sol": ["low gas-griefing", "low return-bomb"],
  "found-gas-griefing-1.sol": ["medium gas-griefing"],
  "found-push-payment-loop-1.sol": ["medium gas-griefing", "medium push-payment-loop"],
  "found-reentrancy-no-eth-2.sol": ["medium reentrancy-no-eth"],
  "found-unbounded-loop-1.sol": ["info unbounded-loop", "medium unbounded-loop"],
  "found-unbounded-loop-3.sol": ["medium unbounded-loop"],
  "quiet-delegatecall-loop-1.sol": ["info unbounded-loop"],
};

test.each(readdirSync(FOLDER))("%s", async (name) => {
  const source = readFileSync(join(FOLDER, name), "utf8");
  const findings = (await Promise.all(securityRules.map((rule) => findingsOf(rule, source)))).flat();
  expect(findings.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual(EXPECTED[name] ?? []);
});
