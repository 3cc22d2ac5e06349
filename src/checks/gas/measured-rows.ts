import type { Blocker, MeasuredRow } from "../../report/schema.js";
import type { GasLimits } from "./limits.js";
import { testLabel } from "./test-rows.js";

export type Figures = Record<string, number>;

/** Rows for functions or sections. Those that `isEdited` names were not called alike on both sides. */
export function compareFigures(
  base: Figures,
  head: Figures,
  limits: GasLimits,
  isEdited: (id: string) => boolean = () => false,
): { rows: MeasuredRow[]; blockers: Blocker[] } {
  const blockers: Blocker[] = [];
  const rows = Object.keys({ ...base, ...head })
    .sort()
    .map((id): MeasuredRow => {
      const row = { id, base: base[id] ?? null, head: head[id] ?? null };
      const edited = row.base !== null && row.head !== null && row.base !== row.head && isEdited(id);
      const blocker = limits.blockerFor(row, {
        label: testLabel(id),
        threshold: edited ? undefined : "function",
      });
      if (blocker) blockers.push(blocker);
      return { ...row, blocking: blocker !== undefined, ...(edited && { edited }) };
    });
  return { rows, blockers };
}
