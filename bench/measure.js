import { execFile, spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const CLI = resolve(process.env.SOLASSAY_DIST ?? join(import.meta.dirname, "../dist"), "cli.js");

const SAMPLE_MILLISECONDS = 500;

/** Samples the resident memory of a process and all below it. The function that it returns stops, and gives the peak. */
function watchTree(root) {
  let peak = 0;
  const sample = (_, listing) => {
    const processes = listing
      .trim()
      .split("\n")
      .map((line) => line.trim().split(/\s+/).map(Number));
    const tree = new Set(processes.filter(([pid]) => pid === root));
    for (const [pid] of tree) for (const each of processes) if (each[1] === pid) tree.add(each);
    peak = Math.max(peak, [...tree].reduce((total, [, , kilobytes]) => total + kilobytes, 0) / 1024);
  };
  const timer = setInterval(
    () => execFile("ps", ["-A", "-o", "pid=,ppid=,rss="], sample),
    SAMPLE_MILLISECONDS,
  );
  return () => {
    clearInterval(timer);
    return peak;
  };
}

/**
 * Runs a program to its end. For Node, `peakMegabytes` is the peak resident memory of that one process,
 * without its children unless `withChildren` is set.
 */
export async function measure(program, args, { cwd, env = {}, withChildren = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "solassay-bench-"));
  const peakFile = join(folder, "peak");
  const probe =
    program === process.execPath ? ["--require", join(import.meta.dirname, "report-peak.cjs")] : [];
  const start = performance.now();
  const child = spawn(program, [...probe, ...args], {
    cwd,
    env: { ...process.env, ...env, BENCH_PEAK_FILE: peakFile },
  });
  const stopWatching = withChildren ? watchTree(child.pid) : undefined;
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  const code = await new Promise((settle, fail) => child.on("close", settle).on("error", fail));
  const seconds = (performance.now() - start) / 1000;
  const own = existsSync(peakFile) ? Number(readFileSync(peakFile, "utf8")) / 1024 : undefined;
  const peakMegabytes = stopWatching ? Math.max(own ?? 0, stopWatching()) : own;
  rmSync(folder, { recursive: true });
  return { seconds, peakMegabytes, code, ...output };
}
