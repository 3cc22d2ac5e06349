import { startAction } from "../support/github/runner.js";
import { openPullRequest } from "../support/github/scenario.js";
import { FAULT, MENDED, VAULT_PROJECT, faulty, vault } from "../support/github/vault.js";
import { openRepository } from "../support/repository.js";

/** `main` has moved on since the branch left it, with a fault of its own. */
async function divergedPullRequest() {
  const pull = await openPullRequest(VAULT_PROJECT, FAULT);
  pull.push({ "README.md": "Vault\n" });
  const main = pull.pushToMain({ "src/Other.sol": vault(faulty("theirs")) });
  return { pull, main };
}

test.each([
  ["test merge", 0],
  ["head", 1],
  ["head", 0],
])("a checkout of the %s at depth %d reviews only the pull request's own change", async (commit, depth) => {
  const { pull, main } = await divergedPullRequest();
  const sha = pull.merge();
  const workspace = pull.checkOut(commit === "head" ? pull.github.head.sha : sha, depth);
  const { report } = await pull.run({ sha, workspace });
  expect(report.change).toMatchObject({ base: commit === "head" ? pull.origin.base : main, filesChanged: 2 });
  expect(pull.github.inline).toMatchObject([{ line: 13 }]);
  expect(openRepository(workspace).git("status", "--porcelain", "--ignored")).toBe("");
});

test("a checkout of some other commit, or one whose base cannot be fetched, is an error and not a pass", async () => {
  const { pull, main } = await divergedPullRequest();
  const wrong = await pull.run({ event: "pull_request_target", sha: main });
  expect(wrong.report.error).toMatch(/The checkout is at/);

  const sha = pull.merge();
  const workspace = pull.checkOut(sha);
  openRepository(workspace).git("remote", "remove", "origin");
  expect((await pull.run({ sha, workspace })).code).toBe(1);
  expect(pull.comment).toMatch(/not cleared[^]*fetch-depth: 0/);
});

test("a checkout that belongs to another user, as in a container job, is reviewed", async () => {
  const pull = await openPullRequest(VAULT_PROJECT, FAULT);
  const sha = pull.merge();
  const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" };
  expect((await pull.run({ sha, workspace: pull.checkOut(sha, 0), env })).outputs.verdict).toBe("fail");
});

test("a push is compared with the commit before it, or a new branch with the default one", async () => {
  const pull = await openPullRequest(VAULT_PROJECT, MENDED);
  const before = pull.github.head.sha;
  pull.push(FAULT);
  const sha = pull.push({ "README.md": "Vault\n" });

  const pushed = await pull.run({ event: "push", sha, payload: { before } });
  expect([pushed.code, pushed.report.change?.base]).toEqual([1, before]);
  expect(pushed.summary).toContain("tx-origin");
  const created = await pull.run({ event: "push", sha, payload: { before: "0".repeat(40) } });
  expect(created.report.change?.base).toBe(pull.origin.base);
  const first = await pull.run({ event: "push", sha: pull.origin.base, payload: { before: "0".repeat(40) } });
  expect([first.code, first.summary]).toEqual([0, expect.stringContaining("first commit")]);
  expect(pull.github.comments).toEqual([]);
});

test("when the test merge is of an older head, the event's head is reviewed, and the checkout is left alone", async () => {
  const pull = await openPullRequest(VAULT_PROJECT, MENDED);
  const sha = pull.merge();
  const workspace = pull.checkOut(sha);
  const head = pull.push(FAULT);

  const { report } = await pull.run({ sha, workspace });

  expect([report.verdict, report.change?.head]).toEqual(["fail", head]);
  expect(pull.github.inline).toMatchObject([{ line: 13, commit_id: head }]);
  const { git } = openRepository(workspace);
  expect([git("rev-parse", "HEAD"), git("status", "--porcelain")]).toEqual([sha, ""]);
});

test("a retargeted pull request is compared with its new base, even before the test merge is", async () => {
  const pull = await openPullRequest(VAULT_PROJECT, FAULT);
  pull.origin.git("branch", "release", "main");
  pull.origin.git("branch", "--force", "main", "feature");
  pull.push({ "README.md": "Vault\n" });
  const late = pull.step();
  expect((await pull.run()).code).toBe(0);

  pull.github.base = "release";
  const payload = { action: "edited", changes: { base: { ref: { from: "main" } } } };
  expect((await pull.run({ payload })).code).toBe(1);
  expect((await startAction(pull.github, late).result).summary).toContain("has another base now");
  expect(pull.comment).toContain("blocked");
});
