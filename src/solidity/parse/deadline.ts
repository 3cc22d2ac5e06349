import { Script, createContext } from "node:vm";
import { hasCode } from "../../support/errors.js";

const sandbox = createContext({});
const runTask = new Script("task()");

/** A process that was suspended used next to nothing, which says little about its share from now on. */
const MAX_STRETCH = 16;

function runFor<T>(milliseconds: number, task: () => T): { result: T } | undefined {
  sandbox.task = task;
  try {
    return { result: runTask.runInContext(sandbox, { timeout: Math.ceil(milliseconds) }) as T };
  } catch (error) {
    if (hasCode(error, "ERR_SCRIPT_EXECUTION_TIMEOUT")) return undefined;
    throw error;
  } finally {
    sandbox.task = undefined;
  }
}

function processorMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * Runs synchronous work, WebAssembly included, and abandons it with undefined once one attempt has had that much
 * processor time. Node can only interrupt by the clock, so on a busy machine the task is started again with longer.
 */
export function withDeadline<T>(
  milliseconds: number,
  task: () => T,
  spent = processorMilliseconds,
): T | undefined {
  for (let allowed = milliseconds * 1.1; ;) {
    const start = spent();
    const finished = runFor(allowed, task);
    const used = spent() - start;
    if (finished || used >= milliseconds) return finished?.result;
    allowed *= Math.min(MAX_STRETCH, (2 * milliseconds) / used);
  }
}
