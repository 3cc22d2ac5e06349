import { spawn } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { basename, delimiter, isAbsolute, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { deferCleanUp } from "./cleanup.js";
import { UserError, hasCode, messageOf } from "./errors.js";

export interface RunOptions {
  cwd: string;
  env?: NodeJS.ProcessEnv;
  input?: string;
  timeoutSeconds?: number;
  signal?: AbortSignal;
  /** Takes standard output as it arrives, in which case the result holds none of it. */
  onOutput?: (chunk: Buffer) => void;
}

export interface RunResult {
  /** Null when a signal ended the program. */
  code: number | null;
  stdout: Buffer;
  stderr: string;
}

export class TimeoutError extends UserError {}

const MAX_STDERR_BYTES = 4 * 1024 * 1024;

function killWithChildren(pid: number | undefined): void {
  if (pid === undefined) return;
  try {
    process.kill(process.platform === "win32" ? pid : -pid, "SIGKILL");
  } catch (error) {
    if (!hasCode(error, "ESRCH", "EPERM")) throw error;
  }
}

/** Runs a program without a shell. Nothing that it started outlives it, its time limit or this process. */
export function run(program: string, args: readonly string[], options: RunOptions): Promise<RunResult> {
  const { cwd, env = process.env, input, timeoutSeconds, signal, onOutput } = options;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const child = spawn(program, args, { cwd, env, detached: process.platform !== "win32" });
    // With no process there may be no pipes either, as when file handles have run out.
    if (child.pid === undefined) {
      child.on("error", (error) => {
        const cause = hasCode(error, "ENOENT") ? "it was not found" : error.message;
        reject(new UserError(`Could not start ${program}: ${cause}.`));
      });
      return;
    }
    const kill = deferCleanUp(() => {
      killWithChildren(child.pid);
    });
    const stdout: Buffer[] = [];
    const stderr: Buffer[] = [];
    let stderrBytes = 0;
    let failure: Error | undefined;

    const stop = (error: Error): void => {
      failure ??= error;
      kill();
      child.stdout.destroy();
      child.stderr.destroy();
    };
    const abort = (): void => {
      stop(signal?.reason instanceof Error ? signal.reason : new Error("Cancelled."));
    };
    const timer =
      timeoutSeconds === undefined
        ? undefined
        : setTimeout(() => {
            stop(
              new TimeoutError(`${basename(program)} was stopped at its time limit of ${timeoutSeconds} s.`),
            );
          }, timeoutSeconds * 1000);
    signal?.addEventListener("abort", abort);

    child.stdout.on("data", (chunk: Buffer) => {
      try {
        if (onOutput) onOutput(chunk);
        else stdout.push(chunk);
      } catch (error) {
        stop(new UserError(`The output of ${basename(program)} could not be read: ${messageOf(error)}`));
      }
    });
    child.stderr.on("data", (chunk: Buffer) => {
      stderrBytes += chunk.length;
      if (stderrBytes <= MAX_STDERR_BYTES) stderr.push(chunk);
    });
    child.stdin.on("error", () => undefined).end(input);
    child.on("error", stop);
    child.on("exit", kill);
    child.on("close", (code) => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
      if (failure) reject(failure);
      else {
        const errors = stripVTControlCharacters(Buffer.concat(stderr).toString()).trim();
        resolve({ code, stdout: Buffer.concat(stdout), stderr: errors });
      }
    });
  });
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findOnPath(name: string): string | undefined {
  const file = process.platform === "win32" ? `${name}.exe` : name;
  return (process.env.PATH ?? "")
    .split(delimiter)
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, file))
    .find(isExecutable);
}
