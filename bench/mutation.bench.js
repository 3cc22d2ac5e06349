// `solassay mutate` against recompiling and testing each mutant, with the same Forge, solc and test files.
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fromSource } from "../scripts/source.js";
import { CLI, measure } from "./measure.js";
import { scratchFolder, solmate, v4Core } from "./projects.js";

const SUBJECTS = [
  {
    name: "Solmate's ERC20",
    create: solmate,
    solc: "0.8.15",
    file: "src/tokens/ERC20.sol",
    filter: [],
    /** The files that do not import it are removed for the baseline, as the campaign does for itself. */
    testFolder: "src/test",
    tests: /^(ERC20|ERC4626|WETH|CREATE3|SafeTransferLib)\.t\.sol$/,
    samples: 3,
    target: 10,
  },
  {
    name: "v4-core's BitMath, via IR, with its own test file",
    create: v4Core,
    solc: "0.8.26",
    file: "src/libraries/BitMath.sol",
    filter: ["--match-path", "test/libraries/BitMath.t.sol"],
    samples: 2,
  },
];
const LEAST_MUTANTS = 40;
const JUDGED = ["killed", "survived", "uncovered", "timeout"];

async function campaign({ create, file, filter }) {
  const args = [CLI, "mutate", file, "--fresh", "--format", "json", ...filter];
  const { code, seconds, stdout, stderr } = await measure(process.execPath, args, { cwd: create() });
  if (code !== 0) throw new Error(`The campaign failed: ${stderr}${stdout.slice(0, 2000)}`);
  const judged = JSON.parse(stdout).mutation.mutants.filter(({ status }) => JUDGED.includes(status));
  return { judged, seconds };
}

function withMutant(text, { span, original, replacement }) {
  const before = text.split("\n").slice(0, span.line - 1);
  const start = before.reduce((sum, line) => sum + line.length + 1, span.column - 1);
  return text.slice(0, start) + replacement + text.slice(start + original.length);
}

/** The mean seconds for a mutant. The first build is not counted, and nothing unrelated is compiled. */
async function recompiling(subject, mutants) {
  const { findForge } = await fromSource("src/forge/toolchain.ts");
  const { provideSolcJs } = await fromSource("src/forge/solc-js.ts");
  const forge = await findForge(console.error);
  const env = {
    ...(await provideSolcJs([subject.solc], join(scratchFolder(), "home"), console.error)),
    FOUNDRY_LINT_LINT_ON_BUILD: "false",
    FOUNDRY_FUZZ_DICTIONARY_WEIGHT: "0",
  };
  const cwd = subject.create();
  for (const name of subject.testFolder ? readdirSync(join(cwd, subject.testFolder)) : []) {
    if (name.endsWith(".t.sol") && !subject.tests.test(name)) rmSync(join(cwd, subject.testFolder, name));
  }
  if (subject.filter.length > 0) keepOnly(cwd, [subject.file, subject.filter[1]]);
  const run = (...args) => measure(forge.path, args, { cwd, env });
  const first = await run("build");
  if (first.code !== 0) throw new Error(`The baseline does not build: ${first.stderr}`);

  const [path, totals] = [join(cwd, subject.file), { build: 0, test: 0, agreed: 0 }];
  const text = readFileSync(path, "utf8");
  for (const mutant of mutants) {
    writeFileSync(path, withMutant(text, mutant));
    const build = await run("build");
    if (build.code !== 0) throw new Error(`A mutant does not build: ${build.stderr}`);
    const test = await run("test", "--fuzz-seed", "0x1");
    totals.build += build.seconds / mutants.length;
    totals.test += test.seconds / mutants.length;
    totals.agreed += Number((test.code !== 0) === ["killed", "timeout"].includes(mutant.status));
  }
  return totals;
}

function keepOnly(root, kept) {
  for (const folder of ["src", "test"]) {
    for (const name of readdirSync(join(root, folder), { recursive: true })) {
      if (name.endsWith(".sol") && !kept.includes(`${folder}/${name}`)) rmSync(join(root, folder, name));
    }
  }
}

export default async function run() {
  const rows = [];
  for (const subject of SUBJECTS) {
    const { name, samples, target } = subject;
    const { judged, seconds } = await campaign(subject);
    const sample = Array.from(
      { length: samples },
      (_, index) => judged[Math.floor(((index + 0.5) * judged.length) / samples)],
    );
    const { build, test, agreed } = await recompiling(subject, sample);
    const each = seconds / judged.length;
    const against = (baseline) =>
      `1/${(baseline / each).toFixed(1)} (${each.toFixed(2)} s against ${baseline.toFixed(1)} s)`;
    rows.push(
      {
        name: `${name}: a mutant, builds included, against recompiling and testing`,
        measured: `${against(build + test)}, ${judged.length} mutants`,
        target: target && `at most 1/${target}, over at least ${LEAST_MUTANTS} mutants`,
        met: each * target <= build + test && judged.length >= LEAST_MUTANTS,
      },
      { name: `${name}: the same against recompiling alone`, measured: against(build) },
      {
        name: `${name}: recompiled mutants with the same verdict`,
        measured: `${agreed} of ${samples}`,
        target: "all",
        met: agreed === samples,
      },
    );
  }
  return rows;
}
