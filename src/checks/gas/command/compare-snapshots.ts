import type { TestResult } from "../../../forge/test-results.js";
import type { Program } from "../../../solidity/program.js";
import { plural } from "../../../support/text.js";
import type { CheckContext } from "../../check.js";
import { baseProgram, headProgram } from "../../programs.js";
import { renamedFiles, withHeadIds } from "../../ids.js";
import type { GasLimits } from "../limits.js";
import { sourceChanges } from "../source-changes.js";
import { compareTests, testLabel } from "../test-rows.js";
import { contractIds, type Comparison, type Sides } from "./comparison.js";
import type { CommandRun } from "./run-command.js";
import type { SnapshotRow } from "./snapshot-file.js";

/** Rows by id. Two test contracts of one name give rows that cannot be told apart. */
function rowsById(
  run: CommandRun | undefined,
  program: Program,
  project: string,
): Record<string, SnapshotRow[]> {
  const idOf = contractIds(program, project);
  const rows = new Map<string, SnapshotRow[]>();
  for (const row of run?.report?.format === "snapshot" ? run.report.rows : []) {
    const [, contract, test = ""] = /^(.+):([\w$]+\([^:]*\))$/.exec(row.name) ?? [];
    const id = contract === undefined ? row.name : `${idOf(contract)}:${test}`;
    rows.set(id, [...(rows.get(id) ?? []), row]);
  }
  return Object.fromEntries(rows);
}

/** Namesakes count as their sum, which does not depend on the order that they are written in. */
function resultsOf(rows: Record<string, SnapshotRow[]>): TestResult[] {
  return Object.entries(rows).map(([id, namesakes]) => {
    const figures = namesakes.flatMap(({ gas }) => gas ?? []);
    const gas = figures.length === 0 ? null : figures.reduce((sum, each) => sum + each);
    return { id, kind: namesakes[0]?.kind ?? "unit", outcome: "passed", gas, sections: {} };
  });
}

/** A snapshot has whole tests' gas alone, so the most that can be done is to hold the tests still. */
export async function compareSnapshots(
  context: CheckContext,
  sides: Sides,
  limits: GasLimits,
): Promise<Comparison> {
  const { project, config } = context;
  const own = rowsById(sides.head, await context.shared(headProgram), project);
  const onBase = await context.shared(baseProgram);
  const underHeadIds = (run: CommandRun | undefined): typeof own =>
    withHeadIds(rowsById(run, onBase, project), own, renamedFiles(context));
  const base = underHeadIds(sides.base);
  const wasRerun =
    config.gas.basis === "call" && sides.held?.holdsSolidity === true && sides.held.run !== sides.head;
  const held = wasRerun ? underHeadIds(sides.held?.run) : {};
  const head = { ...own, ...held };
  const { editOf } = await sourceChanges(context);
  const compared = compareTests({ base: resultsOf(base), head: resultsOf(head) }, limits, (id) => {
    const edit = id in held ? { ...editOf(id), edited: false, addedSiblings: 0 } : editOf(id);
    return { ...edit, edited: edit.edited || base[id]?.length !== head[id]?.length };
  });

  // Solassay cannot fix the inputs of a command's fuzzer, which draws them from the bytecode.
  const noisy = compared.rows.filter(
    (row) =>
      row.kind === "fuzz" && row.blocking && !limits.blockerFor(row, { label: row.id, threshold: undefined }),
  );
  const message = `${plural(noisy.length, "fuzz test")} rose, which does not block: the inputs may differ between the sides.`;
  const detail = noisy.map(({ id }) => testLabel(id)).join("\n");
  return {
    rows: {
      tests: compared.rows.map((row) => (noisy.includes(row) ? { ...row, blocking: false } : row)),
      functions: [],
      contracts: [],
      causes: [],
    },
    blockers: compared.blockers.filter(({ id }) => !noisy.some((row) => id === `gas:${row.id}`)),
    notes: [...compared.notes, ...(noisy.length > 0 ? [{ level: "info" as const, message, detail }] : [])],
  };
}
