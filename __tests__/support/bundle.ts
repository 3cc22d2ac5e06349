import { spawn } from "node:child_process";
import { join, resolve } from "node:path";

/** Built from the source before the tests start, unless the variable names another. */
export const DIST = resolve(process.env.SOLASSAY_DIST ?? "dist");

export interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
}

export function startNode(args: string[], cwd: string, env: NodeJS.ProcessEnv = {}) {
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, ...env } });
  const outcome: Outcome = { code: null, stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (outcome.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (outcome.stderr += text));
  const done = new Promise<Outcome>((settle) => child.on("close", (code) => settle({ ...outcome, code })));
  return { child, done };
}

export function solassay(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}) {
  return startNode([join(DIST, "cli.js"), ...args], cwd, env).done;
}

/** Runs a command with `--format json` and reads its report. */
export async function reportOf(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}) {
  const outcome = await solassay(cwd, [...args, "--format", "json"], env);
  if (outcome.stdout === "") throw new Error(`No report was printed:\n${outcome.stderr}`);
  return { ...outcome, report: JSON.parse(outcome.stdout) };
}
