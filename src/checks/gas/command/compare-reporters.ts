import { formatMove } from "../../../report/numbers.js";
import type { Note, GasCause } from "../../../report/schema.js";
import type { Declaration } from "../../../solidity/declarations.js";
import type { Program } from "../../../solidity/program.js";
import { plural } from "../../../support/text.js";
import { changedDeclarations } from "../../changed-declarations.js";
import type { CheckContext } from "../../check.js";
import { renamedFiles, withHeadIds, splitId } from "../../ids.js";
import { idOf } from "../../named-code.js";
import { compareContracts } from "../contract-rows.js";
import { settingsNotes } from "../forge-gas.js";
import type { GasLimits } from "../limits.js";
import { sourceChanges } from "../source-changes.js";
import type { Comparison, Sides } from "./comparison.js";
import { judgeFunctions, type Judged } from "./judge-functions.js";
import { reporterFigures, type ReporterFigures } from "./reporter-figures.js";
import type { ReporterOutput } from "./reporter-json.js";
import { runCommand, type CommandRun } from "./run-command.js";
import { toolFor } from "./choose-tool.js";
import { CallGraph } from "./call-graph.js";

const NO_CALLS: ReporterOutput = { format: "reporter", methods: [], deployments: [], solc: [], settings: {} };

const reportOf = (run: CommandRun | undefined): ReporterOutput =>
  run?.report?.format === "reporter" ? run.report : NO_CALLS;

function uncomparedNotes(judged: readonly Judged[]): Note[] {
  const ids = judged.flatMap(({ row, isCompared }) =>
    isCompared || row.base === null || row.head === null ? [] : row.id,
  );
  if (ids.length === 0) return [];
  const message = `The base's tests do not call ${plural(ids.length, "function")} on the head as they did before, so no threshold was applied to ${ids.length === 1 ? "it" : "them"}.`;
  return [{ level: "warning", message, detail: ids.join("\n") }];
}

/** Ties each function that moved to the changed code that it runs through, and keeps the largest move for each. */
function functionCauses(judged: readonly Judged[], callGraph: CallGraph, limits: GasLimits): GasCause[] {
  const moved = judged
    .flatMap(({ row: { id, base, head, blocking = false }, isCompared, rise }) =>
      base === null || head === null || !isCompared || limits.isIgnored(id)
        ? []
        : { id, base, head, blocking, rise, size: Math.abs(head - base) },
    )
    .filter(({ blocking, size }) => blocking || size > limits.minDelta)
    .sort((a, b) => Number(b.blocking) - Number(a.blocking) || b.size - a.size);

  const causes = new Map<Declaration, GasCause>();
  for (const { id, base, head, blocking, rise } of moved) {
    const { name } = splitId(id);
    for (const declaration of callGraph.blame(id)) {
      const through = declaration.name === name ? "" : `, through \`${name}\``;
      const cause = causes.get(declaration) ?? {
        id: idOf(declaration),
        ...callGraph.changes.changedLines(declaration),
        message: `\`${declaration.name}\`${through}: ${rise ?? formatMove(base, head)}`,
        tests: [],
        blocking,
        saving: !blocking && head < base,
      };
      // The report's renderers let a cause stand for the blockers of the rows that it lists.
      if (blocking && id !== cause.id) cause.tests.push(id);
      causes.set(declaration, cause);
    }
  }
  return [...causes.values()];
}

export async function compareReporters(
  context: CheckContext,
  sides: Sides,
  limits: GasLimits,
): Promise<Comparison> {
  const changes = await context.shared(changedDeclarations);
  const figuresOf = (run: CommandRun | undefined, program: Program): ReporterFigures =>
    reporterFigures(reportOf(run), run?.artifacts ?? [], program, context.project);
  const head = figuresOf(sides.head, changes.head);
  const underHeadIds = (run: CommandRun | undefined, program: Program): ReporterFigures => {
    const [figures, renames] = [figuresOf(run, program), renamedFiles(context)];
    return {
      ...figures,
      sizes: withHeadIds(figures.sizes, head.sizes, renames),
      functions: withHeadIds(figures.functions, head.functions, renames),
      deployments: withHeadIds(figures.deployments, head.deployments, renames),
    };
  };
  const base = underHeadIds(sides.base, changes.base);
  const held = underHeadIds(sides.held?.run, changes.head);

  const callGraph = new CallGraph(context, changes);
  const runs = {
    base: base.functions,
    head: head.functions,
    held: held.functions,
    holdsSolidity: sides.held?.holdsSolidity ?? false,
  };
  let judged = judgeFunctions(context, runs, callGraph, limits);
  if (sides.base && context.config.gas.basis === "call" && judged.some(({ rise }) => rise !== undefined)) {
    context.progress("Running the base again, to tell a rise from noise");
    const again = underHeadIds(
      await runCommand(context, sides.base.copy, toolFor(context, "base")),
      changes.base,
    );
    judged = judgeFunctions(context, { ...runs, again: again.functions }, callGraph, limits);
  }

  const contracts = compareContracts(sides.base && base, head, {
    ...(await sourceChanges(context)),
    isIgnored: limits.isIgnored,
  });
  const isComparable = sides.base !== undefined && sides.held?.isSameCode !== true;
  const { left, isAll } = callGraph.unmeasured({
    compared: judged.flatMap(({ row, isCompared }) => (isCompared ? row.id : [])),
    called: Object.keys(head.functions),
    deployed: Object.keys(head.deployments),
  });
  return {
    rows: {
      tests: [],
      functions: judged.map(({ row }) => row),
      contracts: contracts.rows,
      causes: functionCauses(judged, callGraph, limits),
      unmeasured: isComparable ? left : [],
    },
    blockers: [...judged.flatMap(({ blocker }) => blocker ?? []), ...contracts.blockers],
    notes: [
      ...(sides.base ? settingsNotes(reportOf(sides.base), reportOf(sides.head)) : []),
      ...(isComparable ? uncomparedNotes(judged) : []),
      ...contracts.notes,
    ],
    missesChange: isComparable && isAll,
  };
}
