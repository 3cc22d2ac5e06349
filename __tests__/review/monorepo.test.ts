import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { inheritedConfig } from "../../src/config/inherit.js";
import { configSchema } from "../../src/config/schema.js";
import type { Report } from "../../src/report/schema.js";
import { review } from "../../src/review/review.js";
import { diskTree } from "../../src/support/file-tree.js";
import { reportOf } from "../support/bundle.js";
import { COUNTER_PROJECT, COUNTER_REGRESSION, FOUNDRY_TOML, solidity } from "../support/forge.js";
import { faulty, sound, vault } from "../support/github/vault.js";
import { createRepository, temporaryFolder, type Files } from "../support/repository.js";

const inFolder = (folder: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));

async function reviewRoot(base: Files, change: Files, checks: string) {
  const { root, commit } = createRepository(base);
  commit(change);
  const steps: string[] = [];
  const { report } = await review({
    directory: root,
    overrides: { checks },
    progress: (step) => steps.push(step),
  });
  return { ...report, built: [...new Set(steps.flatMap((step) => /^(.*): Building/.exec(step)?.[1] ?? []))] };
}

test("from the root, each project that the change touches is gated by its own config, and no other is built", async () => {
  const report = await reviewRoot(
    {
      ...inFolder("packages/a", COUNTER_PROJECT),
      ...inFolder("packages/b", { ...COUNTER_PROJECT, "solassay.toml": '[gas]\nthreshold = "900%"\n' }),
      ...inFolder("packages/idle", COUNTER_PROJECT),
      ...inFolder("packages/a/lib/vendored", { "foundry.toml": "", "src/V.sol": solidity("") }),
    },
    {
      ...inFolder("packages/a", { ...COUNTER_REGRESSION, "solassay.toml": '[gas]\nthreshold = "900%"\n' }),
      ...inFolder("packages/b", COUNTER_REGRESSION),
      "packages/a/lib/vendored/src/V.sol": solidity("// Edited"),
    },
    "gas",
  );
  expect([report.verdict, report.built]).toEqual(["fail", ["packages/a", "packages/b"]]);
  expect(report.blockers.map(({ id }) => id)).toEqual([expect.stringContaining("packages/a/")]);
  expect(report.gas?.tests.map(({ id }) => id.split("/")[1])).toEqual(["a", "b"]);
  expect(report.notes[0].message).toContain("The settings of the folder above apply");
});

test("a project is reviewed when it imports what changed outside it", async () => {
  const counter = solidity(`import "shared/Hook.sol";
contract Counter is Hook { uint256 public count; function increment() external { count += 1; hook(); } }`);
  const hook = (work: string) => ({
    "shared/Hook.sol": solidity(
      `abstract contract Hook { uint256 seen; function hook() internal { ${work} } }`,
    ),
  });
  const settings = `${FOUNDRY_TOML}allow_paths = ["../shared"]\nremappings = ["shared/=../shared/"]\n`;
  const app = { ...COUNTER_PROJECT, "foundry.toml": settings, "src/Counter.sol": counter };
  const report = await reviewRoot(
    { ...inFolder("app", app), ...inFolder("other", COUNTER_PROJECT), ...hook("") },
    hook("seen = 1;"),
    "gas",
  );
  expect([report.blockers.map(({ kind }) => kind), report.built]).toEqual([["gas"], ["app"]]);
});

test.each([
  ["the user", []],
  ["Solassay", ["--package-lock-only"]],
])("a workspace's package, installed by %s, is the repository's own code on both sides", async (_, flags) => {
  const hook = (work: string) => ({
    "hooks/Hook.sol": solidity(
      `abstract contract Hook { uint256 seen; function hook() internal { ${work} } }`,
    ),
  });
  const repository = createRepository({
    ".gitignore": "node_modules\n",
    "package.json": JSON.stringify({ workspaces: ["app", "hooks"] }),
    "hooks/package.json": JSON.stringify({ name: "@acme/hooks", version: "1.0.0" }),
    ...hook(""),
    ...inFolder("app", {
      ...COUNTER_PROJECT,
      "package.json": JSON.stringify({ name: "app", dependencies: { "@acme/hooks": "*" } }),
      "foundry.toml": `${FOUNDRY_TOML}allow_paths = [".."]\nremappings = ["@acme/=../node_modules/@acme/"]\n`,
      "src/Counter.sol": solidity(`import "@acme/hooks/Hook.sol";
contract Counter is Hook { uint256 public count; function increment() external { count += 1; hook(); } }`),
    }),
  });
  execFileSync("npm", ["install", "--offline", "--no-audit", ...flags], { cwd: repository.root });
  repository.git("branch", "--force", "main", repository.commit());
  repository.write(hook("seen = 1;"));

  const { report } = await reportOf(repository.root, ["review", "--checks", "gas,equivalence,mutation"]);

  expect(report.blockers).toMatchObject([{ kind: "gas", file: "hooks/Hook.sol" }]);
  expect(report.proofs).toMatchObject([{ status: "refuted" }]);
  expect(report.checks.mutation.status).toBe("skipped");
});

