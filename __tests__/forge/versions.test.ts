import { chmodSync } from "node:fs";
import { delimiter, join } from "node:path";
import { findForge } from "../../src/forge/toolchain.js";
import { cachedPackage } from "../../src/support/npm.js";
import { reportOf, startNode } from "../support/bundle.js";
import { COUNTER_PROJECT, COUNTER_REGRESSION } from "../support/forge.js";
import { createRepository, temporaryFolder } from "../support/repository.js";

const first = (folder: string) => ({ PATH: folder + delimiter + process.env.PATH });

async function forgeAt(version: string) {
  const spec = `@foundry-rs/forge-${process.platform}-${process.arch === "x64" ? "amd64" : process.arch}@${version}`;
  const folder = join(await cachedPackage({ spec }, () => undefined), "bin");
  chmodSync(join(folder, "forge"), 0o755);
  return first(folder);
}

test.each([
  ["1.4.4", {}],
  ["1.5.1", {}],
  ["1.7.1", { FOUNDRY_ISOLATE: "true", FOUNDRY_DYNAMIC_TEST_LINKING: "true" }],
])("the example is reviewed rightly on Forge %s with %j", async (version, env) => {
  const args = ["examples/start.js", "--format", "json", "--checks", "detect,gas,evidence"];
  const report = JSON.parse(
    (await startNode(args, ".", { ...(await forgeAt(version)), ...env }).done).stdout,
  );
  expect(report.tools.forge).toContain(version);
  expect(Object.values(report.checks).map(({ status }) => status)).not.toContain("error");
  expect(report.blockers.filter(({ check }) => check === "gas")).toMatchObject([
    { message: expect.stringMatching(/^`transfer`/) },
  ]);
  expect(report.findings.some(({ fix }) => fix?.gasSaved > 2000)).toBe(true);
  expect(report.findings.some(({ evidence }) => evidence?.status === "reproduced")).toBe(true);
});

test("a Forge that asks for trust is given it for the base's `.env`, and not for one that the change brings", async () => {
  // The real Forge, behind the check that 1.8 makes.
  const folder = temporaryFolder({
    "package.json": "{}",
    forge: `#!${process.execPath}
const args = process.argv.slice(2);
if (args[0] === "--help") console.log("--allow-project-env");
else if (require("fs").existsSync(".env") && !args.includes("--allow-project-env")) {
  console.error("Error: refusing to load unapproved project dotenv files .env");
  process.exitCode = 1;
} else {
  const real = ${JSON.stringify((await findForge(() => undefined)).path)};
  process.exitCode = require("child_process").spawnSync(real, args.filter((arg) => arg !== "--allow-project-env"), { stdio: "inherit" }).status;
}`,
  });
  chmodSync(join(folder, "forge"), 0o755);
  const repository = createRepository({ ...COUNTER_PROJECT, ".env": "A=1\n" });
  const review = async () =>
    (await reportOf(repository.root, ["review", "--checks", "gas"], first(folder))).report;
  repository.commit(COUNTER_REGRESSION);
  expect((await review()).verdict).toBe("fail");
  repository.commit({ ".env": "A=2\n" });
  expect((await review()).checks.gas).toMatchObject({
    status: "error",
    reason: expect.stringContaining("that the change itself brings in"),
  });
});
