import type { ForgeConfig } from "../../src/forge/config.js";
import { testFilter, testSettings } from "../../src/forge/test-rules.js";

const config = { invariant: { fail_on_revert: true } } as unknown as ForgeConfig;

test.each([
  ["the project's setting", "default", [], true],
  [
    "the contract's comment",
    "default",
    ["/// forge-config: default.invariant.fail-on-revert = false"],
    false,
  ],
  [
    "the test's over the contract's",
    "default",
    [
      "/// forge-config: default.invariant.fail_on_revert = false",
      "/** forge-config: default.invariant.fail-on-revert = true */",
    ],
    true,
  ],
  [
    "nothing from another profile",
    "default",
    ["/// forge-config: ci.invariant.fail-on-revert = false"],
    true,
  ],
  [
    "the profile's over the default's",
    "ci",
    [
      "/// forge-config: ci.invariant.fail-on-revert = false\r\n/// forge-config: default.invariant.fail-on-revert = true",
    ],
    false,
  ],
])("fail_on_revert takes %s", (_, profile, comments, failOnRevert) => {
  expect(testSettings(config, profile, comments)).toMatchObject({ failOnRevert, unmodelled: undefined });
});

test("an inline setting that changes how a test runs is named", () => {
  const comment = '/// forge-config: default.fuzz.runs = 5\n/// forge-config: default.evm_version = "paris"';
  expect(testSettings(config, "default", [comment]).unmodelled).toBe("evm_version");
});

test.each([
  [{}, {}, true],
  [{ "match-test": "^test_a$" }, {}, true],
  [{ "match-test": "(?i)A\\(uint" }, {}, true],
  [{ "match-contract": "Other" }, {}, false],
  [{ "match-path": "./test/*.t.sol" }, {}, true],
  [{}, { no_match_path: "test/unit/**" }, false],
  [{ "no-match-test": "zzz" }, { no_match_test: "test_a" }, true],
])("the filters %j over %j", (given, project, isRun) => {
  const test = { file: "test/unit/A.t.sol", contract: "ATest", name: "test_a", signature: "test_a(uint256)" };
  expect(testFilter(given, project)(test)).toBe(isRun);
});
