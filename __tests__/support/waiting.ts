import { spawnSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";

/** Waits for a condition. If it never holds, the test's own time limit fails the test. */
export async function until(holds: () => boolean) {
  while (!holds()) await sleep(25, undefined, { ref: false });
}

/** A process that has ended but was never reaped, as happens in containers, counts as gone. */
export function isRunning(pid: number) {
  const state = spawnSync("ps", ["-o", "stat=", "-p", String(pid)], { encoding: "utf8" }).stdout.trim();
  return state !== "" && !state.startsWith("Z");
}
