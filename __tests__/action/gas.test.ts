import { rmSync } from "node:fs";
import { join } from "node:path";
import { COUNTER_PROJECT, COUNTER_REGRESSION, FOUNDRY_TOML, counter, counterTest } from "../support/forge.js";
import { visibleLines } from "../support/github/rendered.js";
import { openPullRequest } from "../support/github/scenario.js";
import { TOKEN } from "../support/github/state.js";
import { openRepository } from "../support/repository.js";

const SPY = `function test_environment() public {
        require(bytes(vm.envOr("INPUT_GITHUB-TOKEN", "")).length == 0, "input");
        require(bytes(vm.envOr("GH_TOKEN", "")).length == 0, "token");
        require(bytes(vm.envOr("ACTIONS_RUNTIME_TOKEN", "")).length == 0, "runtime");
    }`;

test("a gas regression blocks; the label accepts it, but neither a worse one nor a failing test", async () => {
  const pull = await openPullRequest(
    { ...COUNTER_PROJECT, "test/Counter.t.sol": counterTest(SPY) },
    COUNTER_REGRESSION,
  );
  const { github } = pull;
  pull.inputs = { checks: "detect,gas" };
  const { code, outputs, report, commands, summary, workspace } = await pull.run({
    env: { GH_TOKEN: TOKEN },
  });

  expect([code, outputs["gas-regressions"]]).toEqual([1, "1"]);
  expect(report.gas?.tests.map(({ headOutcome }) => headOutcome)).toEqual(["passed", "passed"]);
  const { base, head } = report.gas!.tests.find(({ blocking }) => blocking)!;
  expect(head! - base!).toBeGreaterThan(20_000);
  expect(pull.comment).toMatch(/^\| `Counter.increment` \|.*blocks/m);
  expect(summary).toContain(
    `| \`CounterTest.test_increment\` | ${base!.toLocaleString("en")} | ${head!.toLocaleString("en")} |`,
  );
  expect(visibleLines(pull.comment)[0]).toBe("❌ Solassay: this change is blocked");
  expect(github.inline).toMatchObject([
    { path: "src/Counter.sol", line: 9, body: expect.stringContaining("`increment`") },
  ]);
  expect(commands).toContainEqual(
    expect.objectContaining({ name: "error", file: "src/Counter.sol", line: "9" }),
  );
  expect(openRepository(workspace).git("status", "--porcelain")).toBe("");

  expect((await pull.label()).code).toBe(0);
  pull.push({ "src/Counter.sol": counter("last = block.number; last += address(1).balance + 1;") });
  expect((await pull.run()).outputs).toMatchObject({ verdict: "fail", accepted: "0" });
  expect([github.reviews, github.inline.length]).toEqual([1, 1]);

  pull.push({ "src/Counter.sol": counter('revert("@octocat <b>\\n::error::x");') });
  const failing = await pull.label();
  expect(failing.code).toBe(1);
  expect(failing.commands.map(({ message }) => message)).not.toContain("x");
  expect(pull.comment).toContain("cannot be accepted");
  expect(pull.comment + github.inline[0].body).not.toContain("Fixed");
});

test("a push warms the cache, the gate is posted ahead of the slower checks, and the comment ends complete", async () => {
  const unique = {
    ...COUNTER_PROJECT,
    "foundry.toml": `${FOUNDRY_TOML}optimizer_runs = ${Date.now() % 1e9}\n`,
  };
  const pull = await openPullRequest(unique, COUNTER_REGRESSION);
  const { github } = pull;
  github.permissions.actions = "read";
  const sha = pull.merge(true);
  await pull.run({ event: "push", sha, payload: { before: pull.origin.base }, inputs: { checks: "gas" } });
  const saved = github.caches.map(({ key }) => key);
  for (const key of saved) rmSync(join(process.env.SOLASSAY_CACHE_DIR!, "baselines", `${key}.json`));

  pull.push({ "src/Counter.sol": counter("last = 1 + block.number - 1;") });
  const { code } = await pull.run({ inputs: { checks: "gas,mutation", "gas-threshold": "50%" } });
  expect(code).toBe(0);
  expect(saved).toContain(github.results.cacheHits[0]);
  expect(github.caches).toHaveLength(saved.length);
  expect(github.drafts.map((draft) => visibleLines(draft)[0])).toEqual([
    "⏳ Solassay: nothing blocks so far",
    "✅ Solassay: passed",
  ]);
  expect(github.drafts[0]).toContain("Still running: `mutation`");
  expect(pull.comment).not.toContain("Still running");
  expect(github.inline).toMatchObject([{ line: 9, body: expect.stringContaining("No test fails if") }]);
});
