import * as z from "zod";
import type { ForgeConfig } from "../../forge/config.js";
import { testFilter } from "../../forge/test-rules.js";
import type { TestRow } from "../../report/schema.js";
import { below } from "../../solidity/project/workspace.js";
import { testFilters, type CheckContext } from "../check.js";
import { splitId } from "../ids.js";
import type { Scope } from "../scope/scope.js";
import type { Baseline } from "./baseline.js";

const FIGURES = "figures";
const figuresSchema = z.record(z.string(), z.number());

/** Fuzz and invariant tests cost time even when built. These are the names of those that the change cannot reach. */
export function namesToSkip({ config }: CheckContext, scope: Scope | undefined): string[] {
  if (!scope || config.gas.basis === "test") return [];
  const built = [scope.base, scope.head].flatMap(({ tests, leftOut }) =>
    tests.filter(({ suite }) => !leftOut.has(suite.file.path)),
  );
  const kept = new Set(
    built
      .filter(({ isAffected, kind }) => isAffected || kind === "unit")
      .map(({ callable }) => callable.name),
  );
  return [...new Set(built.map(({ callable }) => callable.name))].filter((name) => !kept.has(name)).sort();
}

/**
 * Adds a row for each test that was not run, with the figure that an earlier review took of the same code.
 * `known` holds each side's figures, and learns those of `measured`.
 */
export function withUnaffected(
  context: CheckContext,
  { scope, settings }: { scope: Scope; settings: ForgeConfig },
  measured: readonly TestRow[],
  known: { base: Baseline | undefined; head: Baseline },
): TestRow[] {
  const cached = known.base?.recall(FIGURES, figuresSchema) ?? {};
  const wouldRun = testFilter(testFilters(context), settings);
  const listed = new Set(measured.map(({ id }) => id));
  const unaffected = scope.head.tests
    .filter(({ id, isAffected }) => !isAffected && !listed.has(id))
    .filter(({ id }) => wouldRun({ ...splitId(id), file: below(context.project, splitId(id).file) }))
    .map(({ id, kind }): TestRow => {
      const gas = cached[id] ?? null;
      return { id, base: gas, head: gas, blocking: false, kind, unaffected: true };
    });
  const rows = [...measured, ...unaffected].sort((a, b) => (a.id < b.id ? -1 : 1));
  for (const side of ["base", "head"] as const) {
    const figures = rows.flatMap(({ id, [side]: gas }) => (gas === null ? [] : [[id, gas] as const]));
    known[side]?.keep(FIGURES, Object.fromEntries(figures));
  }
  return rows;
}
