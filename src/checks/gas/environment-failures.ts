import type { TestResult } from "../../forge/test-results.js";
import { suiteOf } from "../ids.js";

const UNSET_VARIABLE = /environment variable ["`]?(\w+)["`]? not found|Failed to resolve env var `(\w+)`/;
const NO_FORK = /^vm\.create(Select)?Fork: .*(could not instantiate|error sending request|invalid rpc url)/is;
const NO_FFI = /^vm\.\w+: FFI is disabled/;
/** Forge 1 refuses every test of a contract that has one of these. */
const REFUSED = /`testFail\*` has been removed/;

/** Why a failure says nothing about the change, if the test stopped for want of something that this run lacks. */
export function lackOf(
  { id, outcome, reason = "" }: TestResult,
  base: readonly TestResult[],
): string | undefined {
  if (outcome !== "failed") return undefined;
  const [, read, expanded] = UNSET_VARIABLE.exec(reason) ?? [];
  const variable = read ?? expanded;
  if (variable !== undefined) return `the environment lacks \`${variable}\``;
  const wasRefused = (): boolean =>
    base.some((each) => suiteOf(each.id) === suiteOf(id) && REFUSED.test(each.reason ?? ""));
  if (REFUSED.test(reason) && wasRefused())
    return "Forge refuses a contract with `testFail*` tests, on the base too";
  // One that passed on the base had all that it needed, so the change took that away.
  if (
    base.some(
      (each) =>
        suiteOf(each.id) === suiteOf(id) &&
        each.outcome === "passed" &&
        (each.id === id || id.endsWith(":setUp()")),
    )
  )
    return undefined;
  if (NO_FORK.test(reason)) return "the chain to fork cannot be reached";
  return NO_FFI.test(reason) ? "`ffi` is off" : undefined;
}
