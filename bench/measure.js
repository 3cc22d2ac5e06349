import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const CLI = resolve(process.env.SOLASSAY_DIST ?? join(import.meta.dirname, "../dist"), "cli.js");

/**
 * Runs a program to its end. For Node, `peakMegabytes` is the peak resident memory of that one process,
 * without its children.
 */
export async function measure(program, args, { cwd, env = {} } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "solassay-bench-"));
  const peakFile = join(folder, "peak");
  const probe =
    program === process.execPath ? ["--require", join(import.meta.dirname, "report-peak.cjs")] : [];
  const start = performance.now();
  const child = spawn(program, [...probe, ...args], {
    cwd,
    env: { ...process.env, ...env, BENCH_PEAK_FILE: peakFile },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  const code = await new Promise((settle, fail) => child.on("close", settle).on("error", fail));
  const seconds = (performance.now() - start) / 1000;
  const peakMegabytes = existsSync(peakFile) ? Number(readFileSync(peakFile, "utf8")) / 1024 : undefined;
  rmSync(folder, { recursive: true });
  return { seconds, peakMegabytes, code, ...output };
}
