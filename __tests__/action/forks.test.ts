import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { FORK, openPullRequest } from "../support/github/scenario.js";
import { FAULT, VAULT, VAULT_PROJECT, faulty, sound, vaultWith } from "../support/github/vault.js";
import { temporaryFolder } from "../support/repository.js";

const READ_ONLY = { contents: "read", "pull-requests": "read" } as const;
const PUBLISHER = { actions: "read", "pull-requests": "write" } as const;
const ANALYZE = { inputs: { mode: "analyze" } };

async function openFork() {
  const pull = await openPullRequest(VAULT_PROJECT, FAULT);
  pull.github.head.repo = FORK;
  pull.github.permissions = READ_ONLY;
  return pull;
}

test("a read-only token still gives the verdict, annotations and summary, and the label still clears the queue", async () => {
  const pull = await openFork();
  const { code, outputs, commands, summary } = await pull.run();
  expect([code, outputs.verdict]).toEqual([1, "fail"]);
  expect(commands).toContainEqual(expect.objectContaining({ name: "error", file: VAULT, line: "13" }));
  expect(summary).toMatch(
    /tx-origin[^]*Could not post the comment.*`pull-requests: write`[^]*`mode: analyze`/,
  );

  expect((await pull.label()).code).toBe(0);
  expect((await pull.label("bug")).code).toBe(0);
  expect((await pull.queue()).code).toBe(0);

  pull.push(vaultWith(sound("pay"), faulty("sweep"), faulty("drain")));
  expect((await pull.label("docs")).code).toBe(1);
});

test("a label from before the first comment accepts in the comment what it accepted in the job, and no later push", async () => {
  const pull = await openFork();
  const { github } = pull;
  github.permissions = { ...PUBLISHER, contents: "read" };
  const opened = await pull.run(ANALYZE);
  const labelled = await pull.label(undefined, ANALYZE);
  // A push to another branch of the fork, after which the times alone tell nothing.
  github.pushedAt = github.now();
  await pull.publish(opened.run);
  expect([labelled.code, (await pull.publish(labelled.run)).code]).toEqual([0, 0]);
  expect(pull.comment).toContain("Accepted by `maintainer`");

  pull.push(vaultWith(sound("pay"), faulty("sweep"), faulty("drain")));
  const claim = await pull.run({
    ...ANALYZE,
    payload: { action: "labeled", label: { name: "solassay:accept" } },
  });
  expect((await pull.publish(claim.run)).outputs).toMatchObject({ blockers: "1", accepted: "1" });
});

test("analyze saves an artifact that publish posts, and the label works across the two", async () => {
  const pull = await openFork();
  const { github } = pull;
  const publish = async ({ run }: { run: number }) => {
    github.permissions = PUBLISHER;
    const published = await pull.publish(run);
    github.permissions = READ_ONLY;
    return published;
  };
  const analysis = await pull.run(ANALYZE);
  expect([analysis.code, github.artifacts.length]).toEqual([1, 1]);
  expect(analysis.summary).not.toContain("Trouble");

  await publish(analysis);
  expect(pull.comment).toContain("tx-origin");
  expect(github.inline).toMatchObject([{ path: VAULT, line: 13 }]);

  const labelled = await pull.label(undefined, ANALYZE);
  expect([labelled.code, (await publish(labelled)).code]).toEqual([0, 0]);
  expect(pull.comment).toContain("Accepted by `maintainer`");

  pull.push(vaultWith(sound("pay"), faulty("sweep"), faulty("drain")));
  expect((await pull.run(ANALYZE)).outputs).toMatchObject({ blockers: "1", accepted: "1" });
});

test("publish posts nothing of a report that is damaged, oversized or about something else", async () => {
  const pull = await openFork();
  const { github } = pull;
  const { run, outputs } = await pull.run(ANALYZE);
  const honest = JSON.parse(readFileSync(outputs["report-path"], "utf8"));
  github.permissions = PUBLISHER;
  const publish = (content: object | string, source?: object) => {
    const bytes = Buffer.from(typeof content === "string" ? content : JSON.stringify(content));
    github.artifacts[0].zip = Buffer.from(zipSync({ "../report.json": bytes }, { level: 1 }));
    return pull.publish(run, {}, source);
  };

  const refusals: [RegExp, object | string, object?][] = [
    [/is not JSON/, "{"],
    [/not a report of this version.*schemaVersion/, { ...honest, schemaVersion: 2 }],
    [/too large/, " ".repeat(17 * 1024 * 1024)],
    [/another commit/, { ...honest, github: { ...honest.github, head: pull.origin.base } }],
    [/read pull request 8/, { ...honest, github: { ...honest.github, pullRequest: 8 } }],
    [/whose head is not this run's/, honest, { head_repository: { id: 3, full_name: "copier/vault" } }],
    [/ran no check/, { ...honest, verdict: "pass", checks: {}, blockers: [] }],
  ];
  for (const [reason, content, source] of refusals) {
    expect(await publish(content, source)).toMatchObject({ code: 1, summary: expect.stringMatching(reason) });
  }
  expect(github.comments).toEqual([]);

  github.setLabel("bug", "labeled", "triager");
  const blockers = honest.blockers.map((blocker: object) => ({ ...blocker, acceptedBy: "maintainer" }));
  const claim = { ...honest, verdict: "pass", blockers, github: { ...honest.github, acceptLabel: "bug" } };
  await publish(claim);
  expect((await publish(claim)).outputs).toMatchObject({ verdict: "fail", accepted: "0" });
});

test.each(["pull_request_target", "workflow_run"])("a fork's code is refused under %s", async (event) => {
  const pull = await openFork();
  const { sha } = pull.github.head;
  const payload =
    event === "workflow_run" ? { workflow_run: { id: 1, head_sha: sha, head_repository: FORK } } : {};
  const { code, summary, report } = await pull.run({ event, sha, payload, inputs: { checks: "" } });
  expect([code, report.verdict, report.checks]).toEqual([1, "error", {}]);
  expect(summary).toMatch(/refuses to build or run.*write token and secrets/);
});

test("jobs' reports merge into one review, from artifacts or a folder, and a missing shard is an error", async () => {
  const pull = await openPullRequest(VAULT_PROJECT, FAULT);
  pull.github.permissions = { ...PUBLISHER, contents: "read" };
  const job = (inputs: Record<string, string>) => pull.run({ run: 50, inputs: { checks: "", ...inputs } });
  const analyze = (inputs: Record<string, string>) => job({ mode: "analyze", ...inputs });

  const first = await analyze({ checks: "specs", shard: "1/2" });
  const partial = await job({ mode: "publish" });
  expect([first.code, partial.code, partial.outputs.verdict]).toEqual([0, 1, "error"]);
  expect(pull.comment).toContain("1 shard is missing: 2/2");

  const others = [await analyze({ checks: "specs", shard: "2/2" }), await analyze({ checks: "detect" })];
  const whole = await job({ mode: "publish", "expected-reports": "3" });
  expect(whole.outputs).toMatchObject({ verdict: "fail", findings: "1" });
  expect(Object.keys(whole.report.checks)).toEqual(["specs", "detect"]);
  expect([pull.comment.includes("missing"), pull.github.inline.length]).toEqual([false, 1]);

  const saved = [first, others[0]].map(({ outputs }, index) => [
    `${index}/report.json`,
    readFileSync(outputs["report-path"]),
  ]);
  const reports = temporaryFolder(Object.fromEntries(saved));
  const short = await job({ mode: "publish", reports, "expected-reports": "3", checks: "detect,specs" });
  expect(short.report.error).toMatch(/1 report is missing[^]*`detect` is missing/);
});
