import { encodeState } from "../../src/github/state.js";
import { startAction } from "../support/github/runner.js";
import { visibleLines } from "../support/github/rendered.js";
import { openPullRequest } from "../support/github/scenario.js";
import {
  FAULT,
  MENDED,
  VAULT,
  VAULT_PROJECT,
  faulty,
  sound,
  vault,
  vaultWith,
} from "../support/github/vault.js";

test("one comment and one thread follow a finding from its arrival to its fix", async () => {
  const pull = await openPullRequest(VAULT_PROJECT, FAULT);
  const { github } = pull;
  const first = await pull.run();
  expect(first.code).toBe(1);
  expect(first.outputs).toMatchObject({ verdict: "fail", blockers: "1", findings: "1" });
  expect(first.outputs["comment-url"]).toBe(github.comments[0].html_url);
  expect(first.commands).toContainEqual(expect.objectContaining({ name: "error", file: VAULT, line: "13" }));
  expect(first.summary).toContain("tx-origin");
  expect(pull.comment).toContain(`https://github.com/acme/vault/blob/${github.head.sha}/${VAULT}#L13`);
  expect(github.inline).toMatchObject([{ path: VAULT, line: 13, commit_id: github.head.sha }]);

  pull.push(vaultWith(sound("first"), sound("pay"), faulty("sweep")));
  await pull.run();
  expect([github.reviews, github.inline.length]).toEqual([1, 1]);
  expect(pull.comment).not.toContain("Fixed");

  const [thread] = github.inline;
  github.inline.push({ ...thread, ...github.newComment("reviewer", "Agreed."), in_reply_to_id: thread.id });
  github.permissions.contents = "write";
  pull.push(MENDED);
  expect((await pull.run()).code).toBe(0);
  expect(pull.comment).toMatch(/Fixed since the last run\n\n- `tx-origin`/);
  expect(github.inline).toMatchObject([
    { body: expect.stringContaining("**Fixed**"), resolved: true },
    { body: "Agreed." },
  ]);

  pull.push({ "README.md": "Vault\n" });
  await pull.run();
  expect(visibleLines(pull.comment)).toHaveLength(3);
});

test("a finding is not called fixed by a run that could not look for it", async () => {
  const pull = await openPullRequest(VAULT_PROJECT, FAULT);
  await pull.run();
  pull.push({ [VAULT]: "contract Vault {" });
  expect((await pull.run()).outputs.verdict).toBe("error");
  expect(pull.comment + pull.github.inline[0].body).not.toContain("Fixed");

  pull.push(MENDED);
  const { code, commands } = await pull.run();
  expect(pull.comment).toContain("Fixed since the last run");
  expect(pull.github.inline[0].resolved).toBeUndefined();
  expect([code, commands]).toEqual([0, []]);
});

test("a run for an outdated commit leaves the newer review alone", async () => {
  const pull = await openPullRequest(VAULT_PROJECT, FAULT);
  const late = pull.step();
  pull.push(MENDED);
  await pull.run();
  const newer = pull.comment;

  const { code, summary } = await startAction(pull.github, late).result;
  expect([pull.comment, pull.github.inline]).toEqual([newer, []]);
  expect(code).toBe(1);
  expect(summary).toContain("newer commit");
});

test.each(["github-actions[bot]", "review-app[bot]", "machine-user"])(
  "%s finds its own comment on any page, and never a copy of it",
  async (login) => {
    const pull = await openPullRequest(VAULT_PROJECT, MENDED);
    const { github } = pull;
    const earlier = `${encodeState("", { head: "a", shown: [], open: [], fixed: [] })}\nEarlier`;
    const chatter = Array.from({ length: 230 }, () => github.newComment("reviewer", "Nice."));
    github.login = login;
    github.comments = [
      github.newComment("other[bot]", earlier),
      ...chatter,
      github.newComment(login, earlier),
    ];
    await pull.run();
    expect(pull.comment).toContain("passed");
    expect([github.comments.length, github.comments[0].body]).toEqual([232, earlier]);
  },
);

test("comments land on the head commit's lines when the base branch has moved them", async () => {
  const members = ["a", "b", "c"].map(sound);
  const pull = await openPullRequest(
    { ...VAULT_PROJECT, ...vaultWith(...members) },
    vaultWith(...members, faulty("sweep")),
  );
  pull.pushToMain(vaultWith(faulty("theirs"), sound("more"), ...members));
  const { report, commands } = await pull.run();
  expect(report.findings).toMatchObject([{ line: 33 }]);
  expect(pull.github.inline).toMatchObject([{ line: 23 }]);
  expect(pull.comment).toContain(`${pull.github.head.sha}/${VAULT}#L23`);
  expect(commands).toContainEqual(expect.objectContaining({ file: VAULT, line: "23" }));
});

test("a safe fix is a suggestion that replaces exactly its lines, in a renamed file too", async () => {
  const total = `    function total(uint256[] calldata amounts) external pure returns (uint256) {
        return amounts.length;
    }
`;
  const source = vault(sound("pay"), total.replace("calldata", "memory"));
  const pull = await openPullRequest(VAULT_PROJECT, { [VAULT]: null, "src/Sa fé.sol": source });
  await pull.run();

  const [{ path, line, start_line = line, body }] = pull.github.inline;
  const lines = source.split("\n");
  lines.splice(start_line - 1, line - start_line + 1, /```suggestion\n([^]*)\n```/.exec(body)![1]);
  expect([path, lines.join("\n")]).toEqual(["src/Sa fé.sol", vault(sound("pay"), total)]);
});

test("two projects keep their comments apart", async () => {
  const pull = await openPullRequest(
    {
      "core/foundry.toml": "",
      "edge/foundry.toml": "",
      "core/solassay.toml": VAULT_PROJECT["solassay.toml"],
    },
    { "core/src/Vault.sol": vault(faulty("sweep")), "edge/src/Vault.sol": vault(sound("pay")) },
  );
  const codes = [];
  for (const project of ["core", "edge"]) {
    codes.push((await pull.run({ inputs: { "working-directory": project } })).code);
  }
  expect(codes).toEqual([1, 0]);
  expect(pull.github.comments.map(({ body }) => visibleLines(body)[0])).toEqual([
    "❌ Solassay (core): this change is blocked",
    "✅ Solassay (edge): passed",
  ]);
  expect(pull.github.inline).toMatchObject([
    { path: "core/src/Vault.sol", body: expect.not.stringContaining("Fixed") },
  ]);
});
