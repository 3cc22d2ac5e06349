import { selectorOf } from "../../../forge/probe/deployment.js";
import type { Played, Step } from "../../../forge/probe/probe.js";
import { variablesFor } from "../../../forge/test-rules.js";
import { at } from "../../../symbolic/terms/shape.js";
import type { Suspect } from "../jobs.js";
import { settingsOf } from "../plan.js";
import type { ReadyTest } from "../suites.js";
import type { Workshop } from "../workshop.js";

export interface Trial {
  test: ReadyTest;
  suspect: Suspect;
}

/** How Forge words the revert with which `vm.assume` turns an input away. */
const REJECTED = /^FOUNDRY::ASSUME|^`vm\.assume` rejected/;

function scriptOf({ test, suspect: { calls, data } }: Trial, asksIfFailed: boolean): Step[] {
  const steps: Step[] = [
    ...test.ready.deployment.map((step): Step => ({ ...step, onFailure: "abandon" })),
    ...calls.map((call, index): Step => ({
      kind: "send",
      onFailure: data === undefined && index === calls.length - 1 ? "fail" : "abandon",
      sender: call.sender,
      target: call.target.address,
      data: call.data,
    })),
  ];
  if (data !== undefined) steps.push({ kind: "enter", onFailure: "fail", data });
  if (asksIfFailed) steps.push({ kind: "enter", onFailure: "continue", data: selectorOf("failed()") });
  return steps;
}

function failureIn(played: Played, asksIfFailed: boolean): string | undefined {
  if (played.outcome === "failed") return REJECTED.test(played.reason) ? undefined : played.reason;
  const answer = asksIfFailed && played.outcome === "passed" ? played.results.at(-1) : undefined;
  return answer?.success && /1$/.test(answer.data) ? "" : undefined;
}

/** For each trial, the reason that Forge gives for its failure; undefined where it does not fail there. */
export async function replay(trials: readonly Trial[], workshop: Workshop): Promise<(string | undefined)[]> {
  const planned = trials.map((trial) => {
    const settings = settingsOf(trial.test, workshop);
    const env = variablesFor(settings);
    return { trial, env, batch: JSON.stringify(env), isLegacy: settings.legacyAssertions };
  });
  const failures = new Map<Trial, string | undefined>();
  for (const [name, env] of new Map(planned.map(({ batch, env }) => [batch, env]))) {
    const batch = planned.filter((each) => each.batch === name);
    const played = await workshop.probe.play(
      batch.map(({ trial, isLegacy }) => scriptOf(trial, isLegacy)),
      { env, traces: batch.some(({ isLegacy }) => isLegacy), signal: workshop.budget.signal },
    );
    for (const [index, { trial, isLegacy }] of batch.entries())
      failures.set(trial, failureIn(at(played, index), isLegacy));
  }
  return trials.map((trial) => failures.get(trial));
}
