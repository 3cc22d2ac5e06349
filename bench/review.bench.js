// A review of Solmate with one file changed, against one cold `forge snapshot` of all of it, with the same Forge and solc.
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

async function review(root, cache, checks, ...flags) {
  const args = [CLI, "review", "--format", "json", ...(checks ? ["--checks", checks] : []), ...flags];
  const result = await measure(process.execPath, args, { cwd: root, env: { SOLASSAY_CACHE_DIR: cache } });
  if (result.code === 2)
    throw new Error(`The review failed: ${result.stderr}${result.stdout.slice(0, 2000)}`);
  return { ...result, report: JSON.parse(result.stdout) };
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

  const coldReview = (root, checks) => review(root, emptyCache(cacheFolder("tools")), checks);
  const edited = (path, from, to) => {
    const root = solmate();
    edit(root, path, from, to);
    return root;
  };

  const whole = await snapshot(solmate());
  const idle = await coldReview(edited("README.md", "solmate", "Solmate"));
  const comment = await coldReview(edited("src/tokens/ERC20.sol", "Modern and gas", "A modern and gas"));

  const owned = edited(
    "src/auth/Owned.sol",
    "owner = newOwner;",
    "if (newOwner != address(1)) owner = newOwner;",
  );
  const [gate, all] = [await coldReview(owned, GATE), await coldReview(owned)];
  const unfinished = Object.entries(all.report.checks).filter(
    ([, { status, incomplete, reason = "" }]) => status === "error" || incomplete || /time/.test(reason),
  );
  if (unfinished.length > 0) throw new Error(`Not every check finished: ${JSON.stringify(unfinished)}`);

  // Every suite that deploys a token reaches this.
  const write = "balanceOf[to] += amount;\n        }\n\n        emit Transfer(address(0), to, amount);";
  const wide = edited("src/tokens/ERC20.sol", write, `${write}\n        nonces[address(1)]++;`);
  const cache = emptyCache(cacheFolder("tools"));
  const [cold, warm] = [await review(wide, cache, GATE), await review(wide, cache, GATE)];
  if (cold.code !== 1 || JSON.stringify(cold.report.blockers) !== JSON.stringify(warm.report.blockers)) {
    throw new Error("The added storage write must block, with the same figures cold and warm.");
  }
  const everything = await review(wide, cache, GATE, "--all-tests").then(() =>
    review(wide, cache, GATE, "--all-tests"),
  );

  const ratio = (name, { seconds: taken }, most) => ({
    name,
    measured: `${(taken / whole).toFixed(2)}× (${seconds(taken)} against ${seconds(whole)})`,
    target: most && `at most ${most}×`,
    met: taken / whole <= most,
  });
  const peak = Math.max(
    ...[comment, gate, all, cold, warm, everything].map(({ peakMegabytes }) => peakMegabytes),
  );
  return [
    ratio("A comment, with the default checks", comment, 0.1),
    ratio("The gate on one line of `Owned`", gate, 0.3),
    ratio("All default checks on that line", all, 0.8),
    ratio("The gate on `ERC20._mint`", cold),
    ratio("The same with a cached base", warm, 1.15),
    ratio("The same with a cached base and `--all-tests`", everything, 1.15),
    {
      name: "Peak memory of our own process",
      measured: `${peak.toFixed(0)} MB`,
      target: "under 400 MB",
      met: peak < 400,
    },
    {
      name: "A change to the README alone",
      measured: `${idle.seconds.toFixed(2)} s`,
      target: "under 1 s",
      met: idle.seconds < 1,
    },
  ];
}
