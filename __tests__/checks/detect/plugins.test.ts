import { cpSync, readFileSync } from "node:fs";
import { reportOf, solassay } from "../../support/bundle.js";
import { createRepository, temporaryFolder } from "../../support/repository.js";

const rule = (id: string, body: string) =>
  `{ id: "${id}", severity: "high", summary: "A rule.", check({ contracts, report }) { ${body} } }`;
const reportsAll = (message: string) =>
  `for (const { node } of contracts) report({ at: node, message: ${message} });`;
const listing = (...plugins: string[]) => `plugins = ${JSON.stringify(plugins)}\n`;

test("the example plugin works where Solassay is not installed, and `rules` knows it", async () => {
  const root = temporaryFolder();
  cpSync("examples/plugin", root, { recursive: true });
  const { report } = await reportOf(root, ["scan"]);
  expect(report.findings).toMatchObject([
    { rule: "write-without-event", severity: "low", file: "Fees.sol", line: 23 },
  ]);
  expect((await solassay(root, ["rules", "write-without-event"])).stdout).toContain("Emit an event");
});

test("the plugin in the docs works as written", async () => {
  const [, source] = /```js\n([^]*?)```/.exec(readFileSync("docs/custom-rules.md", "utf8"))!;
  const root = temporaryFolder({
    "solassay.toml": listing("./rule.js"),
    "rule.js": source!,
    "A.sol": "function clock() view returns (uint256) { return block.number; }",
  });
  expect((await reportOf(root, ["scan"])).report.findings).toMatchObject([{ rule: "no-block-number" }]);
});

test("a plugin that throws or does not load is reported, the others run, and none sees a token", async () => {
  const root = temporaryFolder({
    "A.sol": "contract A { uint256 public fee = 3; }",
    "solassay.toml": listing("throws.mjs", "missing.js", "bad.js", "taken.js", "common.cjs"),
    "throws.mjs": `export default [${rule("throws", 'throw new Error("oops");')}];`,
    "bad.js": 'export default { id: "bad", severity: "grave", summary: "", check() {} };',
    "taken.js": `export const mine = ${rule("dead-code", "")};`,
    "common.cjs": `console.log("noise"); setInterval(() => {}, 1000);
      module.exports = require("solassay").defineRule(${rule("common", reportsAll("`token: ${process.env.GITHUB_TOKEN}`"))});`,
  });
  const { report, code } = await reportOf(root, ["scan"], { GITHUB_TOKEN: "a-made-up-value" });
  expect(code).toBe(2);
  expect(report.checks.detect.reason.split("\n")).toEqual([
    "The plugin missing.js could not be loaded: there is no such file or package.",
    expect.stringContaining("bad.js could not be loaded: a rule has a bad `severity`"),
    'The plugin taken.js could not be loaded: another rule already has the id "dead-code".',
    "The rule `throws` failed on A.sol: oops.",
  ]);
  expect(report.findings).toMatchObject([
    { rule: "common", message: "token: undefined" },
    { rule: "constable-states" },
  ]);
});

test("a review runs the base's plugin and what it imports, and reports only what is new", async () => {
  const { root, commit } = createRepository({
    "solassay.toml": `${listing("./rules/own.js")}[rules]\nown = "medium"`,
    "rules/own.js": `import { defineRule } from "solassay"; import { text } from "./text.js";
      export default defineRule(${rule("own", reportsAll("text"))});`,
    "rules/text.js": 'export const text = "from the base";',
    "src/A.sol": "contract Old {}",
  });
  commit({
    "rules/own.js": null,
    "rules/text.js": 'export const text = "from the head";',
    "src/A.sol": "contract Old {}\ncontract New {}",
  });
  const { report } = await reportOf(root, ["review", "--checks", "detect"]);
  expect(report.findings).toMatchObject([
    { rule: "own", severity: "medium", line: 2, message: "from the base" },
  ]);
});
