import lessThan from "semver/functions/lt.js";
import type { Blocker, CheckState } from "../../../report/schema.js";
import { abiSignature } from "../../../solidity/abi.js";
import { entryPointsOf } from "../../../solidity/inheritance.js";
import { UserError } from "../../../support/errors.js";
import { TimeoutError } from "../../../support/process.js";
import type { CheckContext, CheckResult } from "../../check.js";
import { headProgram } from "../../programs.js";
import { hardhatVersion, isHardhat3 } from "../../sides/hardhat.js";
import { treeOf } from "../../sides/packages.js";
import { makeCopy, type SideName } from "../../sides/side.js";
import { GasLimits, costOfGas } from "../limits.js";
import { compareReporters } from "./compare-reporters.js";
import { compareSnapshots } from "./compare-snapshots.js";
import type { Comparison } from "./comparison.js";
import { FIRST_WITH_STATS } from "./hardhat/version-3.js";
import { holdTests } from "./held-tests.js";
import { runCommand, runTests, type CommandRun, type Failure } from "./run-command.js";
import { toolFor } from "./choose-tool.js";

/** A test with parameters, or an invariant. */
const FUZZED = /^(test\w*\([^)]|invariant)/;

const incomplete = (reason: string): CheckState => ({ status: "skipped", reason, incomplete: true });

async function runOn(context: CheckContext, side: SideName): Promise<CommandRun> {
  const [copy, tool] = [await makeCopy(context, side), toolFor(context, side)];
  context.progress(`Running ${tool.name} on the ${side}`);
  try {
    return await runCommand(context, copy, tool);
  } catch (error) {
    if (error instanceof TimeoutError || !(error instanceof UserError)) throw error;
    const output = [...copy.problems, error.message].join("\n");
    if (side === "head") throw new UserError(output);
    // The change may be the one that adds the program.
    return {
      copy,
      failure: { output, failingTests: undefined },
      report: undefined,
      problem: "",
      artifacts: [],
    };
  }
}

/** Why the head's failure is the change's doing, if it is. */
function newFailure(
  { project }: CheckContext,
  name: string,
  [base, head]: (Failure | undefined)[],
  lostReport = false,
): Blocker[] {
  const isWorse = (head?.failingTests ?? 0) > (base?.failingTests ?? 0) || lostReport;
  if (!head || (base && !isWorse)) return [];
  const message = `${name} fails, ${base ? "in more ways than on the base" : "and passes on the base"}.`;
  const id = project === "" ? "test:command" : `test:${project}:command`;
  return [{ id, check: "gas", kind: "test", message, detail: head.output }];
}

async function hasFuzzedTests(context: CheckContext): Promise<boolean> {
  const { contracts, workspace } = await context.shared(headProgram);
  return contracts
    .filter(({ file }) => workspace.roleOf(context.project, file.path) === "test")
    .some((suite) => entryPointsOf(suite).some((test) => FUZZED.test(abiSignature(test))));
}

/**
 * Without its dictionary a fuzzer finds less, and may give up on `vm.assume`. So where there are such tests,
 * the project's own settings decide what fails.
 */
async function failuresOf(context: CheckContext, sides: Record<SideName, CommandRun>): Promise<Blocker[]> {
  const { base, head } = sides;
  const { name, prepareUnaltered } = toolFor(context, "head");
  const found = newFailure(
    context,
    name,
    [base.failure, head.failure],
    base.report !== undefined && !head.report,
  );
  if (!prepareUnaltered || !head.report || !(await hasFuzzedTests(context))) return found;

  context.progress("Running the fuzz and invariant tests with the project's own settings");
  const rerun = async (side: SideName): Promise<Failure | undefined> => {
    const tool = toolFor(context, side);
    if (!tool.prepareUnaltered) return sides[side].failure;
    const command = found.length > 0 ? tool.command : ["hardhat", "test", "solidity"];
    return runTests(context, sides[side].copy, { ...tool, command, prepare: tool.prepareUnaltered });
  };
  const after = await rerun("head");
  return newFailure(context, name, [after && (await rerun("base")), after]);
}

function stateOf(
  name: string,
  base: CommandRun,
  head: CommandRun,
  { rows, missesChange }: Comparison,
): CheckState | undefined {
  if (!base.report) {
    const cause = base.failure ? `it fails there.\n${base.failure.output}` : base.problem;
    return incomplete(`${name} gave no figures for the base, so gas was not compared: ${cause}`);
  }
  if (base.report.format !== head.report?.format) {
    return incomplete(`${name} writes another format on the base, so gas was not compared.`);
  }
  if (head.failure)
    return incomplete(`${name} fails on the base too, so some gas was not measured.\n${head.failure.output}`);
  if (![...rows.tests, ...rows.functions].some((row) => row.head !== null)) {
    return incomplete(`${name} measured no test and no function, so there is no gas to compare.`);
  }
  return missesChange
    ? { status: "pass", incomplete: true, reason: "None of the changed code was measured." }
    : undefined;
}

async function whyNotHardhat(context: CheckContext): Promise<string | undefined> {
  const { change, project } = context;
  const version = hardhatVersion(await treeOf(context, "head"), project);
  if (version === undefined)
    return "There is a Hardhat config, but `hardhat` is not among the project's packages.";
  if (isHardhat3(change.head, project) && lessThan(version, FIRST_WITH_STATS)) {
    return `Hardhat ${version} writes no gas statistics. Update it to ${FIRST_WITH_STATS} or later.`;
  }
  if (isHardhat3(change.head, project) === isHardhat3(change.base, project)) return undefined;
  return (
    hardhatVersion(change.base, project) &&
    "Hardhat 2 and 3 measure calls in different ways, so gas was not compared."
  );
}

/** The gas check for a project that Hardhat or `gas.command` measures. */
export async function commandGas(context: CheckContext): Promise<CheckResult> {
  const { project, config } = context;
  const obstacle = config.gas.command ? undefined : await whyNotHardhat(context);
  if (obstacle !== undefined) return { state: incomplete(obstacle) };

  const { name } = toolFor(context, "head");
  // One after the other: a test run may hold a port or download a compiler.
  const head = await runOn(context, "head");
  if (!head.failure && !head.report) {
    const advice = config.gas.command ? " Check `gas.report-file`." : "";
    throw new UserError(`${name} gave no figures for the head. ${head.problem}${advice}`);
  }
  // What could not be installed is no fault of the change.
  if (!head.report && head.copy.problems.length > 0) throw new UserError(head.failure?.output);
  const base = await runOn(context, "base");
  const failures = await failuresOf(context, { base, head });
  if (failures.length > 0) return { blockers: failures };
  if (!head.report) throw new UserError(`${name} fails on both sides.\n${head.failure?.output ?? ""}`);

  const compared = base.report?.format === head.report.format;
  const held = compared ? await holdTests(context, base, head) : undefined;
  const limits = new GasLimits(project, config.gas, config.gas.basis === "call" && held?.isSameCode);
  const compare = head.report.format === "snapshot" ? compareSnapshots : compareReporters;
  const comparison = await compare(context, { base: compared ? base : undefined, head, held }, limits);
  const { rows, blockers, notes } = comparison;
  return {
    state: stateOf(name, base, head, comparison),
    blockers,
    notes: [...notes, ...limits.idleBudgetNotes([...rows.tests, ...rows.functions])],
    gas: { compared, ...rows, sections: [], cost: costOfGas(config.gas) },
    tools: head.report.format === "reporter" ? { solc: head.report.solc[0] } : {},
  };
}
