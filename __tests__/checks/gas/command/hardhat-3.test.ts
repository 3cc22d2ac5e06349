import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { cachedPackage } from "../../../../src/support/npm.js";
import { reportOf } from "../../../support/bundle.js";
import { solidity } from "../../../support/forge.js";
import { createRepository, type Files } from "../../../support/repository.js";

const VERSION = "3.18.0";
/** Kept out of package.json, since it needs a newer Node than Solassay does. */
const INSTALLED = resolve(`.cache/hardhat-${VERSION}`);
const MANIFEST = JSON.stringify({ type: "module", devDependencies: { hardhat: VERSION } });
let env: NodeJS.ProcessEnv;

beforeAll(async () => {
  const spec = `node-${process.platform}-${process.arch}@22.24.0`;
  const isNewEnough = Number.parseInt(process.versions.node) >= 22;
  const node = isNewEnough
    ? dirname(process.execPath)
    : join(await cachedPackage({ spec }, () => undefined), "bin");
  env = { ...process.env, PATH: node + delimiter + process.env.PATH };
  if (existsSync(join(INSTALLED, "package-lock.json"))) return;
  mkdirSync(INSTALLED, { recursive: true });
  writeFileSync(join(INSTALLED, "package.json"), MANIFEST);
  execFileSync("npm", ["install", "--ignore-scripts", "--no-audit", "--prefix", INSTALLED], {
    env,
    stdio: "pipe",
  });
});

const tally = (work: string, members = "") =>
  solidity(`contract Tally {
    uint256 public total;
    uint256 public calls;
    function add(uint256 n) external { total += n; }
    function reset() external { total = 0;${work} }
    ${members}
}`);
const tests = (name: string) =>
  solidity(`import {Tally} from "./Tally.sol";
contract TallyTest {
    Tally t;
    function setUp() public { t = new Tally(); }
    function ${name}() public { t.add(2); t.reset(); }
    function testFuzz_add(uint8 n) public { for (uint256 i; i < n; i++) t.add(1); }
    function invariant_answers() public view { t.total(); }
}`);

async function review(change: Files) {
  const compiler = JSON.stringify(realpathSync("node_modules/solc/soljson.js"));
  const { root, write } = createRepository({
    ".gitignore": "node_modules\n",
    "package.json": MANIFEST,
    "hardhat.config.ts": `export default {
      solidity: { version: "0.8.26", path: ${compiler} },
      test: { solidity: { invariant: { runs: 2, depth: 20 } } },
    };`,
    "contracts/Tally.sol": tally("", "function cap() external pure returns (uint256) { return 200; }"),
    "contracts/Tally.t.sol": tests("test_reset"),
  });
  symlinkSync(join(INSTALLED, "node_modules"), join(root, "node_modules"));
  write(change);
  return (await reportOf(root, ["review", "--checks", "gas"], env)).report;
}

it("with no set-up, blocks the dearer function alone, although the fuzzer's dictionary and the test's name change", async () => {
  const { blockers, gas, notes } = await review({
    "contracts/Tally.sol": tally(" calls += 1;"),
    "contracts/Tally.t.sol": tests("test_renamed"),
  });
  expect(blockers).toMatchObject([
    { id: "gas:contracts/Tally.sol:Tally:reset()", file: "contracts/Tally.sol", line: 7 },
  ]);
  expect(blockers[0].figure).toBeGreaterThan(20_000);
  const added = gas.functions.find(({ id }: { id: string }) => id.endsWith(":add(uint256)"));
  expect(Math.abs(added.head - added.base)).toBeLessThan(50);
  expect(notes).toEqual([]);
});
