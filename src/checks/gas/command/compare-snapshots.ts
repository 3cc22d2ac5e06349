import type { TestResult } from "../../../forge/test-results.js";
import type { Program } from "../../../solidity/program.js";
import type { CheckContext } from "../../check.js";
import { baseProgram, headProgram } from "../../programs.js";
import { renamedFiles, withHeadIds } from "../../ids.js";
import type { GasLimits } from "../limits.js";
import { sourceChanges } from "../source-changes.js";
import { compareTests } from "../test-rows.js";
import type { Comparison } from "./comparison.js";
import { contractIds } from "./contract-ids.js";
import type { Snapshot, SnapshotRow } from "./snapshot-file.js";

/** Rows by id. Two test contracts of one name give rows that cannot be told apart. */
function rowsById(
  snapshot: Snapshot | undefined,
  program: Program,
  project: string,
): Record<string, SnapshotRow[]> {
  const idOf = contractIds(program, project);
  const rows = new Map<string, SnapshotRow[]>();
  for (const row of snapshot?.rows ?? []) {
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

export async function compareSnapshots(
  context: CheckContext,
  sides: { base: Snapshot | undefined; head: Snapshot },
  limits: GasLimits,
): Promise<Comparison> {
  const { project } = context;
  const head = rowsById(sides.head, await context.shared(headProgram), project);
  const base = withHeadIds(
    rowsById(sides.base, await context.shared(baseProgram), project),
    head,
    renamedFiles(context),
  );
  const { editOf } = await sourceChanges(context);
  const { rows, blockers, notes } = compareTests(
    { base: resultsOf(base), head: resultsOf(head) },
    limits,
    (id) => {
      const edit = editOf(id);
      return { ...edit, edited: edit.edited || base[id]?.length !== head[id]?.length };
    },
  );
  return { rows: { tests: rows, functions: [], contracts: [], causes: [] }, blockers, notes };
}
