import { FunctionFragment, Interface, type JsonFragment } from "ethers/abi";
import type { CatalogueEntry } from "../../forge/catalogue.js";
import { deploymentSteps, hasFunction } from "../../forge/probe/deployment.js";
import type { Step } from "../../forge/probe/probe.js";
import { startStates, type StartState } from "../../forge/probe/start-state.js";
import { forksEveryTest } from "../../forge/test-settings.js";
import type { Contract } from "../../solidity/declarations.js";
import { below } from "../../solidity/project/workspace.js";
import { CAMPAIGN_QUESTIONS } from "./invariants/targets.js";
import type { ProvableTest } from "./select/tests.js";
import { SourcePlaces } from "./source-places.js";
import type { Workshop } from "./workshop.js";

/** A test contract that Forge has set up. */
export interface Suite {
  compiled: CatalogueEntry;
  deployment: Step[];
  start: StartState;
  places: SourcePlaces;
}

export interface ReadyTest extends ProvableTest {
  ready: Suite;
  fragment: JsonFragment;
}

const hooks = new Interface(["function beforeTestSetup(bytes4) returns (bytes[])"]);

export function compiledOf(
  { file, name }: Contract,
  { catalogue, context }: Workshop,
): CatalogueEntry | undefined {
  return catalogue.get(`${below(context.project, file.path)}:${name}`);
}

/** By its signature, or by its name where the sources do not spell the signature as the compiler does. */
export function fragmentOf({ abi }: CatalogueEntry, signature: string): JsonFragment | undefined {
  const namesakes = abi.filter(
    ({ type, name = "" }) => type === "function" && signature.startsWith(`${name}(`),
  );
  const exact = namesakes.find((fragment) => FunctionFragment.from(fragment).format() === signature);
  return exact ?? (namesakes.length === 1 ? namesakes[0] : undefined);
}

function asksForPreparation(answer: string | undefined): boolean {
  return answer !== undefined && answer !== hooks.encodeFunctionResult("beforeTestSetup", [[]]);
}

/** Runs each test's constructor and `setUp` on Forge. A test that cannot start gets the reason in its place. */
export async function setUp(
  tests: readonly ProvableTest[],
  workshop: Workshop,
): Promise<Map<ProvableTest, ReadyTest | string>> {
  const { catalogue, context, probe, config, budget } = workshop;
  if (forksEveryTest(config)) {
    return new Map(tests.map((test) => [test, "the tests run on a fork (`eth_rpc_url`)"]));
  }
  const requests = [...new Set(tests.map(({ suite }) => suite))].flatMap((contract) => {
    const compiled = compiledOf(contract, workshop);
    if (!compiled) return [];
    const members = tests.flatMap((test) => {
      const fragment = test.suite === contract && fragmentOf(compiled, test.signature);
      return fragment ? { test, fragment } : [];
    });
    const hookCalls = (hasFunction(compiled, "beforeTestSetup") ? members : []).map(({ fragment }) =>
      hooks.encodeFunctionData("beforeTestSetup", [FunctionFragment.from(fragment).selector]),
    );
    const questions = [...CAMPAIGN_QUESTIONS, ...hookCalls];
    return { compiled, members, questions, deployment: deploymentSteps(compiled, catalogue) };
  });
  const states = await startStates(probe, config, requests, budget.signal);

  const outcomes = new Map<ProvableTest, ReadyTest | string>(
    tests.map((test) => [test, "Forge did not build it"]),
  );
  for (const [index, { compiled, members, deployment }] of requests.entries()) {
    const start = states[index];
    if (!start) continue;
    if ("outcome" in start) {
      const what =
        start.outcome === "skipped" ? "skips it" : `fails on Forge: ${start.reason || "an assertion failed"}`;
      for (const { test } of members) outcomes.set(test, `its \`setUp\` ${what}`);
      continue;
    }
    const ready = {
      compiled,
      deployment,
      start,
      places: new SourcePlaces(compiled, catalogue, context.project),
    };
    for (const [position, { test, fragment }] of members.entries()) {
      const isPrepared = asksForPreparation(start.answers[CAMPAIGN_QUESTIONS.length + position]);
      outcomes.set(test, isPrepared ? "`beforeTestSetup` is not modelled" : { ...test, ready, fragment });
    }
  }
  return outcomes;
}
