import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { rendered } from "../support/github/rendered.js";
import { openPullRequest } from "../support/github/scenario.js";
import { TOKEN } from "../support/github/state.js";
import { FAULT, VAULT_PROJECT, faulty, sound, vault } from "../support/github/vault.js";
import { temporaryFolder } from "../support/repository.js";

test("a pull request of 3,000 files stays within every limit, worst first", async () => {
  const files = Array.from({ length: 3000 }, (_, index) => [
    `src/part${index % 30}/Vault${index}.sol`,
    vault(index % 8 === 0 ? faulty("sweep") : sound("pay")),
  ]);
  const pull = await openPullRequest(VAULT_PROJECT, Object.fromEntries(files));
  const { github } = pull;
  github.permissions.checks = "write";
  const { outputs, commands, summary } = await pull.run();

  expect(outputs).toMatchObject({ verdict: "fail", findings: "375" });
  expect([github.reviews, github.inline.length, github.checkRuns[0].annotations.length]).toEqual([
    1, 25, 375,
  ]);
  expect(commands.filter(({ name }) => name === "error")).toHaveLength(10);
  expect(pull.comment).toMatch(
    /more did not fit here: see the \[full report\]\(https:\/\/github.com\/acme\/vault\/actions\/runs\/1\)/,
  );
  expect(pull.comment).toMatch(/To clear[^]*<\/sub>\n$/);
  expect(summary.match(/`tx-origin`/g)).toHaveLength(375);
  expect(github.calls.length).toBeLessThan(20);
});

test("a hostile path and another tool's message stay text", async () => {
  const hostile = "@octocat <img src=x> `|` #1 ##[error]a\n::error::b\n<!-- solassay: state -->";
  const path = `src/${hostile}.sol`;
  const location = {
    physicalLocation: { artifactLocation: { uri: encodeURI(path) }, region: { startLine: 4 } },
  };
  const results = [{ ruleId: hostile, message: { text: hostile }, locations: [location] }];
  const sarif = JSON.stringify({
    version: "2.1.0",
    runs: [{ tool: { driver: { name: hostile } }, results }],
  });
  const pull = await openPullRequest(VAULT_PROJECT, { [path]: vault(faulty("sweep")) });
  const inputs = { "sarif-files": join(temporaryFolder({ "tool.sarif": sarif }), "tool.sarif") };
  const { outputs, commands, summary } = await pull.run({ inputs });

  expect(outputs.findings).toBe("2");
  expect(commands.map(({ name }) => name).sort()).toEqual(["error", "error", "warning"]);
  expect(pull.github.inline).toMatchObject([{ path }, { path }]);
  for (const markdown of [summary, pull.comment, ...pull.github.inline.map(({ body }) => body)]) {
    const { prose, tags } = rendered(markdown);
    expect(prose).not.toMatch(/@octocat|#1/);
    expect(tags).not.toContain("img");
    expect(markdown.lastIndexOf("<!--")).toBeLessThan(1);
  }
});

test("the token reaches neither a plugin, nor the log, nor the disk", async () => {
  const seen = join(temporaryFolder(), "environment.json");
  const plugin = `import { writeFileSync } from "node:fs";
writeFileSync(${JSON.stringify(seen)}, JSON.stringify(process.env));
${readFileSync("examples/plugin/write-without-event.js", "utf8")}`;
  const config = `plugins = ["plugin.mjs"]\n${VAULT_PROJECT["solassay.toml"]}`;
  const pull = await openPullRequest(
    { ...VAULT_PROJECT, "solassay.toml": config, "plugin.mjs": plugin },
    FAULT,
  );
  const env = { GITHUB_TOKEN: TOKEN, GH_TOKEN: TOKEN, REMOTE: `https://x:${TOKEN}@github.com` };
  const { stdout, stderr, temp, workspace } = await pull.run({ env });

  expect(readFileSync(seen, "utf8")).toContain("GITHUB_REPOSITORY");
  expect(pull.github.comments).toHaveLength(1);
  const written = [temp, workspace]
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, String(name))))
    .filter((path) => statSync(path).isFile());
  for (const text of [stdout, stderr, ...[seen, ...written].map((path) => readFileSync(path, "latin1"))]) {
    expect(text).not.toContain(TOKEN);
  }
});
