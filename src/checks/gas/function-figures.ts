import type { GasFigures } from "../../forge/gas-report.js";
import type { TestRow } from "../../report/schema.js";
import { splitId } from "../ids.js";
import type { MeasuredSide } from "./run-tests.js";

export interface FunctionFigures {
  base: GasFigures;
  head: GasFigures;
  /** Functions that only new, removed or edited tests call on one side, so that their figures are not comparable. */
  isEdited: (id: string) => boolean;
}

export const NO_FIGURES: GasFigures = { functions: {}, deployments: {} };

function pick(figures: Record<string, number>, ids: string[]): Record<string, number> {
  return Object.fromEntries(ids.flatMap((id) => (figures[id] === undefined ? [] : [[id, figures[id]]])));
}

/**
 * A function's figure is a mean over the calls that the tests make, so a new test moves it as much as
 * new code does. Where the sides' tests differ, it is measured again over the tests that they share.
 */
export async function functionFigures(
  sides: { base: MeasuredSide; head: MeasuredSide },
  tests: readonly TestRow[],
  options: { onlyTestsChanged: boolean; toHeadIds: (base: GasFigures, head: GasFigures) => GasFigures },
): Promise<FunctionFigures> {
  const [measured, head] = await Promise.all([
    sides.base.measurer.gasReport(),
    sides.head.measurer.gasReport(),
  ]);
  const base = options.toHeadIds(measured, head);

  const differing = tests.filter(
    (row) => row.kind !== "invariant" && (row.edited === true || row.baseOutcome !== row.headOutcome),
  );
  const moved = Object.keys(head.functions).filter(
    (id) => id in base.functions && base.functions[id] !== head.functions[id],
  );
  if (differing.length === 0 || moved.length === 0) return { base, head, isEdited: () => false };
  if (options.onlyTestsChanged) return { base, head, isEdited: () => true };

  const names = new Set(differing.map(({ id }) => splitId(id).name));
  const shared = (side: MeasuredSide): Promise<GasFigures> => {
    const present = side.tests.map(({ id }) => splitId(id).name).filter((name) => names.has(name));
    return side.measurer.gasReport([...new Set(present)].sort());
  };
  const [sharedBase, sharedHead] = await Promise.all([shared(sides.base), shared(sides.head)]);
  const [before, after] = [options.toHeadIds(sharedBase, sharedHead).functions, sharedHead.functions];
  const comparable = Object.keys(after).filter((id) => id in before);
  return {
    base: { ...base, functions: { ...base.functions, ...pick(before, comparable) } },
    head: { ...head, functions: { ...head.functions, ...pick(after, comparable) } },
    isEdited: (id) => !comparable.includes(id),
  };
}
