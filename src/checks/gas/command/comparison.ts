import type { Blocker, GasReport, Note } from "../../../report/schema.js";

/** What two reports of one format come to. */
export interface Comparison {
  rows: Pick<GasReport, "tests" | "functions" | "contracts" | "causes">;
  blockers: Blocker[];
  notes: Note[];
}
