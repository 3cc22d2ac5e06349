import { reportOf, solassay } from "../support/bundle.js";
import { COUNTER_PROJECT, COUNTER_REGRESSION, counter, solidity } from "../support/forge.js";
import { createRepository } from "../support/repository.js";

const step = (extra: string) =>
  solidity(
    `library Step { function next(uint256 n) internal pure returns (uint256) { ${extra} return n + 1; } }`,
  );
const dependency = createRepository({ "Step.sol": step("") });
const dearer = dependency.commit({ "Step.sol": step("for (uint256 i; i < 50; ++i) n ^= i ^ i;") });

const repository = createRepository(COUNTER_PROJECT);
const commits = { regression: repository.commit(COUNTER_REGRESSION, "Record the | block") };
repository.commit({ "README.md": "No Solidity here." });
repository.commit({ "src/Counter.sol": counter("missing;") }, "Break the build");
repository.git("-c", "protocol.file.allow=always", "submodule", "add", dependency.root, "lib/step");
repository.git("-C", "lib/step", "checkout", dependency.base);
const stepping = counter("last = Step.next(last);").replace(
  "contract",
  'import "../lib/step/Step.sol";\ncontract',
);
repository.commit({ "src/Counter.sol": stepping }, "Mend the build");
repository.git("-C", "lib/step", "checkout", dearer);
repository.commit({ "src/Counter.sol": `${stepping}// Counts.` }, "Bump the dependency");
repository.write({ "src/Counter.sol": "not committed" });

test("each commit that touches Solidity is reviewed with its own dependencies, and the working tree is left alone", async () => {
  const state = () => [
    repository.git("status", "--porcelain", "--ignored"),
    repository.git("rev-parse", "HEAD"),
    repository.git("submodule"),
  ];
  const before = state();
  const { code, report, stderr } = await reportOf(repository.root, [
    "backtest",
    "--last",
    "4",
    "--checks",
    "gas",
  ]);
  expect(report.commits.map(({ subject, verdict, why }) => [subject, verdict, why])).toEqual([
    ["Record the | block", "fail", expect.stringMatching(/^`increment`: 22,\d{3} → 44,\d{3}/)],
    ["Break the build", "fail", expect.stringContaining("does not compile")],
    ["Mend the build", "pass", expect.stringContaining("The base does not build")],
    ["Bump the dependency", "fail", expect.stringContaining("`next`, through `increment`")],
  ]);
  expect(stderr).toMatch(/4\/4 \w+: Reusing the base's measurements/);
  expect([code, state()]).toEqual([0, before]);
});

test("named commits are reviewed, and one without a parent is a row", async () => {
  const args = [
    "backtest",
    repository.base,
    commits.regression,
    "--checks",
    "detect",
    "--format",
    "markdown",
  ];
  const { stdout, code } = await solassay(repository.root, args);
  expect(code).toBe(0);
  expect(stdout).toContain("Of 2 commits, 0 would have been blocked, and 1 could not be reviewed.");
  expect(stdout).toContain("| Record the &#124; block | pass |");
});

test.each([
  [["nowhere"], '"nowhere" is not a commit'],
  [["--last", "0"], "whole number"],
  [["--format", "sarif"], "has no format"],
])("backtest %j is refused", async (args, message) => {
  const { code, stderr } = await solassay(repository.root, ["backtest", ...args]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});
