import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";

const pending: (() => void)[] = [];

function runPending(): void {
  // Newest first: a child process must die before the folder that it writes to is removed.
  for (const cleanUp of pending.splice(0).reverse()) cleanUp();
}

let listening = false;

function listen(): void {
  if (listening) return;
  listening = true;
  process.on("exit", runPending);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
}

/** Runs `cleanUp` once: when the returned function is called, or else when the process ends or is interrupted. */
export function deferCleanUp(cleanUp: () => void): () => void {
  listen();
  pending.push(cleanUp);
  return () => {
    const index = pending.indexOf(cleanUp);
    if (index < 0) return;
    pending.splice(index, 1);
    cleanUp();
  };
}

export interface TemporaryFolder {
  path: string;
  remove: () => void;
}

export function temporaryFolder(parent = tmpdir()): TemporaryFolder {
  listen();
  const path = realpathSync(mkdtempSync(join(parent, "solassay-")));
  const remove = deferCleanUp(() => {
    rmSync(path, { recursive: true, force: true, maxRetries: 5 });
  });
  return { path, remove };
}

export async function withTemporaryFolder<T>(use: (path: string) => Promise<T>, parent?: string): Promise<T> {
  const folder = temporaryFolder(parent);
  try {
    return await use(folder.path);
  } finally {
    folder.remove();
  }
}
