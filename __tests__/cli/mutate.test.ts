import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import { schema } from "mutation-testing-report-schema";
import { parse, type DefaultTreeAdapterTypes as Html } from "parse5";
import type { MutantRow } from "../../src/report/parts/mutation.js";
import { settings, specimen } from "../checks/mutation/specimens.js";
import { reportOf, solassay } from "../support/bundle.js";
import { solidity } from "../support/forge.js";
import { temporaryFolder, writeFiles } from "../support/repository.js";

const FILES = {
  ...settings(),
  ...specimen(
    "Pair",
    `// </script><script>alert(1)</script> <!-- é
contract Pair {
    function sum(uint a, uint b) external pure returns (uint) { return a + b; }
    function gap(uint a, uint b) external pure returns (uint) { return a - b; }
}`,
    "function test_sum() public { Pair it = new Pair(); require(it.sum(2, 1) == 3); it.gap(0, 0); }",
  ),
};

const statuses = (report: { mutation: { mutants: MutantRow[] } }) =>
  report.mutation.mutants.map(({ status }) => status);

function scriptsIn(node: Html.ParentNode): string[] {
  if (node.nodeName === "script")
    return [node.childNodes.map((child) => (child as Html.TextNode).value).join("")];
  return node.childNodes.flatMap((child) => ("childNodes" in child ? scriptsIn(child) : []));
}

describe("a campaign with Forge", () => {
  const root = temporaryFolder(FILES);
  const run = (...args: string[]) => reportOf(root, ["mutate", "--operator", "arithmetic", ...args]);
  let shards: Awaited<ReturnType<typeof run>>[];
  beforeAll(async () => {
    shards = [await run("--shard", "1/2", "--fresh"), await run("--shard", "2/2")];
  });

  test("shards share the mutants out", () => {
    expect(shards.map(({ report }) => statuses(report))).toEqual([["killed"], ["survived"]]);
    expect(shards[0].stderr).toMatch(/\[#+\] 1\/1/);
  });

  test("a run takes up the verdicts of earlier ones, and writes the standard report", async () => {
    const { report, stderr } = await run("--mutation-report", "mutants.json");
    expect(statuses(report)).toEqual(["killed", "survived"]);
    expect(stderr).not.toContain("Building");

    const written = JSON.parse(readFileSync(join(root, "mutants.json"), "utf8"));
    const ajv = new Ajv({ strict: false });
    addFormats(ajv);
    ajv.validate(schema, written);
    expect(ajv.errors).toBeNull();
    const { source, mutants } = written.files["src/Pair.sol"];
    const { start, end } = mutants[0].location;
    expect(source.split("\n")[start.line - 1].slice(start.column - 1, end.column - 1)).toBe("a + b");
    expect(mutants[0]).toMatchObject({
      status: "Killed",
      killedBy: [written.testFiles["test/Pair.t.sol"].tests[0].id],
    });
  });

  test("the HTML holds the viewer and the report, and no source text escapes its script", async () => {
    const { stdout } = await solassay(root, ["mutate", "--operator", "arithmetic", "--format", "html"]);
    const [viewer, data, ...rest] = scriptsIn(parse(stdout));
    expect(rest).toHaveLength(1);
    expect(viewer).toContain("mutation-test-report-app");
    expect(() => new Function(viewer)).not.toThrow();
    expect(JSON.parse(data).files["src/Pair.sol"].source).toBe(FILES["src/Pair.sol"]);
  });

  test("filters narrow it, and `--min-score` decides the exit code", async () => {
    expect(await run("--contract", "Pair", "--function", "sum", "--min-score", "100")).toMatchObject({
      code: 0,
    });
    expect(await run("--function", "gap", "--min-score", "1")).toMatchObject({ code: 1 });
  });

  test("an edit to a test voids the kept verdicts", async () => {
    writeFiles(root, {
      "test/Pair.t.sol": String(FILES["test/Pair.t.sol"]).replace(
        "it.gap(0, 0)",
        "require(it.gap(2, 1) == 1)",
      ),
    });
    expect(statuses((await run("--function", "gap")).report)).toEqual(["killed"]);
  });

  test.each([
    [["src/Pear.sol"], "src/Pear.sol does not exist."],
    [["foundry.toml"], "foundry.toml is not a Solidity file."],
    [["--function", "sun"], '"sum"'],
    [["--operator", "arithmatic"], '"arithmetic"'],
    [["--budget", "soon"], "number of seconds"],
  ])("%j is refused", async (args, message) => {
    const { code, report } = await run(...args);
    expect([code, report.error]).toEqual([2, expect.stringContaining(message)]);
  });
});

describe("a campaign with `mutation.command`", () => {
  /** Stands for a user's runner: each mutant of the source makes it end in another way. */
  const RUNNER = `const fs = require("fs");
const source = fs.readFileSync("contracts/Sums.sol", "utf8");
if (source.includes("a - 1")) process.exit(1);
if (source.includes("c - 1")) { console.error("Error HH600: Compilation failed"); process.exit(1); }
if (source.includes("d - 1")) process.kill(process.pid, "SIGKILL");
if (source.includes("e - 1") && !fs.existsSync("once")) { fs.writeFileSync("once", ""); process.exit(1); }
if (source.includes("f - 1")) setInterval(() => {}, 1000);`;
  const project = (command: string) =>
    temporaryFolder({
      "hardhat.config.js": "",
      "solassay.toml": `[mutation]\ncommand = ${command}\ntimeout = 5`,
      "runner.cjs": RUNNER,
      "contracts/Sums.sol": solidity(
        [..."abcdef"]
          .map((name) => `function on${name}(uint ${name}) pure returns (uint) { return ${name} + 1; }`)
          .join("\n"),
      ),
    });
  const ARGS = ["mutate", "--fresh", "--operator", "arithmetic"];

  test("only a repeatable failure is a kill", async () => {
    const { report } = await reportOf(project('"node runner.cjs"'), ARGS);
    expect(statuses(report)).toEqual(["killed", "survived", "invalid", "not-run", "not-run", "timeout"]);
  });

  test("a command that fails on the original is an error", async () => {
    const { code, report } = await reportOf(project('["node", "missing.js"]'), ARGS);
    expect([code, report.checks.mutation.reason]).toEqual([
      2,
      expect.stringContaining("fails without any mutant"),
    ]);
  });

  test("a command that needs a shell is refused", async () => {
    const { code, report } = await reportOf(project('"npm test | tee log"'), ARGS);
    expect([code, report.error]).toEqual([2, expect.stringContaining("expected a list")]);
  });
});
