import { TimeoutError } from "./process.js";

/** The time that a check may take. */
export interface Budget {
  /** Fires when the time is up. A child process that was given it is stopped, with a `BudgetSpent` error. */
  signal: AbortSignal;
  secondsLeft: () => number;
}

export class BudgetSpent extends TimeoutError {}

export function startBudget(seconds: number): Budget {
  const controller = new AbortController();
  const end = performance.now() + seconds * 1000;
  const expire = (): void => {
    controller.abort(new BudgetSpent(`The time budget of ${Math.max(0, Math.round(seconds))} s ran out.`));
  };
  if (seconds <= 0) expire();
  else if (Number.isFinite(seconds)) setTimeout(expire, seconds * 1000).unref();
  return { signal: controller.signal, secondsLeft: () => Math.max(0, (end - performance.now()) / 1000) };
}
