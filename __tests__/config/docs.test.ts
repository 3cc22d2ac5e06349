import { readFileSync } from "node:fs";
import { loadConfig } from "../../src/config/load.js";
import { startNode } from "../support/bundle.js";

test("the table of keys is what the schema gives", async () => {
  expect(await startNode(["scripts/config-docs.js", "--check"], ".").done).toMatchObject({
    code: 0,
    stderr: "",
  });
});

test("the example in the manual loads", () => {
  const [, example] = /```toml\n([^]*?)```/.exec(readFileSync("docs/configuration.md", "utf8"));
  expect(loadConfig({ name: "example", bytes: Buffer.from(example) }).gas.overrides).toHaveLength(1);
});
