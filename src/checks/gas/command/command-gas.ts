import type { Blocker, CheckState } from "../../../report/schema.js";
import { UserError } from "../../../support/errors.js";
import { TimeoutError } from "../../../support/process.js";
import type { CheckContext, CheckResult } from "../../check.js";
import { makeCopy, type SideName } from "../../sides/side.js";
import { GasLimits, costOfGas } from "../limits.js";
import { compareReporters } from "./compare-reporters.js";
import { compareSnapshots } from "./compare-snapshots.js";
import type { Comparison } from "./comparison.js";
import type { GasFile } from "./report-file.js";
import { runCommand, type CommandRun } from "./run-command.js";

function commandName({ config }: CheckContext): string {
  return `\`${(config.gas.command ?? []).join(" ")}\``;
}

async function runOn(context: CheckContext, side: SideName): Promise<CommandRun> {
  const copy = await makeCopy(context, side);
  context.progress(`Running ${commandName(context)} on the ${side}`);
  try {
    return await runCommand(context, copy);
  } catch (error) {
    // The change may be the one that adds the program.
    if (side === "head" || error instanceof TimeoutError || !(error instanceof UserError)) throw error;
    return {
      copy,
      failure: { output: error.message, failingTests: undefined },
      report: undefined,
      problem: "",
    };
  }
}

/** Why the head's failure is the change's doing, if it is. */
function newFailure(context: CheckContext, base: CommandRun, head: CommandRun): Blocker | undefined {
  if (!head.failure) return undefined;
  const [before = 0, after = 0] = [base.failure?.failingTests, head.failure.failingTests];
  const isWorse = after > before || (base.report !== undefined && !head.report);
  if (base.failure && !isWorse) return undefined;
  const history = base.failure ? "in more ways than on the base" : "and passes on the base";
  const message = `${commandName(context)} fails, ${history}.`;
  return { id: "test:command", check: "gas", kind: "test", message, detail: head.failure.output };
}

function compare(
  context: CheckContext,
  base: CommandRun,
  head: CommandRun,
  report: GasFile,
  limits: GasLimits,
): Promise<Comparison> {
  if (report.format === "snapshot") {
    const before = base.report?.format === "snapshot" ? base.report : undefined;
    return compareSnapshots(context, { base: before, head: report }, limits);
  }
  const before = base.report?.format === "reporter" ? { report: base.report, copy: base.copy } : undefined;
  return compareReporters(context, { base: before, head: { report, copy: head.copy } }, limits);
}

function whyIncomplete(
  name: string,
  base: CommandRun,
  head: CommandRun,
  { rows }: Comparison,
): string | undefined {
  if (!base.report) {
    const cause = base.failure ? `it fails there.\n${base.failure.output}` : base.problem;
    return `${name} gave no figures for the base, so gas was not compared: ${cause}`;
  }
  if (base.report.format !== head.report?.format) {
    return `${name} writes another format on the base, so gas was not compared.`;
  }
  if (head.failure)
    return `${name} fails on the base too, so some gas was not measured.\n${head.failure.output}`;
  const hasFigures = [...rows.tests, ...rows.functions].some((row) => row.head !== null);
  return hasFigures ? undefined : `${name} measured no test and no function, so there is no gas to compare.`;
}

/** The gas check for a project that measures with `gas.command`. */
export async function commandGas(context: CheckContext): Promise<CheckResult> {
  const { project, config } = context;
  const name = commandName(context);
  // One after the other: a test run may hold a port or download a compiler.
  const head = await runOn(context, "head");
  if (!head.failure && !head.report) {
    throw new UserError(`${name} gave no figures for the head. ${head.problem} Check \`gas.report-file\`.`);
  }
  const base = await runOn(context, "base");
  const failure = newFailure(context, base, head);
  if (failure) return { blockers: [failure] };
  if (!head.report) throw new UserError(`${name} fails on both sides.\n${head.failure?.output ?? ""}`);

  // The reporter has figures for functions alone, so the threshold for tests falls to them.
  const threshold = config.gas["function-threshold"] ?? config.gas.threshold;
  const limits = new GasLimits(project, { ...config.gas, "function-threshold": threshold });
  const comparison = await compare(context, base, head, head.report, limits);
  const { rows, blockers, notes } = comparison;
  const reason = whyIncomplete(name, base, head, comparison);
  const state: CheckState | undefined =
    reason === undefined ? undefined : { status: "skipped", reason, incomplete: true };
  return {
    state,
    blockers,
    notes: [...notes, ...limits.idleBudgetNotes([...rows.tests, ...rows.functions])],
    gas: {
      compared: base.report?.format === head.report.format,
      ...rows,
      sections: [],
      cost: costOfGas(config.gas),
    },
    tools: head.report.format === "reporter" ? { solc: head.report.solc[0] } : {},
  };
}
