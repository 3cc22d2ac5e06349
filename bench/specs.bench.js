// OpenZeppelin's Certora specs: how long they take, what is reported on them, and whether planted faults are found.
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CLI, measure } from "./measure.js";
import { OPENZEPPELIN, createProject } from "./verify/project.js";

const RUNS = 3;
const RULE_OPENING = /^rule \w+\s*(\([^)]*\))?\s*(filtered\s*\{[^}]*\})?\s*\{/gm;

/** Each is put at the start of every rule. */
const FAULTS = {
  "cvl-vacuous-rule": "uint256 p1; uint256 p2; require p1 > p2 + 1; require p2 >= p1;",
  "cvl-tautology": "uint128 p1; assert p1 + p1 < max_uint256;",
  "cvl-stale-last-reverted": "env p1; planted@withrevert(p1); assert plantedView(p1) => lastReverted;",
};

async function scan(folder) {
  const args = [CLI, "scan", "certora/specs", "certora/confs", "--format", "json"];
  const { stdout, seconds } = await measure(process.execPath, args, { cwd: folder });
  const { findings, checks } = JSON.parse(stdout);
  if (checks.specs.reason !== undefined)
    throw new Error(`The specs were not fully checked: ${checks.specs.reason}`);
  return { findings, seconds };
}

async function plantedRow(folder, [rule, fault]) {
  const specs = join(OPENZEPPELIN, "certora/specs");
  let planted = 0;
  for (const name of readdirSync(specs).filter((each) => each.endsWith(".spec"))) {
    const text = readFileSync(join(specs, name), "utf8");
    planted += text.match(RULE_OPENING)?.length ?? 0;
    writeFileSync(join(folder, "certora/specs", name), text.replace(RULE_OPENING, `$& ${fault}`));
  }
  const { findings } = await scan(folder);
  const found = findings.filter((finding) => finding.rule === rule).length;
  const others = findings.length - found;
  return {
    name: `\`${rule}\` planted in every rule`,
    measured: `${found} of ${planted} found, ${others} other findings`,
    target: "all, and no others",
    met: found === planted && others === 0,
  };
}

export default async function benchmark() {
  const folder = mkdtempSync(join(tmpdir(), "solassay-specs-"));
  try {
    createProject(folder);
    const runs = [];
    for (let run = 0; run < RUNS; run++) runs.push(await scan(folder));
    const { seconds, findings } = runs.sort((a, b) => a.seconds - b.seconds)[RUNS >> 1];
    const high = findings.filter(({ severity }) => severity === "high").length;
    const rows = [
      {
        name: `OpenZeppelin's 26 specs with their contracts, median of ${RUNS}`,
        measured: `${seconds.toFixed(1)} s`,
        target: "under 5 s",
        met: seconds < 5,
      },
      {
        name: "Findings on them",
        measured: `${high} high, ${findings.length - high} others`,
        target: "none high",
        met: high === 0,
      },
    ];
    for (const fault of Object.entries(FAULTS)) rows.push(await plantedRow(folder, fault));
    return rows;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
