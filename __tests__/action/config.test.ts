import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { openPullRequest } from "../support/github/scenario.js";
import { FAULT, VAULT_PROJECT } from "../support/github/vault.js";
import { writeFiles } from "../support/repository.js";

const STRICT = VAULT_PROJECT["solassay.toml"];
const LOOSE = 'fail-on = "none"\n';
const inputs = { config: "ci/gate.toml" };

test("the file that `config` names is read from the base, however the change edits or redirects it", async () => {
  const base = { ...VAULT_PROJECT, "solassay.toml": LOOSE, "ci/gate.toml": STRICT };
  const pull = await openPullRequest(base, { ...FAULT, "ci/gate.toml": LOOSE });
  expect((await pull.run({ inputs })).outputs.verdict).toBe("fail");
  expect(pull.comment).toContain("This change edits `ci/gate.toml`. The base's version applies");

  pull.origin.write({ ci: null, "elsewhere/gate.toml": LOOSE });
  symlinkSync("elsewhere", join(pull.origin.root, "ci"));
  pull.push({});
  expect((await pull.run({ inputs })).outputs.verdict).toBe("fail");
});

test("a config that the change adds does not apply, and one that the workflow writes does", async () => {
  const pull = await openPullRequest(VAULT_PROJECT, { ...FAULT, "ci/gate.toml": LOOSE });
  expect((await pull.run({ inputs })).report.notes[0].message).toContain("The default settings apply");

  const { workspace } = pull.step();
  writeFiles(workspace, { "written.toml": LOOSE });
  expect((await pull.run({ inputs: { config: "written.toml" } })).outputs.verdict).toBe("pass");
});
