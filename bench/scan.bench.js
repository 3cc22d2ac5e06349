// Whole-process `scan` of OpenZeppelin against solhint, ten copies of it, and a review of 3,000 changed files.
import { cpSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { CLI, measure } from "./measure.js";
import { asRepository, scratchFolder } from "./projects.js";

const MODULES = resolve(import.meta.dirname, "../node_modules");
const RUNS = 3;
const CHANGED_FILES = 3000;

function openZeppelin(copies) {
  const root = scratchFolder();
  const source = join(MODULES, "@openzeppelin/contracts");
  for (const path of readdirSync(source, { recursive: true }).filter((each) => each.endsWith(".sol"))) {
    for (let copy = 0; copy < copies; copy++)
      cpSync(join(source, path), join(root, `contracts/${copy}`, path));
  }
  return root;
}

/** The run with the median time. A run that did not analyse the code is no measurement. */
async function median(runs, args, cwd, succeeded) {
  const results = [];
  for (let run = 0; run < runs; run++) {
    const result = await measure(process.execPath, args, { cwd });
    if (!succeeded(result))
      throw new Error(`${args.join(" ")} failed:\n${result.stderr}${result.stdout.slice(0, 500)}`);
    results.push(result);
  }
  return results.sort((a, b) => a.seconds - b.seconds)[Math.floor(runs / 2)];
}

const analysed = ({ stdout }) => ["pass", "fail"].includes(JSON.parse(stdout).checks.detect?.status);
const scan = (root, runs) => median(runs, [CLI, "scan", "--format", "json"], root, analysed);

function solhint(root) {
  writeFileSync(join(root, ".solhint.json"), JSON.stringify({ extends: "solhint:recommended" }));
  const args = [
    join(MODULES, "solhint/solhint.js"),
    "--disc",
    "--noPoster",
    "--formatter",
    "unix",
    "contracts/**/*.sol",
  ];
  return median(1, args, root, ({ stdout }) => stdout.includes(".sol:"));
}

function largeChange() {
  const root = scratchFolder();
  const write = (statement) => {
    for (let index = 0; index < CHANGED_FILES; index++) {
      const text = `contract C${index} {\n  uint256 public total;\n  function add() external {\n    ${statement}\n  }\n}\n`;
      writeFileSync(join(root, `src/C${index}.sol`), text);
    }
  };
  mkdirSync(join(root, "src"));
  write("total += 1;");
  asRepository(root);
  write("for (uint256 i; i < 9; ++i) total += i;");
  const foundAll = ({ stdout }) => JSON.parse(stdout).findings.length === CHANGED_FILES;
  return median(
    1,
    [CLI, "review", "--base", "main", "--checks", "detect", "--format", "json"],
    root,
    foundAll,
  );
}

export default async function () {
  const root = openZeppelin(1);
  const [ours, peer] = [await scan(root, RUNS), await solhint(root)];
  const [tenfold, review] = [await scan(openZeppelin(10), 1), await largeChange()];
  const [speedUp, growth] = [peer.seconds / ours.seconds, tenfold.seconds / ours.seconds];
  const time = ({ seconds }) => `${seconds.toFixed(1)} s`;
  const memory = ({ peakMegabytes }) => `${peakMegabytes.toFixed(0)} MB`;
  return [
    {
      name: "`scan` of OpenZeppelin against solhint",
      measured: `${speedUp.toFixed(1)}× faster (${time(ours)} against ${time(peer)})`,
      target: "at least 10×",
      met: speedUp >= 10,
    },
    {
      name: "Its peak memory",
      measured: memory(ours),
      target: "under 400 MB",
      met: ours.peakMegabytes < 400,
    },
    {
      name: "Ten times the code",
      measured: `${growth.toFixed(1)}× the time (${time(tenfold)}, ${memory(tenfold)})`,
      target: "at most 12×",
      met: growth <= 12,
    },
    {
      name: "`detect` on a change to 3,000 small files, each with a finding",
      measured: `${time(review)}, ${memory(review)}`,
    },
  ];
}
