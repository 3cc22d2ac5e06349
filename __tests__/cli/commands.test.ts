import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, readFileSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { parse } from "yaml";
import { DIST, reportOf, solassay, startNode } from "../support/bundle.js";
import {
  COUNTER_PROJECT,
  COUNTER_REGRESSION,
  FOUNDRY_TOML,
  counterTest,
  solidity,
} from "../support/forge.js";
import { createRepository, temporaryFolder, writeFiles } from "../support/repository.js";
import { isRunning, until } from "../support/waiting.js";

const FAULTY = { "src/A.sol": solidity('contract A { function f(address a) external { a.call(""); } }') };

test("Forge is started only for a change that can affect the project's build", async () => {
  const tools = temporaryFolder();
  writeFiles(tools, { forge: `#!/bin/sh\ntouch "${tools}/started"\n` });
  chmodSync(join(tools, "forge"), 0o755);
  const repository = createRepository({
    "app/foundry.toml": "",
    "app/src/A.sol": solidity('import "../../shared/Used.sol";'),
    "shared/Used.sol": solidity(""),
    "shared/Unused.sol": solidity(""),
  });
  const review = () =>
    reportOf(repository.root, ["review", "--root", "app"], { PATH: tools + delimiter + process.env.PATH });

  repository.write({
    "README.md": "Words",
    "app/web/index.ts": "",
    "shared/Unused.sol": solidity("contract B {}"),
  });
  const { code, report } = await review();
  expect(code).toBe(0);
  expect(report.checks.gas.status).toBe("skipped");
  expect(existsSync(join(tools, "started"))).toBe(false);

  repository.write({ "shared/Used.sol": solidity("contract C {}") });
  expect((await review()).report.checks.gas).toMatchObject({
    status: "error",
    reason: expect.stringContaining("not a working Foundry Forge"),
  });
});

test("a change cannot loosen its own gate, but a flag can", async () => {
  const repository = createRepository({ "solassay.toml": 'fail-on = "medium"' });
  repository.write({ ...FAULTY, "solassay.toml": 'fail-on = "none"' });

  const { code, report } = await reportOf(repository.root, ["review"]);
  expect(code).toBe(1);
  expect(report.notes).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining("edits `solassay.toml`") }),
  );
  expect((await solassay(repository.root, ["review", "--fail-on", "none"])).code).toBe(0);
});

test("a change cannot hide its code by calling it a library", async () => {
  const repository = createRepository({ "foundry.toml": "", "src/A.sol": solidity("contract A {}") });
  repository.write({ ...FAULTY, "foundry.toml": '[profile.default]\nsrc = "other"\nlibs = ["src"]' });
  const { report } = await reportOf(repository.root, ["review", "--checks", "detect"]);
  expect(report.findings.map(({ rule }) => rule)).toContain("unchecked-lowlevel");
});

test.each([
  [["review"], /not in a git repository/],
  [["review", "--root", "nowhere"], /nowhere/],
  [["scan", "--config", "missing.toml"], /missing\.toml does not exist/],
  [["review", "--shard", "3/2"], /"3\/2" is not valid/],
  [["review", "--bsae", "main"], /unknown option '--bsae'/],
])("%j cannot run, says why, and still prints a report", async (args, message) => {
  const { code, stderr, report } = await reportOf(temporaryFolder(), args);
  expect(code).toBe(2);
  expect(stderr).toMatch(message);
  expect(report).toMatchObject({ schemaVersion: 1, verdict: "error", error: expect.stringMatching(message) });
});

test("text has an excerpt, in colour only when asked, and --output takes the place of standard output", async () => {
  const folder = temporaryFolder(FAULTY);
  const plain = await solassay(folder, ["scan"]);
  expect(plain.stdout).toMatch(/unchecked-lowlevel {2}src\/A\.sol:3\n[^]*3 │ contract A/);
  expect(plain.stdout).not.toContain("\u001b[");
  expect((await solassay(folder, ["scan"], { FORCE_COLOR: "1" })).stdout).toContain("\u001b[");

  const written = await solassay(folder, ["scan", "--format", "markdown", "--output", "reports/a.md"]);
  expect(written.stdout).toBe("");
  expect(readFileSync(join(folder, "reports/a.md"), "utf8")).toContain("unchecked-lowlevel");
});

