import { defineRule } from "../../rule.js";
import { isTestFunction } from "./test-functions.js";

export const testFailPrefix = defineRule({
  id: "test-fail-prefix",
  group: "Tests",
  severity: "low",
  appliesTo: "test",
  summary: "A test is named `testFail…`, which passes on any revert.",
  scenario:
    "A revert for the wrong reason, even in the test's own arrangements, makes it pass. Forge 1.0 and later refuse to run it.",
  remedy: "Rename it, and put `vm.expectRevert` with the expected error before the call.",
  examples: {
    bad: `
      contract VaultTest is Test {
          Vault vault = new Vault();

          function testFail_zero() public {
              vault.deposit(0);
          }
      }`,
    good: `
      contract VaultTest is Test {
          Vault vault = new Vault();

          function test_RevertWhen_zero() public {
              vm.expectRevert(Vault.ZeroAmount.selector);
              vault.deposit(0);
          }
      }`,
  },
  check({ callables, report }) {
    for (const { name, node } of callables.filter(isTestFunction)) {
      if (!name.startsWith("testFail")) continue;
      report({
        at: node,
        message: `\`${name}\` passes on any revert, and current Forge refuses to run it. Rename it and use \`vm.expectRevert\` with the expected error.`,
      });
    }
  },
});
