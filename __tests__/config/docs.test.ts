import { readFileSync, readdirSync } from "node:fs";
import { loadConfig } from "../../src/config/load.js";
import type { Finding } from "../../src/report/schema.js";
import { reportOf, startNode } from "../support/bundle.js";
import { temporaryFolder } from "../support/repository.js";

function blocksIn(page: string, language: string): string[] {
  const blocks = readFileSync(`docs/${page}`, "utf8").matchAll(/^```(\w+)\n([^]*?)^```/gm);
  return [...blocks].filter(([, each]) => each === language).map(([, , text]) => text);
}

test("the table of keys is what the schema gives", async () => {
  expect(await startNode(["scripts/config-docs.js", "--check"], ".").done).toMatchObject({
    code: 0,
    stderr: "",
  });
});

test("the example in the manual loads", () => {
  const [example] = blocksIn("configuration.md", "toml");
  expect(loadConfig({ name: "example", bytes: Buffer.from(example) }).gas.overrides).toHaveLength(1);
});

test("every example of solassay.toml in the manual loads", () => {
  const pages = readdirSync("docs").filter((name) => name.endsWith(".md"));
  const examples = pages.flatMap((name) => blocksIn(name, "toml").map((text) => ({ name, text })));
  expect(examples.length).toBeGreaterThan(8);
  for (const { name, text } of examples)
    expect(() => loadConfig({ name, bytes: Buffer.from(text) })).not.toThrow();
});

test("the data-flow rule in the manual reports what the manual shows", async () => {
  const [, rule] = blocksIn("custom-rules.md", "js");
  const [contract] = blocksIn("custom-rules.md", "solidity");
  const [output] = blocksIn("custom-rules.md", "text");
  const root = temporaryFolder({
    "solassay.toml": 'plugins = ["./rule.js"]',
    "rule.js": rule,
    "src/Pool.sol": contract,
  });
  const { findings } = (await reportOf(root, ["scan"])).report;
  const own = findings.filter((finding: Finding) => finding.rule === "unbounded-fee");
  expect(own).toHaveLength(1);
  expect(output).toContain(`${own[0].file}:${own[0].line}\n    ${own[0].message}`);
});
