import { openPullRequest } from "../support/github/scenario.js";
import { FAULT, VAULT_PROJECT, faulty, sound, vaultWith } from "../support/github/vault.js";

const LABEL = "solassay:accept";
const SECOND_FAULT = vaultWith(sound("pay"), faulty("sweep"), faulty("drain"));

test("the label accepts what blocks at that moment, and no more", async () => {
  const pull = await openPullRequest(VAULT_PROJECT, FAULT);
  expect((await pull.label("bug")).code).toBe(1);
  expect(await pull.label()).toMatchObject({ code: 0, outputs: { verdict: "pass", accepted: "1" } });
  expect(pull.comment).toMatch(/Accepted by `maintainer`\n\n- .*tx-origin/);

  pull.push(SECOND_FAULT);
  expect(await pull.run()).toMatchObject({ code: 1, outputs: { blockers: "1", accepted: "1" } });
  expect(pull.comment).toContain("apply it again");
  expect((await pull.label("bug")).code).toBe(1);
  expect(await pull.label()).toMatchObject({ code: 0, outputs: { accepted: "2" } });

  pull.github.setLabel(LABEL, "unlabeled", "maintainer");
  expect(await pull.run()).toMatchObject({ code: 1, outputs: { blockers: "2" } });
});

test("a label that started no run accepts only what the comment showed", async () => {
  const pull = await openPullRequest(VAULT_PROJECT, FAULT);
  await pull.run();
  pull.github.setLabel(LABEL, "labeled", "maintainer");
  pull.push(SECOND_FAULT);
  expect((await pull.run()).outputs).toMatchObject({ blockers: "1", accepted: "1" });
  expect(pull.comment).toContain("Accepted by `maintainer`");
});

test("an acceptance in a comment that the bot did not write counts for nothing", async () => {
  const pull = await openPullRequest(VAULT_PROJECT, FAULT);
  await pull.label();
  pull.github.comments[0].user.login = "stranger";
  expect((await pull.run()).code).toBe(1);
});

test("the merge queue and the push that follows honour the acceptance, under a configured label", async () => {
  const config = `accept-label = "gas ok"\n${VAULT_PROJECT["solassay.toml"]}`;
  const pull = await openPullRequest({ ...VAULT_PROJECT, "solassay.toml": config }, FAULT);
  const { github } = pull;
  github.permissions.checks = "write";
  expect((await pull.queue()).code).toBe(1);
  expect(github.comments).toEqual([]);

  await pull.label("gas ok");
  const before = pull.pushToMain({ "README.md": "Vault\n" });
  const queued = await pull.queue();
  expect(queued.code).toBe(0);
  expect(github.checkRuns.at(-1)).toMatchObject({
    head_sha: queued.report.change?.head,
    conclusion: "success",
  });

  github.mergedAs = pull.merge(true);
  const pushed = await pull.run({ event: "push", sha: github.mergedAs, payload: { before } });
  expect(pushed).toMatchObject({ code: 0, summary: expect.stringContaining("Accepted by `maintainer`") });
  expect(github.drafts).toHaveLength(1);
});

test("the queue blocks on what the label did not accept", async () => {
  const pull = await openPullRequest(VAULT_PROJECT, FAULT);
  await pull.label();
  pull.push(SECOND_FAULT);
  expect((await pull.queue()).outputs).toMatchObject({ verdict: "fail", blockers: "1" });
});

test("the refactoring label makes equivalence a gate, on the pull request and in the queue", async () => {
  const pull = await openPullRequest(VAULT_PROJECT, vaultWith(faulty("pay")));
  pull.inputs = { checks: "equivalence" };
  expect((await pull.queue()).report.checks.equivalence.status).toBe("skipped");
  // With no Foundry project, a proof that is required cannot be had.
  expect((await pull.label("solassay:refactor")).outputs.verdict).toBe("error");
  expect((await pull.queue()).outputs.verdict).toBe("error");
});

test("labelling a closed pull request leaves its review alone", async () => {
  const pull = await openPullRequest(VAULT_PROJECT, FAULT);
  await pull.run();
  const before = pull.comment;
  pull.github.state = "closed";
  const { code, summary } = await pull.label("released", { sha: pull.merge(true) });
  expect([code, pull.comment]).toEqual([0, before]);
  expect(summary).toContain("closed");
});

test("two runs at once leave one comment and one of each inline comment", async () => {
  const pull = await openPullRequest(VAULT_PROJECT, SECOND_FAULT);
  const { github } = pull;
  // The other run's review lands after this one has looked, and before it posts.
  await pull.run();
  const theirs = { comments: github.comments.splice(0), inline: github.inline.splice(0) };
  const arrive = () => {
    github.comments.push(...theirs.comments);
    github.inline.push(...theirs.inline);
  };
  github.fail("pulls/create-review", arrive, 1);
  await pull.run();
  expect([github.reviews, github.comments.length, github.inline]).toEqual([2, 1, theirs.inline]);
});
