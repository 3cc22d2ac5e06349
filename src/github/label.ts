import { isAcceptable, withAcceptance } from "../report/acceptance.js";
import type { Report } from "../report/schema.js";
import type { LabelEvent } from "./pull-request.js";
import { keyOf, type BlockerFigures, type LabelState, type State } from "./state.js";

/** No login holds a space. */
const UNKNOWN_PERSON = "an unknown user";

export function acceptableFigures({ blockers }: Report): BlockerFigures {
  return blockers.filter(isAcceptable).map(({ id, figure }) => [keyOf(id), figure ?? null]);
}

interface LabelFacts {
  /** Who applied the label, when that is the event that started this run. */
  appliedNowBy: string | undefined;
  /** The job whose report this is says that the label started it. */
  isReportedlyApplied: boolean;
  head: string;
  /** No comment says what the label accepted, but it is known to have been applied to this code. */
  isUnrecorded: boolean;
  latest: LabelEvent | undefined;
  previous: State | undefined;
}

/**
 * What a label that is on the pull request accepts. A run that the label started accepts what it finds.
 * Any other run that meets a new application accepts only what the comment showed until then, because a
 * push may have followed the label.
 */
export function labelState(report: Report, facts: LabelFacts): LabelState {
  const { appliedNowBy, isReportedlyApplied, head, isUnrecorded, latest, previous } = facts;
  const event = latest?.id;
  const known = previous?.label;
  const isNew =
    known === undefined || (event !== undefined && known.event !== undefined && event !== known.event);
  const applier = latest?.by ?? UNKNOWN_PERSON;
  // A report cannot stretch an application that was recorded for another commit.
  const by = appliedNowBy ?? (isReportedlyApplied && (isNew || known.head === head) ? applier : undefined);
  if (by !== undefined) {
    const unmeasured = report.verdict === "error" ? (previous?.shown ?? []) : [];
    return { event, head, by, accepted: [...unmeasured, ...acceptableFigures(report)] };
  }
  if (!isNew) return { ...known, event: event ?? known.event };
  const accepted = isUnrecorded ? acceptableFigures(report) : (previous?.shown ?? []);
  return { event, head, by: applier, accepted };
}

/** Accepts the blockers that the label covers and that have not grown worse since. */
export function applyLabel(report: Report, label: LabelState | undefined): Report {
  const accepted = new Map(label?.accepted);
  const covers = ({ id, figure }: { id: string; figure?: number }): boolean => {
    const limit = accepted.get(keyOf(id));
    return limit !== undefined && (figure === undefined || (limit !== null && figure <= limit));
  };
  return withAcceptance(report, (blocker) =>
    covers(blocker) || (blocker.formerly?.length && blocker.formerly.every(covers)) ? label?.by : undefined,
  );
}
