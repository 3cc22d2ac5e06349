import type { Note } from "../../../report/schema.js";
import { plural } from "../../../support/text.js";
import type { CheckContext } from "../../check.js";
import { baseProgram, headProgram } from "../../programs.js";
import type { SideCopy } from "../../sides/side.js";
import { compareContracts } from "../contract-rows.js";
import { settingsNotes } from "../forge-gas.js";
import { renamedFiles, withHeadIds } from "../../ids.js";
import type { GasLimits } from "../limits.js";
import { compareFigures } from "../measured-rows.js";
import { sourceChanges } from "../source-changes.js";
import type { Comparison } from "./comparison.js";
import { functionCauses } from "./function-causes.js";
import { averages, reporterFigures, type Calls, type ReporterFigures } from "./reporter-figures.js";
import type { ReporterOutput } from "./reporter-json.js";
import { editedTests, runBaseTests } from "./same-calls.js";

interface Side {
  report: ReporterOutput;
  copy: SideCopy;
}

interface Comparable {
  /** The head's calls; where they can be had, those that the base's tests make. */
  calls: Calls;
  /** The functions that moved and are not called alike on the two sides. */
  edited: string[];
  notes: Note[];
}

async function baseFigures(
  context: CheckContext,
  { report, copy }: Side,
  head: ReporterFigures,
): Promise<ReporterFigures> {
  const base = reporterFigures(report, copy, await context.shared(baseProgram), context.project);
  const renames = renamedFiles(context);
  return {
    ...base,
    sizes: withHeadIds(base.sizes, head.sizes, renames),
    functions: withHeadIds(base.functions, head.functions, renames),
    deployments: withHeadIds(base.deployments, head.deployments, renames),
  };
}

async function comparableCalls(
  context: CheckContext,
  base: Calls,
  head: Calls,
  copy: SideCopy,
): Promise<Comparable> {
  const [before, after] = [averages(base), averages(head)];
  const moved = Object.keys(head).filter((id) => id in before && before[id] !== after[id]);
  const tests = editedTests(context);
  if (!tests.any || moved.length === 0) return { calls: head, edited: [], notes: [] };
  if (tests.only) return { calls: head, edited: moved, notes: [] };

  const report = await runBaseTests(context, copy);
  const program = await context.shared(headProgram);
  const replayed = report ? reporterFigures(report, copy, program, context.project).functions : {};
  const alike = Object.entries(replayed).filter(([id, calls]) => calls.length === base[id]?.length);
  const edited = moved.filter((id) => !alike.some(([other]) => other === id));
  const message = `The base's tests do not call ${plural(edited.length, "function")} on the head as they did before, so no threshold was applied to ${edited.length === 1 ? "it" : "them"}.`;
  return {
    calls: { ...head, ...Object.fromEntries(alike) },
    edited,
    notes: edited.length === 0 ? [] : [{ level: "warning", message, detail: edited.join("\n") }],
  };
}

export async function compareReporters(
  context: CheckContext,
  sides: { base: Side | undefined; head: Side },
  limits: GasLimits,
): Promise<Comparison> {
  const { report, copy } = sides.head;
  const head = reporterFigures(report, copy, await context.shared(headProgram), context.project);
  const base = sides.base && (await baseFigures(context, sides.base, head));
  const { calls, edited, notes } = await comparableCalls(
    context,
    base?.functions ?? {},
    head.functions,
    copy,
  );
  const functions = compareFigures(averages(base?.functions ?? {}), averages(calls), limits, (id) =>
    edited.includes(id),
  );
  const contracts = compareContracts(
    base && { ...base, deployments: averages(base.deployments) },
    { ...head, deployments: averages(head.deployments) },
    { ...(await sourceChanges(context)), isIgnored: limits.isIgnored },
  );
  const causes = await functionCauses(
    context,
    functions.rows.filter(({ id }) => !limits.isIgnored(id)),
  );
  return {
    rows: { tests: [], functions: functions.rows, contracts: contracts.rows, causes },
    blockers: [...functions.blockers, ...contracts.blockers],
    notes: [...(sides.base ? settingsNotes(sides.base.report, report) : []), ...notes, ...contracts.notes],
  };
}
