import type { Blocker, GasReport, Note } from "../../../report/schema.js";
import type { Workload } from "./held-tests.js";
import type { CommandRun } from "./run-command.js";

export interface Sides {
  /** Undefined when it has no report in the head's format. */
  base: CommandRun | undefined;
  head: CommandRun;
  held: Workload | undefined;
}

/** What two reports of one format come to. */
export interface Comparison {
  rows: Pick<GasReport, "tests" | "functions" | "contracts" | "causes" | "unmeasured">;
  blockers: Blocker[];
  notes: Note[];
  /** Functions were edited, and no figure on both sides rests on any of them. */
  missesChange?: boolean;
}