describe("a run that starts in a project's folder", () => {
  const RULES = '[rules]\ntx-origin = "low"\n';
  const severities = async (config: string, command: string[], change: Files = {}) => {
    const base = { "solassay.toml": config, "a/foundry.toml": "", "a/src/V.sol": vault(sound("pay")) };
    const { root, commit } = createRepository(base);
    commit({ "a/src/V.sol": vault(faulty("pay")), ...change });
    const { findings } = (await reportOf(join(root, "a"), command)).report as Report;
    return findings.filter(({ rule }) => rule === "tx-origin").map(({ severity }) => severity);
  };
  const REVIEW = ["review", "--checks", "detect"];

  test.each([[REVIEW], [["scan"]]])(
    "%j uses the config above it, unless that excludes it",
    async (command) => {
      expect(await severities(RULES, command)).toEqual(["low"]);
      expect(await severities(`exclude = ["a"]\n${RULES}`, command)).toEqual(["medium"]);
    },
  );

  test.each(["solassay.toml", "a/solassay.toml"])("is not loosened by the change's own %s", async (file) => {
    expect(await severities(RULES, REVIEW, { [file]: '[rules]\ntx-origin = "off"\n' })).toEqual(["low"]);
  });
});

test("each file is reported on once, under the nearest config", async () => {
  const paths = ["Loose.sol", "a/src/V.sol", "a/src/legacy/V.sol", "b/src/V.sol", "ignored/src/V.sol"];
  const sources = (member: string) => Object.fromEntries(paths.map((path) => [path, vault(member)]));
  const report = await reviewRoot(
    {
      "solassay.toml": 'exclude = ["*/src/legacy", "ignored"]\n[rules]\ntx-origin = "high"\n',
      "b/solassay.toml": '[rules]\ntx-origin = "low"\n',
      ...Object.fromEntries(["a", "b", "ignored"].map((name) => [`${name}/foundry.toml`, ""])),
      ...sources(sound("pay")),
    },
    sources(faulty("pay")),
    "detect",
  );
  const found = report.findings.filter(({ rule }) => rule === "tx-origin");
  expect(found.map(({ file, severity }) => [file, severity])).toEqual([
    ["a/src/V.sol", "high"],
    ["Loose.sol", "high"],
    ["b/src/V.sol", "low"],
  ]);
});

test.each([
  [["packages/*/src/old/**"], ["src/old/**"]],
  [["./packages/"], undefined],
  [["**/mocks"], ["**/mocks"]],
  [["{packages/a,apps/b}/src", "src"], ["src"]],
])("the globs %j of the root are %j in packages/a", (exclude, expected) => {
  const tree = diskTree(temporaryFolder());
  expect(inheritedConfig(configSchema.parse({ exclude }), "", "packages/a", tree)?.exclude).toEqual(expected);
});

test("the accept label, given locally, accepts the blockers of every project", async () => {
  const both = (member: string) => ({ "a/src/V.sol": vault(member), "b/src/V.sol": vault(member) });
  const { root, commit } = createRepository({
    "solassay.toml": 'fail-on = "medium"\naccept-label = "Agreed"\n',
    "a/foundry.toml": "",
    "b/foundry.toml": "",
    ...both(sound("pay")),
  });
  commit(both(faulty("pay")));
  const labelled = (label: string) => reportOf(root, ["review", "--checks", "detect", "--label", label]);

  expect(await labelled("solassay:accept")).toMatchObject({ code: 1, report: { verdict: "fail" } });
  expect(await labelled("agreed")).toMatchObject({
    code: 0,
    report: { verdict: "pass", blockers: [{ acceptedBy: "--label" }, { acceptedBy: "--label" }] },
  });
});
