import { readFileSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { scan } from "../../../src/checks/detect/scan.js";
import { sharesOf } from "../../../src/checks/detect/threads.js";
import { loadConfig } from "../../../src/config/load.js";
import { encodeText, type Encoding } from "../../../src/support/text.js";
import { temporaryFolder, type Files } from "../../support/repository.js";

async function scanIn(root: string, { paths = [] as string[], toml = "", fix = false } = {}) {
  const config = loadConfig({ name: "solassay.toml", bytes: Buffer.from(toml) });
  const result = await scan({
    repository: root,
    project: "",
    paths: paths.map((path) => join(root, path)),
    config,
    fix,
  });
  return { ...result, found: result.findings?.map(({ rule, file }) => `${rule} ${file}`) };
}

const project = (files: Files) => temporaryFolder({ "foundry.toml": "", ...files });
const FEE = "contract A { uint256 public fee = 3; }";

describe("what is reported", () => {
  const root = project({
    "src/A.sol": FEE,
    "test/A.t.sol": `${FEE} contract T { function testFail_x() public {} }`,
    "script/A.s.sol": FEE,
    "lib/a/src/A.sol": FEE,
    "node_modules/b/B.sol": FEE,
    "README.md": "",
  });

  test.each([
    [[], ["constable-states src/A.sol", "test-fail-prefix test/A.t.sol"]],
    [["src", "src/A.sol"], ["constable-states src/A.sol"]],
    [["test"], ["test-fail-prefix test/A.t.sol"]],
    [["script/A.s.sol"], ["constable-states script/A.s.sol"]],
    [["lib/a"], ["constable-states lib/a/src/A.sol"]],
    [["node_modules/b"], ["constable-states node_modules/b/B.sol"]],
  ])("with the paths %j", async (paths, expected) => {
    expect((await scanIn(root, { paths })).found).toEqual(expected);
  });

  test("globs narrow the project, and yield to a path that they leave out", async () => {
    const toml = 'exclude = ["src/**"]';
    expect((await scanIn(root, { toml })).found).toEqual(["test-fail-prefix test/A.t.sol"]);
    expect((await scanIn(root, { toml, paths: ["src/A.sol"] })).found).toEqual([
      "constable-states src/A.sol",
    ]);
  });

  test("a glob can ask for scripts", async () => {
    expect((await scanIn(root, { toml: 'include = ["script/**"]' })).found).toEqual([
      "constable-states script/A.s.sol",
    ]);
  });

  test("rules can be turned off, turned on and made to block", async () => {
    const toml = 'fail-on = "medium"\n[rules]\nconstable-states = "medium"\ntest-fail-prefix = "off"';
    expect(await scanIn(root, { toml })).toMatchObject({
      found: ["constable-states src/A.sol"],
      blockers: [{ line: 1 }],
    });
    const undocumented = project({ "src/I.sol": "interface I { function f() external; }" });
    expect((await scanIn(undocumented)).found).toEqual([]);
    expect((await scanIn(undocumented, { toml: 'rules.missing-natspec = "on"' })).found).toHaveLength(1);
  });

  test("a path that is missing or is not Solidity is refused", async () => {
    await expect(scanIn(root, { paths: ["src/B.sol"] })).rejects.toThrow("src/B.sol does not exist.");
    await expect(scanIn(root, { paths: ["README.md"] })).rejects.toThrow("README.md is not a Solidity file.");
  });
});

test("a named file is judged with its derived contracts", async () => {
  const derived = 'import "./A.sol"; contract B is A { function set() external { fee = 4; } }';
  const root = project({ "src/A.sol": FEE, "src/B.sol": derived });
  expect((await scanIn(root, { paths: ["src/A.sol"] })).found).toEqual([]);
});

describe("--fix", () => {
  const source = (lines: string[]) =>
    ["// Café", "contract A {", "  uint256 public total;", ...lines, "  }", "}", ""].join("\r\n");
  const OPENING = "  function f(uint256[] memory a) external {";
  const before = source([
    "  uint256 public fee = 3;",
    OPENING,
    "    for (uint256 i; i < 9; ++i) total += a[i] * fee;",
  ]);
  const after = source([
    "  uint256 public constant fee = 3;",
    OPENING.replace("memory", "calldata"),
    "    uint256 cachedTotal = total;",
    "    for (uint256 i; i < 9; ++i) cachedTotal += a[i] * fee;",
    "    total = cachedTotal;",
  ]);

  test.each<[Encoding, boolean]>([
    ["UTF-8", false],
    ["UTF-8", true],
    ["UTF-16LE", true],
    ["Latin-1", false],
  ])("keeps %s (byte-order mark: %s) and CRLF", async (encoding, byteOrderMark) => {
    const root = project({ "src/A.sol": encodeText({ text: before, encoding, byteOrderMark }) });
    const { found, notes } = await scanIn(root, { fix: true });
    expect(readFileSync(join(root, "src/A.sol"))).toEqual(
      encodeText({ text: after, encoding, byteOrderMark }),
    );
    expect(found).toEqual([]);
    expect(notes).toEqual([{ level: "info", message: "Fixed 3 findings in 1 file." }]);
  });

  test("is what it takes for a file to be written", async () => {
    const root = project({ "src/A.sol": before });
    expect((await scanIn(root)).findings!.filter(({ fix }) => fix)).not.toEqual([]);
    expect(readFileSync(join(root, "src/A.sol"), "utf8")).toBe(before);
  });
});

test.each(["@uniswap/v4-core", "@uniswap/v4-core/lib/solmate"])(
  "the tests of %s raise nothing above low",
  async (name) => {
    const { findings, state } = await scanIn(realpathSync(join("node_modules", name)), {
      paths: [name.endsWith("core") ? "test" : "src/test"],
    });
    const raised = findings!.filter(({ file, severity }) => file.endsWith(".t.sol") && severity !== "low");
    expect(state).toBeUndefined();
    expect(raised).toEqual([]);
  },
);

describe("symbolic links", () => {
  test("a loop or a second name does not repeat a finding", async () => {
    const root = project({ "src/a/A.sol": FEE, "src/b/B.sol": FEE });
    symlinkSync("..", join(root, "src/a/up"));
    symlinkSync("../b", join(root, "src/a/b"));
    symlinkSync("../a", join(root, "src/b/a"));
    symlinkSync("b/B.sol", join(root, "src/Alias.sol"));
    expect((await scanIn(root)).found).toEqual([
      "constable-states src/a/A.sol",
      "constable-states src/b/B.sol",
    ]);
  });

  test("a monorepo's package in node_modules is the project's own", async () => {
    const root = project({
      "packages/base/Base.sol": "contract Base { uint256 public fee = 3; }",
      "src/A.sol": 'import "base/Base.sol"; contract A is Base { function set() external { fee++; } }',
      "node_modules/.keep": "",
    });
    symlinkSync("../packages/base", join(root, "node_modules/base"));
    expect((await scanIn(root)).found).toEqual([]);
  });
});

describe("a large scan", () => {
  const paths = Array.from({ length: 500 }, (_, index) => `src/C${index}.sol`);

  test("is shared among the cores, each file once", () => {
    const shares = sharesOf({ production: paths, test: ["test/T.sol"] }, 8);
    expect(shares.map(({ size }) => size)).toEqual([251, 250]);
    expect(new Set(shares.flatMap((share) => [...share])).size).toBe(501);
    expect(sharesOf({ production: paths, test: [] }, 1)).toHaveLength(1);
  });

  test("reports each file, and a base that every thread meets once", async () => {
    const derived = 'import "./Base.sol"; contract C is Base { uint256 public fee = 3; }';
    const root = project({
      ...Object.fromEntries(paths.map((path) => [path, derived])),
      "src/Base.sol": "contract Base { function close() external { selfdestruct(payable(msg.sender)); } }",
    });
    const { found = [] } = await scanIn(root);
    expect(found.sort()).toEqual(
      [...paths.map((path) => `constable-states ${path}`), "suicidal src/Base.sol"].sort(),
    );
  });
});
