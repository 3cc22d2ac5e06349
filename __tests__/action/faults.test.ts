import { openPullRequest } from "../support/github/scenario.js";
import { FAULT, MENDED, VAULT, VAULT_PROJECT } from "../support/github/vault.js";

test("passing faults are retried, and a lost reply posts nothing twice", async () => {
  const pull = await openPullRequest(VAULT_PROJECT, FAULT);
  const { github } = pull;
  github.permissions.checks = "write";
  const limited = {
    status: 403,
    message: "You have exceeded a secondary rate limit",
    headers: { "retry-after": "1" },
  };
  github.fail("pulls/get", limited, 1);
  github.fail("issues/list-comments", { status: 502 }, 2);
  github.fail("issues/create-comment", { status: 500 }, 1);
  for (const operation of ["issues/create-comment", "pulls/create-review", "checks/create"]) {
    github.fail(operation, "lost", 1);
  }
  const { summary } = await pull.run();
  expect([github.comments.length, github.reviews, github.checkRuns.length]).toEqual([1, 1, 1]);
  expect(github.calls.filter((call) => call === "pulls/get")).toHaveLength(2);
  expect(summary).not.toContain("Trouble");
});

test("two runs that each found no comment leave one", async () => {
  const pull = await openPullRequest(VAULT_PROJECT, MENDED);
  const { github } = pull;
  const rival = github.newComment(github.login, "<!-- solassay: state:1: -->\nAnother run");
  github.fail("issues/create-comment", () => github.comments.push(rival), 1);
  const { outputs } = await pull.run();
  expect(pull.comment).toContain("passed");
  expect(outputs["comment-url"]).toBe(rival.html_url);
});

test("a rejected review falls back to the comment", async () => {
  const pull = await openPullRequest(VAULT_PROJECT, FAULT);
  pull.github.fail("pulls/create-review", { status: 422, message: "Line could not be resolved" });
  expect((await pull.run()).outputs.verdict).toBe("fail");
  expect(pull.comment).toMatch(
    /tx-origin.*Vault\.sol:13[^]*Could not post the inline comments: Line could not/,
  );
});

test.each([
  [FAULT, 1, { status: 501 }, /\(501\)/],
  [MENDED, 0, { status: 401 }, /does not accept the token/],
  [MENDED, 0, { status: 403, message: "Resource not accessible by integration" }, /`pull-requests: read`/],
])(
  "the verdict and the summary survive when every request fails (%#)",
  async (change, code, fault, reason) => {
    const pull = await openPullRequest(VAULT_PROJECT, change);
    pull.github.fail("*", fault);
    const result = await pull.run();
    expect([result.code, result.outputs.verdict]).toEqual([code, code ? "fail" : "pass"]);
    expect(result.summary).toMatch(reason);
    expect(pull.github.calls).not.toContain("issues/create-comment");
  },
);

test("a GitHub with only the comment endpoints is enough, label and all", async () => {
  const pull = await openPullRequest(VAULT_PROJECT, FAULT);
  for (const operation of [
    "graphql",
    "pulls/get",
    "issues/list-events",
    "checks/create",
    "users/get-authenticated",
  ]) {
    pull.github.fail(operation, { status: 404, message: "Not Found" });
  }
  const env = {
    ACTIONS_RESULTS_URL: undefined,
    ACTIONS_RUNTIME_TOKEN: undefined,
    GITHUB_GRAPHQL_URL: undefined,
  };
  expect((await pull.label(undefined, { env })).code).toBe(0);
  expect((await pull.run({ env })).code).toBe(0);
  pull.push(MENDED);
  expect((await pull.run({ env })).commands).toEqual([]);
  expect(pull.github.inline[0].body).toContain("**Fixed**");
});

test("without a token the job still reports", async () => {
  const pull = await openPullRequest(VAULT_PROJECT, FAULT);
  const { code, commands, summary } = await pull.run({ inputs: { "github-token": "" } });
  expect([code, pull.github.calls]).toEqual([1, []]);
  expect(commands).toContainEqual(expect.objectContaining({ file: VAULT }));
  expect(summary).toContain("`github-token` is empty");
});

test.each([
  [{ mode: "reveiw" }, /`mode` is "reveiw".*review/],
  [{ mode: "analyze", shard: "3/2" }, /3\/2/],
  [{ "gas-threshold": "lots" }, /gas-threshold/],
  [{ "working-directory": "absent" }, /absent is not a folder/],
])("the bad input %j is an error that names it", async (inputs, reason) => {
  const pull = await openPullRequest(VAULT_PROJECT, MENDED);
  const { code, report } = await pull.run({ inputs });
  expect([code, report.error]).toEqual([1, expect.stringMatching(reason)]);
});
