// A review of Solmate with one file changed, against plain `forge snapshot` with the same Forge and solc.
import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { CLI, measure } from "./measure.js";
import { edit, scratchFolder, solmate } from "./projects.js";
import { fromSource } from "../scripts/source.js";

const GATE = "detect,gas,layout";
const seconds = (value) => `${value.toFixed(1)} s`;

/** A cache with the tools installed and no measurements. */
function emptyCache(tools) {
  const cache = scratchFolder();
  mkdirSync(tools, { recursive: true });
  symlinkSync(tools, join(cache, "tools"));
  return cache;
}

async function review(root, cache, checks) {
  const args = [CLI, "review", "--format", "json", ...(checks ? ["--checks", checks] : [])];
  const result = await measure(process.execPath, args, { cwd: root, env: { SOLASSAY_CACHE_DIR: cache } });
  if (result.code === 2)
    throw new Error(`The review failed: ${result.stderr}${result.stdout.slice(0, 2000)}`);
  return { ...result, report: JSON.parse(result.stdout) };
}

/** How long after one progress line the next came, or the end. */
function stepSeconds({ stderr, seconds: total }, step) {
  const lines = [...stderr.matchAll(/^\[\s*([\d.]+)s\] (?!Still working)(.*)$/gm)];
  const index = lines.findIndex(([, , message]) => message.startsWith(step));
  if (index < 0) throw new Error(`The review had no step "${step}".`);
  return Number(lines[index + 1]?.[1] ?? total) - Number(lines[index][1]);
}

export default async function run() {
  const { findForge } = await fromSource("src/forge/toolchain.ts");
  const { provideSolcJs } = await fromSource("src/forge/solc-js.ts");
  const { cacheFolder } = await fromSource("src/support/environment.ts");
  const forge = await findForge(console.error);
  const env = await provideSolcJs(["0.8.15"], join(scratchFolder(), "home"), console.error);
  async function snapshot(root) {
    const cwd = scratchFolder();
    cpSync(root, cwd, { recursive: true });
    const result = await measure(forge.path, ["snapshot", "--allow-failure"], { cwd, env });
    if (result.code !== 0) throw new Error(`forge snapshot failed: ${result.stderr}`);
    return result.seconds;
  }

  const root = solmate();
  const cache = emptyCache(cacheFolder("tools"));
  edit(root, "README.md", "solmate", "Solmate");
  const idle = await review(root, cache);
  const base = await snapshot(root);
  edit(
    root,
    "src/tokens/ERC20.sol",
    "mapping(address => uint256) public nonces;",
    "mapping(address => uint256) public nonces;\n\n    uint256 internal approvals;",
  );
  edit(
    root,
    "src/tokens/ERC20.sol",
    "allowance[msg.sender][spender] = amount;",
    "allowance[msg.sender][spender] = amount;\n        approvals++;",
  );
  const head = await snapshot(root);
  const cold = await review(root, cache, GATE);
  const warm = await review(root, cache, GATE);
  if (cold.code !== 1 || JSON.stringify(cold.report.gas) !== JSON.stringify(warm.report.gas)) {
    throw new Error("The added storage write must block, with the same figures cold and warm.");
  }

  edit(root, "src/tokens/ERC20.sol", "approvals++;", "approvals += chainTag;");
  edit(
    root,
    "src/tokens/ERC20.sol",
    "uint256 internal approvals;",
    "uint256 internal approvals;\n    uint256 private chainTag = 1;",
  );
  const evidence = await review(root, cache, `${GATE},evidence`);
  if (!evidence.report.findings.some(({ fix }) => fix?.gasSaved)) throw new Error("No fix was measured.");

  const ratio = (name, taken, against, most) => ({
    name,
    measured: `${(taken / against).toFixed(2)}× (${seconds(taken)} against ${seconds(against)})`,
    target: most && `at most ${most}×`,
    met: taken / against <= most,
  });
  const [functions, causes] = ["Measuring functions", "Tracing"].map((step) => stepSeconds(cold, step));
  const peak = Math.max(cold.peakMegabytes, warm.peakMegabytes);
  return [
    ratio("Cold review against two cold snapshots", cold.seconds, base + head, 0.8),
    ratio("Review with a warm base against one snapshot", warm.seconds, head, 1.15),
    ratio(
      "Cold review against itself without function figures and causes",
      cold.seconds,
      cold.seconds - functions - causes,
      1.3,
    ),
    ratio("Review that measures a fix against one that does not", evidence.seconds, warm.seconds),
    {
      name: "Peak memory of our own process",
      measured: `${peak.toFixed(0)} MB`,
      target: "under 300 MB",
      met: peak < 300,
    },
    {
      name: "A change to the README alone",
      measured: `${idle.seconds.toFixed(2)} s`,
      target: "under 1 s",
      met: idle.seconds < 1,
    },
  ];
}
