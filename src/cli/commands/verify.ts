import { relative, resolve } from "node:path";
import type { Command } from "commander";
import type { Shard } from "../../checks/check.js";
import { runStandalone } from "../../review/standalone.js";
import { UserError } from "../../support/errors.js";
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

interface Options extends CommonOptions {
  verify?: string;
  rule: string[];
  method: string[];
  link: string[];
  solc?: string;
  loopIter?: string;
  optimisticLoop?: boolean;
  coverage?: boolean;
  budget?: number;
  ruleTimeout: number;
  shard?: Shard;
}

const DEFAULT_RULE_TIMEOUT = 60;

const collect = (value: string, earlier: string[]): string[] => [...earlier, value];

/** As a conf in this folder would hold them. */
function settingsFrom(
  paths: readonly string[],
  { verify, link, solc, loopIter, optimisticLoop }: Options,
): Record<string, unknown> {
  if (verify !== undefined && paths.length === 0)
    throw new UserError(
      "--verify needs the source files: solassay verify src/Token.sol --verify Token:Token.spec",
    );
  if (loopIter !== undefined && !/^\d+$/.test(loopIter))
    throw new UserError(`--loop-iter takes a whole number, not ${loopIter}.`);
  const local = (path: string): string => relative(".", path);
  const sources = verify !== undefined && {
    files: paths.map(local),
    verify: verify.replace(/(?<=:).+/, local),
  };
  const given = {
    ...sources,
    link: link.length > 0 ? link : undefined,
    solc,
    loop_iter: loopIter,
    optimistic_loop: optimisticLoop,
  };
  return Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
}

export function addVerify(program: Command, session: Session): void {
  const command = withQueryDump(withCommonOptions(program.command("verify")))
    .description("prove the rules and invariants of Certora specs")
    .argument("[paths...]", "confs or folders of them (default: every conf), or with --verify, source files")
    .option("--verify <Contract:spec>", "the contract and the spec to run, without a conf")
    .option("--rule <name>", "run only this rule; * is any text (repeatable)", collect, [])
    .option(
      "--method <signature>",
      "run parametric rules and invariants only on this method (repeatable)",
      collect,
      [],
    )
    .option("--link <Contract:variable=Other>", "as `link` in a conf (repeatable)", collect, [])
    .option("--solc <version>", "as `solc` in a conf")
    .option("--loop-iter <count>", "as `loop_iter` in a conf")
    .option("--optimistic-loop", "as `optimistic_loop` in a conf")
    .option("--coverage", "show which lines of the specs and contracts the proofs need")
    .option("--budget <seconds>", "the time for all rules together (default: no limit)", parseSeconds)
    .option(
      "--rule-timeout <seconds>",
      "the time for one rule on one method",
      parseSeconds,
      DEFAULT_RULE_TIMEOUT,
    )
    .addOption(shardOption());
  const overrides = withOverrides(command, []);
  command.action(async (paths: string[], options: Options) => {
    const { verifyProject } = await import("../../checks/verify/standalone.js");
    const request = { ...(await requestFrom(options, overrides, session)), shard: options.shard };
    const given = {
      paths: paths.map((path) => resolve(path)),
      settings: settingsFrom(paths, options),
      directory: resolve(),
    };
    const report = await runStandalone(request, {
      verify: (context) =>
        verifyProject(context, { ...options, ...given, rules: options.rule, methods: options.method }),
    });
    session.finish(await deliver(report, options, request.repository));
  });
}
