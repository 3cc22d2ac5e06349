// Which of a spec's assumptions a proof needs: an unsatisfiable core, made minimal by leaving each out in turn.
import { isAssertion, isAssumption, isCut, type Event } from "../../../cvl/meaning/run.js";
import type { SpecLocation } from "../../../cvl/project/spec-file.js";
import { groupBy } from "../../../support/group.js";
import { all, any } from "../../../symbolic/terms/logic.js";
import type { Execution } from "../chain/execution.js";
import { violationOf } from "./decide.js";
import { askBriefly, reaching } from "./questions.js";

const SECONDS_FOR_ONE = 8;

export const keyOfPlace = ({ file, node }: Pick<SpecLocation, "file" | "node">): string =>
  `${node.start}:${file.path}`;

const isWritten = (event: Event): boolean =>
  event.kind === "require" ||
  (event.kind === "given" && "kind" in event.node && event.node.kind === "require-invariant");

/** For each `require` and `requireInvariant` that a proved run passes, whether the proof needs it. */
export async function neededAssumptions(execution: Execution): Promise<Map<string, boolean>> {
  let events: readonly Event[] = execution.run.events;
  const isOut = async (kept: readonly Event[], goals: readonly Event[]): Promise<boolean> => {
    const ways = goals.map((goal) =>
      all(isAssertion(goal) ? violationOf(execution, kept, goal) : reaching(kept, goal)),
    );
    return (await askBriefly(execution, [any(ways)], SECONDS_FOR_ONE)) === "unsat";
  };
  const goals: Event[] = events.filter(({ kind }) => kind === "assert");
  for (const cut of events.filter(isCut)) if (await isOut(events, [cut])) goals.push(cut);
  // An assumption makes a witness harder to find, and so says something wherever a `satisfy` follows.
  const lastSatisfy = events.findLastIndex(({ kind }) => kind === "satisfy");
  const needed = new Map<string, boolean>();
  for (const [key, group] of [
    ...groupBy(events.filter(isAssumption).filter(isWritten), keyOfPlace),
  ].reverse()) {
    const kept = events.filter((event) => !group.some((each) => each === event));
    const isNeeded =
      group.some((event) => execution.run.events.indexOf(event) < lastSatisfy) || !(await isOut(kept, goals));
    needed.set(key, isNeeded);
    if (!isNeeded) events = kept;
  }
  return needed;
}
