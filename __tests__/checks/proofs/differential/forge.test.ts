// Random uses of the cheatcodes and of the settings for invariants, each run by the model and by Forge.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { splitId } from "../../../../src/checks/ids.js";
import { resultStream } from "../../../../src/forge/result-stream.js";
import type { Proof } from "../../../../src/report/parts/proofs.js";
import { reportOf } from "../../../support/bundle.js";
import { forgeProject, solidity } from "../../../support/forge.js";
import { runs } from "../../../symbolic/expressions.js";
import { TARGETS, campaigns } from "./campaigns.js";
import { scriptedSuite, scripts } from "./scripts.js";

const SCRIPTS_IN_A_SUITE = 6;
const ISOLATED = "/// forge-config: default.isolate = true";
const FOUNDRY_TOML = `[profile.default]
solc = "0.8.26"
evm_version = "cancun"
fuzz = { runs = 1 }
invariant = { runs = 1, depth = 150 }
`;

interface OnForge {
  status: string;
  kind: { Invariant?: { metrics: Record<string, unknown> } };
}

const onForge = new Map<string, OnForge>();
let proofs: Proof[];

beforeAll(async () => {
  const seed = Number(process.env.SOLASSAY_SEED ?? 1);
  const sampled = fc.sample(scripts, { seed, ...runs(8 * SCRIPTS_IN_A_SUITE) });
  const suites = Array.from({ length: sampled.length / SCRIPTS_IN_A_SUITE }, (_, index) =>
    scriptedSuite(
      `Scripts${index}`,
      index % 3 === 2 ? ISOLATED : "",
      sampled.slice(index * SCRIPTS_IN_A_SUITE).slice(0, SCRIPTS_IN_A_SUITE),
    ),
  );
  const settings = fc.sample(campaigns, { seed, ...runs(22) });
  const forge = await forgeProject({
    "foundry.toml": FOUNDRY_TOML,
    "test/Actor.sol": readFileSync("__tests__/checks/proofs/differential/Actor.sol", "utf8"),
    "test/Scripts.t.sol": solidity(`import {Actor} from "./Actor.sol";\n${suites.join("\n")}`),
    "test/Campaigns.t.sol": solidity(
      [TARGETS, ...settings.map((members, index) => `contract Campaign${index} {\n${members}\n}`)].join("\n"),
    ),
  });
  proofs = (await reportOf(forge.root, ["prove", "--depth", "1", "--test-timeout", "200"])).report.proofs;
  expect(await forge.build()).toMatchObject({ ok: true });
  const stream = resultStream((id, raw) => onForge.set(id, raw as OnForge));
  await forge.run(["test", "--json", "--allow-failure"], { onOutput: stream.write });
}, 3_000_000);

test("scripts of cheatcodes, nested calls and reverts end as they do on Forge", () => {
  const scripted = proofs.filter(({ kind }) => kind === "test");
  // Where versions of Forge differ, the model declines.
  const decided = scripted.filter(({ reason = "" }) => !reason.endsWith("is not supported"));
  const wrong = decided.filter(
    ({ subject, status }) => status !== (onForge.get(subject)!.status === "Success" ? "proved" : "refuted"),
  );
  expect(wrong.map(({ subject, status, reason }) => `${subject} ${status} ${reason}`)).toEqual([]);
  expect(decided.length).toBeGreaterThan(0.9 * scripted.length);
  expect(decided.filter(({ status }) => status === "proved").length).toBeGreaterThan(scripted.length / 4);
});

test("invariants have the targets that Forge calls", () => {
  const invariants = proofs.filter(({ kind }) => kind === "invariant");
  const named = invariants.map(({ subject, reason = "" }) => [
    splitId(subject).contract,
    [...reason.matchAll(/`(.*?)`/g)].map(([, name]) => name).sort(),
  ]);
  const called = invariants.map(({ subject }) => [
    splitId(subject).contract,
    Object.keys(onForge.get(subject)!.kind.Invariant?.metrics ?? {})
      .map((name) => name.replace(/.*:/, ""))
      .sort(),
  ]);
  expect(named).toEqual(called);
  expect(new Set(called.map(([, names]) => String(names))).size).toBeGreaterThan(8);
});
