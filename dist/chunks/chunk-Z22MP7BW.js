import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);
import {
  STABLE_FUZZING,
  resultStream,
  toTestResult
} from "./chunk-EL472VP3.js";
import {
  filterArguments
} from "./chunk-YIAD5JCJ.js";
import {
  array,
  number,
  object,
  record,
  string,
  tuple,
  union
} from "./chunk-35PUR3DK.js";
import {
  UserError
} from "./chunk-T33RERRH.js";

// src/forge/trial.ts
import { rmSync } from "node:fs";
import { join } from "node:path";
var ALLOW_WARNINGS = { FOUNDRY_DENY: "never", FOUNDRY_DENY_WARNINGS: "false" };
var FAILURES = ".solassay-failures";
var ENVIRONMENT = {
  ...ALLOW_WARNINGS,
  // Forge starts by asking git for submodules. That shell script takes as long as a few tests do, and a
  // scratch copy is no repository, so git is left without the script.
  GIT_EXEC_PATH: FAILURES,
  FOUNDRY_FUZZ_SHOW_LOGS: "false",
  FOUNDRY_FUZZ_FAILURE_PERSIST_DIR: `${FAILURES}/fuzz`,
  FOUNDRY_INVARIANT_FAILURE_PERSIST_DIR: `${FAILURES}/invariant`,
  FOUNDRY_INVARIANT_SHRINK_RUN_LIMIT: "0"
};
var traceNode = object({ trace: object({ status: string().nullish(), gas_used: number() }) });
var details = object({
  duration: union([string(), object({ secs: number(), nanos: number() })]).default(""),
  kind: object({ Unit: object({ gas: number() }).optional() }),
  labeled_addresses: record(string(), string()).default({}),
  traces: array(tuple([string(), object({ arena: array(traceNode) })])).catch([])
});
var SECONDS_IN = { h: 3600, m: 60, s: 1, ms: 1e-3 };
function secondsOf(duration) {
  if (typeof duration !== "string") return duration.secs + duration.nanos / 1e9;
  const parts = [...duration.matchAll(/(\d+)(\S+)/g)];
  return parts.reduce((sum, [, count, unit = ""]) => sum + Number(count) * (SECONDS_IN[unit] ?? 0), 0);
}
function toTrialResult(id, raw) {
  const { kind, outcome, reason } = toTestResult(id, raw);
  const { duration, labeled_addresses, traces, ...rest } = details.parse(raw);
  const calls = traces.flatMap(([, { arena }]) => arena.map(({ trace }) => trace));
  return {
    ...{ id, kind, outcome, reason },
    seconds: secondsOf(duration),
    gasUsed: rest.kind.Unit?.gas ?? 0,
    rejectedTooMany: kind === "fuzz" && /rejected too many inputs/.test(reason ?? ""),
    labelled: Object.keys(labeled_addresses),
    ranOutOfGas: calls.reduce(
      (most, call) => Math.max(most, call.status === "OutOfGas" ? call.gas_used : 0),
      0
    )
  };
}
async function runTrial(forge, trial) {
  rmSync(join(forge.root, FAILURES), { recursive: true, force: true });
  const results = [];
  const stream = resultStream((id, raw) => results.push(toTrialResult(id, raw)));
  const args = [
    ...["test", "--json", "--allow-failure", "--fuzz-seed", trial.seed],
    ...trial.failFast ? ["--fail-fast"] : [],
    ...filterArguments(trial.filters)
  ];
  const { stderr } = await forge.run(args, {
    signal: trial.signal,
    env: {
      ...ENVIRONMENT,
      ...trial.usesDictionary ? {} : STABLE_FUZZING,
      FOUNDRY_VERBOSITY: trial.traces ? "3" : "0",
      ...trial.env
    },
    onOutput(chunk) {
      trial.onBytes?.(chunk.length);
      stream.write(chunk);
    }
  });
  const said = stderr || stream.preamble();
  if (stream.isComplete() || /No tests (found|match)|Nothing to compile/.test(stream.preamble() + stderr))
    return results;
  throw new UserError(`\`forge test\` ended without a result: ${said.slice(0, 500) || "it printed nothing"}`);
}

export {
  ALLOW_WARNINGS,
  runTrial
};
