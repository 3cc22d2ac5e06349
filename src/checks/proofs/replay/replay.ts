import { SVM } from "../../../forge/probe/addresses.js";
import { deploymentSteps, selectorOf } from "../../../forge/probe/deployment.js";
import type { Step } from "../../../forge/probe/played.js";
import { etch } from "../../../forge/probe/start-state.js";
import { variablesFor } from "../../../forge/test-rules.js";
import { BudgetSpent } from "../../../support/budget.js";
import { groupBy } from "../../../support/group.js";
import { at } from "../../../symbolic/terms/shape.js";
import { settingsOf } from "../settings.js";
import { compiledOf } from "../suites.js";
import { variableSteps } from "../variables.js";
import type { ProofSession } from "../session.js";
import { failureIn, type Trial } from "./failure.js";
import { stepsToAnswer, withStandIns } from "./stand-ins.js";

function scriptOf({ test, suspect }: Trial, asksIfFailed: boolean, session: ProofSession): Step[] {
  const { calls, data, choices, setUp } = suspect;
  const usual = deploymentSteps(compiledOf(test.suite, session) ?? test.ready.compiled, session.catalogue);
  const deployment: Omit<Step, "onFailure">[] =
    setUp === undefined
      ? usual
      : [...usual.filter(({ kind }) => kind !== "enter"), { kind: "enter", data: setUp }];
  const steps: Step[] = [
    ...(test.isSymbolic ? variableSteps(session) : []),
    // A call to `svm` that no stand-in has caught then shows in the trace.
    ...(choices.length > 0 ? [etch(SVM, "0x00"), ...stepsToAnswer(choices)] : []),
    ...deployment.map((step): Step => ({ ...step, onFailure: "abandon" })),
    ...calls.map((call, index): Step => ({
      kind: "send",
      onFailure:
        data === undefined && index === calls.length - 1 ? "fail" : call.reverts ? "continue" : "abandon",
      sender: call.sender,
      target: call.target.address,
      data: call.data,
    })),
  ];
  if (data !== undefined) steps.push({ kind: "enter", onFailure: "fail", data });
  if (asksIfFailed) steps.push({ kind: "enter", onFailure: "continue", data: selectorOf("failed()") });
  return steps;
}

async function play(trials: readonly Trial[], session: ProofSession): Promise<Replayed[]> {
  const planned = trials.map((trial) => {
    const { test, suspect, isWitness } = trial;
    const settings = settingsOf([test.suite, test.callable], session);
    const isolate = settings.isolate || settingsOf([test.suite], session).isolate;
    const run = {
      env: variablesFor(settings),
      traces: settings.legacyAssertions || (!isWitness && (test.isSymbolic || suspect.choices.length > 0)),
      stepwise: isolate || test.ready.hasTransients ? { isolate } : undefined,
    };
    return { trial, run, isLegacy: settings.legacyAssertions };
  });
  const failures: Replayed[] = [];
  // Variables are set for the whole of a run of Forge.
  const setsVariables = ({ test }: Trial): boolean => test.isSymbolic && variableSteps(session).length > 0;
  for (const batch of groupBy(planned, ({ run, trial }) =>
    JSON.stringify([run, setsVariables(trial)]),
  ).values()) {
    const played = await session.probe.play(
      batch.map(({ trial, isLegacy }) => scriptOf(trial, isLegacy, session)),
      { ...at(batch, 0).run, signal: session.budget.signal },
    );
    for (const [index, { trial, isLegacy }] of batch.entries())
      failures.push({ ...trial, failure: failureIn(at(played, index), trial, isLegacy) });
  }
  return failures;
}

export interface Replayed extends Trial {
  /** Forge's reason, where it fails there. */
  failure?: string;
  /** Why Forge did not get to try it. */
  untried?: string;
}

export async function replay(trials: readonly Trial[], session: ProofSession): Promise<Replayed[]> {
  const open = trials.filter(({ suspect }) => suspect.choices.length > 0);
  const plain = trials.filter((trial) => !open.includes(trial));
  const attempt = async (some: Trial[], work: () => Promise<Replayed[] | undefined>): Promise<Replayed[]> => {
    const without = (untried: string): Replayed[] => some.map((trial) => ({ ...trial, untried }));
    try {
      if (some.length === 0) return [];
      return (
        (await work()) ??
        without("an input may fail, but the tests could not be built to give Forge its values")
      );
    } catch (error) {
      if (!(error instanceof BudgetSpent)) throw error;
      return without("the time budget ran out before Forge could try an input that may fail");
    }
  };
  const suites = open.map(({ test }) => test.suite);
  return [
    ...(await attempt(plain, () => play(plain, session))),
    ...(await attempt(open, () => withStandIns(suites, session, (edited) => play(open, edited)))),
  ];
}
