import { execFileSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { cachedPackage } from "../../src/support/npm.js";
import { reportOf } from "../support/bundle.js";
import { FOUNDRY_TOML, counterTest, solidity } from "../support/forge.js";
import { createRepository, packedPackage, temporaryFolder } from "../support/repository.js";

const hook = (work: string) =>
  solidity(`abstract contract Base { uint256 internal seen; function hook() internal { ${work} } }`);
const counter = (extra = "") =>
  solidity(`import {Base} from "maths/Base.sol";
contract Counter is Base { uint256 public count; function increment() external { count += 1; hook(); ${extra} } }`);

const marker = join(temporaryFolder(), "script-ran");
const scripts = { postinstall: `node -e "fs.writeFileSync('${marker}', '')"` };
const maths = (version: string, work: string) =>
  packedPackage("maths", version, {
    "Base.sol": hook(work),
    "package.json": JSON.stringify({ name: "maths", version, scripts }),
  });
const manifest = (spec: string) => JSON.stringify({ name: "app", scripts, dependencies: { maths: spec } });

const PROJECT = {
  ".gitignore": "node_modules\n.yarn\n",
  "foundry.toml": `${FOUNDRY_TOML}remappings = ["maths/=node_modules/maths/"]\n`,
  "package.json": manifest("file:./maths-1.tgz"),
  "maths-1.tgz": maths("1.0.0", ""),
  "src/Counter.sol": counter(),
  "test/Counter.t.sol": counterTest(),
};
const DEARER = { "src/Counter.sol": counter("seen = 1;") };

/** The real manager writes the lockfile. */
async function lock(root: string, spec: string | undefined, [program, ...args]: string[]) {
  const path = spec === undefined ? program : join(await cachedPackage({ spec }, () => undefined), program);
  const command = /\.c?js$/.test(path) ? [process.execPath, path, ...args] : [path, ...args];
  const env = { ...process.env, YARN_ENABLE_IMMUTABLE_INSTALLS: "false", YARN_ENABLE_TELEMETRY: "false" };
  execFileSync(command[0], command.slice(1), { cwd: root, env, stdio: "pipe" });
  rmSync(join(root, "node_modules"), { recursive: true, force: true });
}

const NPM = ["npm", "install", "--package-lock-only", "--ignore-scripts", "--no-audit"];
const BUN = `@oven/bun-${process.platform}-${process.arch === "arm64" ? "aarch64" : "x64"}@1.5.0`;
const review = (root: string) => reportOf(root, ["review", "--checks", "gas"]);

test.each([
  ["npm", undefined, NPM],
  ["pnpm", "pnpm@10.34.10", ["bin/pnpm.cjs", "install", "--lockfile-only", "--ignore-scripts"]],
  ["Yarn 1", "yarn@1.22.22", ["bin/yarn.js", "install", "--ignore-scripts"]],
  ["Yarn 4", "@yarnpkg/cli-dist@4.10.3", ["bin/yarn.js", "install", "--mode=update-lockfile"]],
  ["Bun", BUN, ["bin/bun", "install", "--ignore-scripts"]],
])(
  "packages are installed from the lockfile of %s, with no script and not in the working tree",
  async (_, spec, command) => {
    const repository = createRepository(PROJECT);
    await lock(repository.root, spec, command);
    repository.git("branch", "--force", "main", repository.commit());
    repository.write(DEARER);

    const { report, stderr } = await review(repository.root);

    expect([report.checks.gas, report.blockers[0].kind]).toEqual([{ status: "fail" }, "gas"]);
    expect(stderr.match(/Installing the packages/g)).toHaveLength(1);
    expect([marker, join(repository.root, "node_modules")].filter(existsSync)).toEqual([]);
  },
);

test("each side gets the version in its own lockfile", async () => {
  const repository = createRepository(PROJECT);
  await lock(repository.root, undefined, NPM);
  repository.git("branch", "--force", "main", repository.commit());
  repository.write({
    "package.json": manifest("file:./maths-2.tgz"),
    "maths-2.tgz": maths("2.0.0", "seen = 1;"),
  });
  await lock(repository.root, undefined, NPM);

  const { report } = await review(repository.root);
  expect(report.gas.tests[0].head - report.gas.tests[0].base).toBeGreaterThan(22_000);
});

test.each([
  ["no lockfile", {}, /`maths` from `package.json` is not installed. Run `npm install`/],
  [
    "a stale lockfile",
    { "package-lock.json": '{ "lockfileVersion": 3, "packages": {} }' },
    /Run `npm ci`[^]*in sync/,
  ],
])("with %s the verdict is an error that says what to install", async (_, files, reason) => {
  const { root, write } = createRepository({ ...PROJECT, ...files });
  write(DEARER);
  const { code, report } = await review(root);
  expect([code, report.blockers, report.checks.gas.reason]).toEqual([2, [], expect.stringMatching(reason)]);
});

test("packages that no source imports are not installed", async () => {
  const { root, write } = createRepository({
    ...PROJECT,
    "foundry.toml": `${FOUNDRY_TOML}remappings = ["maths/=lib/maths/"]\n`,
    "lib/maths/Base.sol": hook(""),
    "package-lock.json": "{}",
  });
  write(DEARER);
  const { code, stderr } = await review(root);
  expect([code, stderr.includes("Installing the packages")]).toEqual([1, false]);
});
