import { renderMarkdown } from "../../../src/report/markdown/render.js";
import type { MutantRow } from "../../../src/report/parts/mutation.js";
import { reportOf } from "../../support/bundle.js";
import { solidity } from "../../support/forge.js";
import { createRepository, type Files } from "../../support/repository.js";
import { settings } from "./specimens.js";

const vault = (guard: string, more = "") =>
  solidity(`contract Vault {
    uint256 public total;
    function put(uint256 amount) external {
        ${guard}
        total += amount;
    }${more}
}`);

const GUARD = 'require(amount < 100, "too much");';
const UNTESTED = `
    function clear() external {
        total = 0;
        total++;
    }`;

const BASE = {
  ...settings(),
  "src/Vault.sol": vault(""),
  "test/Vault.t.sol": solidity(`import "../src/Vault.sol";
contract VaultTest { function test_put() public { Vault it = new Vault(); it.put(1); require(it.total() == 1); } }`),
};

/** The project lies in a folder with a space and an accent in its name. */
const PROJECT = "packages/my café";
const inProject = (files: Files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${PROJECT}/${path}`, text]));

async function review(change: Files, config = "", ...args: string[]) {
  const repository = createRepository(
    inProject({
      ...BASE,
      "solassay.toml": `[mutation]\n${config.includes("proof") ? "" : "proof-budget = 0"}\n${config}`,
    }),
  );
  repository.commit(inProject(change));
  const options = ["--base", "main", "--checks", "mutation", "--root", PROJECT];
  const outcome = await reportOf(repository.root, ["review", ...options, ...args]);
  expect(repository.git("status", "--porcelain", "--ignored")).toBe("");
  const mutants: MutantRow[] = outcome.report.mutation?.mutants ?? [];
  return { ...outcome, mutants };
}

test("only changed lines are mutated, and a surviving removal spares its variants", async () => {
  const { code, report, mutants } = await review({
    "src/Vault.sol": vault(GUARD, UNTESTED).replaceAll("\n", "\r\n"),
  });
  expect(code).toBe(0);
  expect(new Set(mutants.map(({ file, line }) => `${file}:${line}`))).toEqual(
    new Set([6, 10, 11].map((line) => `${PROJECT}/src/Vault.sol:${line}`)),
  );
  const [removal, ...variants] = mutants.filter(({ line }) => line === 6);
  expect(removal).toMatchObject({ operator: "statement-removal", status: "survived", diff: `- ${GUARD}` });
  expect(new Set(variants.map(({ status }) => status))).toEqual(new Set(["not-run"]));

  const markdown = renderMarkdown(report);
  expect(markdown).toContain("No test fails if this `require` is removed.");
  expect(markdown).toContain("No test reaches lines 10–11 of `Vault.clear`.");
  expect(markdown).toContain("the code is wrong");
  expect(markdown).toContain(`${variants.length} mutants were not run`);
});

describe("where Forge refuses the contract that tests the change", () => {
  const refused = solidity(`import "../src/Vault.sol";
contract VaultTest {
    function test_put() public { new Vault().put(1); }
    function testFail_much() public { new Vault().put(100); }
    function testFail_more() public { new Vault().put(200); }
}`);
  async function commentOn(otherTest: string) {
    const repository = createRepository({
      ...BASE,
      "src/Vault.sol": vault("", UNTESTED),
      "test/Vault.t.sol": refused,
      "test/Other.t.sol": solidity(`import "../src/Vault.sol";\ncontract OtherTest { ${otherTest} }`),
    });
    repository.commit({ "src/Vault.sol": vault(GUARD, UNTESTED) });
    const { report } = await reportOf(repository.root, [
      "review",
      "--base",
      "main",
      "--checks",
      "gas,mutation",
    ]);
    return renderMarkdown(report);
  }

  test.each([
    ["no other test", ""],
    ["a test that does not reach the line", "function test_clear() public { new Vault().clear(); }"],
    ["a test that runs the line", "function test_put() public { new Vault().put(1); }"],
  ])("with %s, the refusal is told once and no mutant is said to go unnoticed", async (_, otherTest) => {
    const comment = await commentOn(otherTest);
    expect(comment).toContain("Forge refuses to run `VaultTest`");
    expect(comment.match(/testFail/g)).toHaveLength(1);
    expect(comment).not.toMatch(/Mutation score|No test (fails if|reaches)/);
    expect(comment).toMatch(/`mutation` could not run|There is no mutation score/);
  });
});

test("code that Foundry skips along with its tests gets no score", async () => {
  const { report, mutants } = await review({
    "foundry.toml": settings('skip = ["Vault"]')["foundry.toml"],
    "src/Vault.sol": vault(GUARD),
  });
  expect(new Set(mutants.map(({ status }) => status))).toEqual(new Set(["not-run"]));
  expect(renderMarkdown(report)).toContain("`skip` setting leaves the code out of the build");
  expect(renderMarkdown(report)).not.toMatch(/Mutation score|No test reaches/);
});

test("a skipped file that a test imports is mutated all the same", async () => {
  const { mutants } = await review({
    "foundry.toml": settings('skip = ["Vault.sol"]')["foundry.toml"],
    "src/Vault.sol": vault(GUARD),
  });
  expect(mutants[0]).toMatchObject({ status: "survived" });
});

test("`min-score` has every mutant run, and blocks below the limit", async () => {
  const { code, report, mutants } = await review({ "src/Vault.sol": vault(GUARD) }, 'min-score = "50%"');
  expect(mutants.map(({ status }) => status).toSorted()).toEqual([
    "killed",
    "killed",
    "survived",
    "survived",
    "survived",
  ]);
  expect(code).toBe(1);
  expect(report.blockers).toEqual([
    expect.objectContaining({ kind: "score", message: expect.stringContaining("2 of 5") }),
  ]);
});

test("with time to spare, a survivor is proved equivalent or shown the input that kills it", async () => {
  const change = { "src/Vault.sol": vault(`${GUARD}\nrequire(amount < 200, "too much");`) };
  const { mutants } = await review(change, "proof-budget = 200\nbudget = 400");
  const [needed, redundant] = mutants.filter(({ operator }) => operator === "statement-removal");
  expect(needed).toMatchObject({
    status: "survived",
    reason: expect.stringMatching(/`put\(1\d\d\)` reverts/),
  });
  expect(redundant.status).toBe("equivalent");
});

test("when the budget runs out nothing is claimed, and `min-score` does not pass", async () => {
  const change = { "src/Vault.sol": vault(GUARD) };
  const advisory = await review(change, "budget = 0.001");
  expect(new Set(advisory.mutants.map(({ status }) => status))).toEqual(new Set(["not-run"]));
  expect(advisory.report).toMatchObject({
    verdict: "pass",
    checks: { mutation: { status: "skipped", incomplete: true } },
  });
  expect((await review(change, "budget = 0.001", "--min-score", "1")).code).toBe(1);
});

test.each<[string, Files]>([
  [
    "a comment and spacing",
    { "src/Vault.sol": vault("").replace("total += amount;", "total  +=\n amount; // sum") },
  ],
  ["a test", { "test/Vault.t.sol": BASE["test/Vault.t.sol"].replace("put(1)", "put(0 + 1)") }],
  ["a document", { "README.md": "Hello" }],
])("a change to %s starts no build", async (_, change) => {
  const { report, stderr } = await review(change, 'min-score = "100%"');
  expect(report).toMatchObject({ verdict: "pass", checks: { mutation: { status: "skipped" } } });
  expect(stderr).not.toContain("Building");
});

test("a comment with a reason ignores a line's mutants", async () => {
  const guard = `${GUARD} // solassay-disable-line mutation -- checked by the caller too`;
  const { code, report } = await review({ "src/Vault.sol": vault(guard) }, 'min-score = "100%"');
  expect(report.mutation).toMatchObject({ mutants: [], ignored: 5 });
  expect(code).toBe(0);
});

test("a changed file that does not parse is named, and cannot pass `min-score`", async () => {
  const { code, report } = await review({ "src/Vault.sol": vault("require(;") }, 'min-score = "10%"');
  expect(report.checks.mutation).toMatchObject({
    status: "error",
    reason: expect.stringContaining("Vault.sol:6"),
  });
  expect(code).toBe(2);
});
