import { Script, createContext } from "node:vm";
import { hasCode } from "../../support/errors.js";

const sandbox = createContext({});
const runTask = new Script("task()");

/** Runs synchronous work, WebAssembly included, and abandons it with undefined when time is up. */
export function withDeadline<T>(milliseconds: number, task: () => T): T | undefined {
  sandbox.task = task;
  try {
    return runTask.runInContext(sandbox, { timeout: Math.max(1, Math.ceil(milliseconds)) }) as T;
  } catch (error) {
    if (hasCode(error, "ERR_SCRIPT_EXECUTION_TIMEOUT")) return undefined;
    throw error;
  } finally {
    sandbox.task = undefined;
  }
}
