import type { Note } from "../../../report/schema.js";
import { plural } from "../../../support/text.js";
import { inRepository } from "../../ids.js";

const LISTED = 10;

/** `one` and `many` complete "1 test …" and "2 tests …". There is no note about no tests. */
export function unusableTests(
  project: string,
  tests: readonly { id: string }[],
  one: string,
  many: string,
): Note[] {
  if (tests.length === 0) return [];
  const ids = tests.slice(0, LISTED).map(({ id }) => inRepository(project, id));
  const more = tests.length > LISTED ? [`and ${tests.length - LISTED} more`] : [];
  const message = `${plural(tests.length, `test ${one}`, `tests ${many}`)}, and so cannot kill a mutant.`;
  return [{ level: "warning", message, detail: [...ids, ...more].join("\n") }];
}

export function awaitingInvariants(count: number): Note[] {
  if (count === 0) return [];
  const message =
    `The invariant tests did not finish in time on ${plural(count, "mutant")} that no other test had killed. ` +
    "Give mutation a larger budget, or set `mutation.invariants = false`.";
  return [{ level: "info", message }];
}
