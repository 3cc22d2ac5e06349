// How many rewrites the equivalence check decides, and whether it is ever wrong.
import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { CLI, measure } from "./measure.js";
import { scratchFolder } from "./projects.js";
import { rewritesRepository } from "./rewrites/repository.js";

const SAMPLE_MILLISECONDS = 250;

/** The resident memory of everything that this process started: the command, its workers, Z3, Forge and solc. */
async function descendantsMegabytes() {
  const { stdout } = await promisify(execFile)("ps", ["-A", "-o", "pid=,ppid=,rss="]);
  const rows = stdout
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number));
  const below = (parent) =>
    rows.filter(([, ppid]) => ppid === parent).reduce((sum, [pid, , rss]) => sum + rss + below(pid), 0);
  return below(process.pid) / 1024;
}

async function review(root) {
  const config = join(scratchFolder(), "solassay.toml");
  writeFileSync(config, "time-limit = 240\n[equivalence]\nbudget = 240\n");
  let peak = 0;
  const sampler = setInterval(
    async () => (peak = Math.max(await descendantsMegabytes(), peak)),
    SAMPLE_MILLISECONDS,
  );
  const args = [
    CLI,
    "review",
    "--base",
    "main",
    "--checks",
    "equivalence",
    "--config",
    config,
    "--format",
    "json",
  ];
  const { stdout, seconds } = await measure(process.execPath, args, { cwd: root }).finally(() =>
    clearInterval(sampler),
  );
  return { proofs: JSON.parse(stdout).proofs ?? [], seconds, peak };
}

export default async function () {
  const { root, rewrites } = rewritesRepository();
  const { proofs, seconds, peak } = await review(root);
  const results = rewrites.map((rewrite) => {
    const own = proofs.find(({ subject }) => subject.startsWith(rewrite.id));
    // A right edit must leave every function that reaches it alone, not only the one that was edited.
    const users = proofs.filter(({ subject }) => subject.startsWith(`src/${rewrite.name}/`));
    const isFalseAlarm = rewrite.same && [own, ...users].some((proof) => proof?.status === "refuted");
    const isFalseProof = !rewrite.same && ["proved", "bounded"].includes(own?.status);
    return { ...rewrite, status: "missing", ...own, isWrong: isFalseAlarm || isFalseProof };
  });
  const count = (status) => results.filter((result) => result.status === status).length;
  const undecided = results.filter(({ status }) => !["proved", "bounded", "refuted"].includes(status));
  const wrong = results.filter(({ isWrong }) => isWrong);
  const real = results.filter(({ isReal }) => isReal).length;
  const times = results.map((result) => result.seconds ?? Infinity).sort((a, b) => a - b);
  const median = times[Math.floor(times.length / 2)];
  const decided = 1 - undecided.length / results.length;
  return [
    {
      name: "Rewrites",
      measured: `${results.length}: ${results.filter(({ same }) => !same).length} wrong on purpose, ${real} of Solmate, Solady or OpenZeppelin`,
      target: "at least 40, and 10 real",
      met: results.length >= 40 && real >= 10,
    },
    {
      name: "Wrong answers",
      measured: wrong.map(({ name }) => name).join(", ") || "0",
      target: "0",
      met: wrong.length === 0,
    },
    {
      name: "Decided",
      measured: `${(100 * decided).toFixed(0)}%: ${count("proved")} proved, ${count("bounded")} bounded, ${count("refuted")} refuted`,
      target: "at least 90%",
      met: decided >= 0.9,
    },
    {
      name: "Undecided",
      measured:
        undecided.map(({ name, reason = "not compared" }) => `${name} (${reason})`).join("; ") || "none",
    },
    {
      name: "Median solving time",
      measured: `${median.toFixed(2)} s (slowest ${times.at(-1).toFixed(1)} s)`,
      target: "under 2 s",
      met: median < 2,
    },
    {
      name: "Peak memory of all its processes, sampled",
      measured: `${peak.toFixed(0)} MB`,
      target: "under 2 GB",
      met: peak < 2048,
    },
    {
      name: "The whole review, with compiling and replaying",
      measured: `${seconds.toFixed(0)} s for ${proofs.length} functions`,
    },
  ];
}
