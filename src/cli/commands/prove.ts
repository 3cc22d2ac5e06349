import type { Command } from "commander";
import type { Shard } from "../../checks/check.js";
import type { ProveOptions } from "../../checks/proofs/standalone.js";
import { FILTER_NAMES } from "../../forge/filters.js";
import { runStandalone } from "../../review/standalone.js";
import {
  parseSeconds,
  requestFrom,
  shardOption,
  withCommonOptions,
  withOverrides,
  withQueryDump,
  type CommonOptions,
  type Session,
} from "../command.js";
import { deliver } from "../output.js";

const DEFAULT_TEST_TIMEOUT = 60;

export function addProve(program: Command, session: Session): void {
  const command = withQueryDump(withCommonOptions(program.command("prove")))
    .description("prove fuzz tests for all inputs, and invariants to a depth")
    .option("--budget <seconds>", "the time for all tests together (default: no limit)", parseSeconds)
    .option("--test-timeout <seconds>", "the time for one test", parseSeconds, DEFAULT_TEST_TIMEOUT)
    .addOption(shardOption());
  const overrides = withOverrides(command, [...FILTER_NAMES, "depth", "profile", "timeout"]);
  command.action(async (options: CommonOptions & ProveOptions & { shard?: Shard }) => {
    const { proveProject } = await import("../../checks/proofs/standalone.js");
    const request = { ...(await requestFrom(options, overrides, session)), shard: options.shard };
    const report = await runStandalone(request, { proofs: (context) => proveProject(context, options) });
    session.finish(await deliver(report, options, request.repository));
  });
}