test("a file that does not parse is an error at its position, and the others are still analysed", async () => {
  const folder = temporaryFolder({
    ...FAULTY,
    "src/B.sol": solidity("contract B { function f() public { require(; } }"),
  });
  const { code, stdout } = await solassay(folder, ["scan"]);
  expect(code).toBe(2);
  expect(stdout).toMatch(/src\/B\.sol:3/);
  expect(stdout).toContain("unchecked-lowlevel");
});

test("init writes a workflow and a config that loads, and keeps what is there", async () => {
  const repository = createRepository({ "contracts/foundry.toml": "", "package-lock.json": "{}" });
  await solassay(repository.root, ["init", "--root", "contracts", "--action", "acme/solassay@v1"]);

  const { steps } = parse(readFileSync(join(repository.root, ".github/workflows/solassay.yml"), "utf8")).jobs
    .solassay;
  expect(steps.at(-1)).toEqual({ uses: "acme/solassay@v1", with: { "working-directory": "contracts" } });
  expect((await solassay(repository.root, ["review", "--root", "contracts"])).code).toBe(0);

  repository.write({ "contracts/solassay.toml": "# mine" });
  await solassay(repository.root, ["init", "--root", "contracts"]);
  expect(readFileSync(join(repository.root, "contracts/solassay.toml"), "utf8")).toBe("# mine");
});

describe("a test that hangs in a child of Forge", () => {
  function hangingProject() {
    const [scratch, notes] = [temporaryFolder(), temporaryFolder()];
    const pidFile = join(notes, "pid");
    writeFiles(notes, {
      "hang.cjs": `require("fs").writeFileSync(${JSON.stringify(pidFile)}, String(process.pid)); setInterval(() => {}, 1000);`,
    });
    const hang = `function test_hang() public {
        string[] memory command = new string[](2);
        (command[0], command[1]) = ("node", "${join(notes, "hang.cjs")}");
        vm.ffi(command);
    }`;
    const repository = createRepository({
      ...COUNTER_PROJECT,
      "foundry.toml": `${FOUNDRY_TOML}ffi = true\n`,
    });
    repository.write({ ...COUNTER_REGRESSION, "test/Counter.t.sol": counterTest(hang) });
    const pid = () => (existsSync(pidFile) ? Number(readFileSync(pidFile, "utf8")) : 0);
    const start = (...flags: string[]) =>
      startNode(
        [join(DIST, "cli.js"), "review", "--checks", "gas", "--format", "json", ...flags],
        repository.root,
        { TMPDIR: scratch },
      );
    return { start, pid, scratch };
  }

  test("is stopped by Ctrl-C, which leaves no process or folder behind", async () => {
    const { start, pid, scratch } = hangingProject();
    const { child, done } = start();
    await until(() => pid() > 0);
    child.kill("SIGINT");
    expect((await done).code).toBe(130);
    await until(() => !isRunning(pid()));
    expect(readdirSync(scratch)).toEqual([]);
  });

  test("is stopped at the time limit, which is an error and no pass", async () => {
    const { start, scratch } = hangingProject();
    const { code, stdout } = await start("--timeout", "5").done;
    expect(code).toBe(2);
    expect(JSON.parse(stdout).checks.gas).toMatchObject({
      status: "error",
      reason: expect.stringContaining("time limit of 5 s"),
    });
    expect(readdirSync(scratch)).toEqual([]);
  });
});

test("the largest integer of TOML is read in foundry.toml, and refused with its key in solassay.toml", async () => {
  const root = temporaryFolder({
    "foundry.toml": "[profile.default]\ngas_limit = 9223372036854775807\n",
    "src/A.sol": solidity("contract A {}"),
  });
  expect((await solassay(root, ["scan"])).code).toBe(0);
  writeFiles(root, { "solassay.toml": "time-limit = 9223372036854775807\n" });
  expect((await solassay(root, ["scan"])).stderr).toContain('"time-limit" cannot be');
});

test("running out of file handles exits 2, never 1", () => {
  const { root, write } = createRepository({ "src/A.sol": solidity("contract A {}") });
  write({ "src/A.sol": solidity("contract B {}") });
  const codes = [20, 24, 32, 48, 1024].map((handles) => {
    const command = [process.execPath, join(DIST, "cli.js"), "review", "--checks", "detect"];
    return spawnSync("sh", ["-c", `ulimit -n ${handles}; exec "$@"`, "sh", ...command], {
      cwd: root,
      env: process.env,
    }).status;
  });
  expect(codes).toEqual(expect.arrayContaining([2, 0]));
  expect(codes).not.toContain(1);
});
